package org.pwv.core.pwv.lndu;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.stats.ErrorVariance;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Trimmed;
import org.pwv.core.status.Status;

/**
 * The interval of a subject's loops, which reuse their beats and so are not independent.
 *
 * @param basis what the interval shows and what it rests on, in words
 */
public record LoopInterval(Estimate estimate, String basis) {
  /** An interval that reaches further from its estimate than this share of it says nothing. */
  private static final double WIDEST_REACH = 0.5;

  /** The run and the beat of one waveform that each loop has. */
  public record Origins(LoopSide side, List<String> runs, List<String> beats) {
    /** The beats of a run share its probe position, so runs are the units if there are several. */
    private boolean hasRuns() {
      return runs.stream().distinct().count() > 1;
    }

    private List<String> units() {
      return hasRuns() ? runs : beats;
    }

    private String count() {
      return side.noun()
          + (hasRuns() ? " runs: " : " beats: ")
          + units().stream().distinct().count();
    }

    private long beatCount() {
      return IntStream.range(0, runs.size())
          .mapToObj(i -> List.of(runs.get(i), beats.get(i)))
          .distinct()
          .count();
    }
  }

  public Status status() {
    return estimate.high() - estimate.value() > WIDEST_REACH * Math.abs(estimate.value())
        ? Status.OK.caution(
            LoopCode.LOOPS_DISAGREE, "the loops disagree widely; check each run's tracing")
        : Status.OK;
  }

  /**
   * Joins how the runs or beats differ with the noise that all loops share.
   *
   * @param noiseShare the SD that the mean beats give to every loop, over the speed; NaN for none
   */
  public static LoopInterval of(Trimmed loops, List<Origins> sides, double noiseShare) {
    List<List<String>> units = sides.stream().map(Origins::units).toList();
    Estimate between = loops.ofClustered(units);
    String basis =
        (sides.stream().anyMatch(Origins::hasRuns) ? "run-to-run" : "beat-to-beat")
            + " precision, from "
            + sides.stream().map(Origins::count).collect(joining(", "));
    if (Double.isNaN(noiseShare) || Double.isNaN(between.low())) {
      return new LoopInterval(between, basis);
    }
    double value = between.value();
    double noise = noiseShare * value;
    double freedom = Math.max(2, sides.get(0).beatCount()) - 1.0;
    Estimate joined =
        loops
            .clusteredError(units)
            .plus(new ErrorVariance(noise * noise, freedom))
            .about(value, between.n());
    // The errors are shares of the speed, which is never negative.
    double factor = FastMath.exp(joined.high() / value - 1);
    return new LoopInterval(new Estimate(value, value / factor, value * factor, joined.n()), basis);
  }
}
