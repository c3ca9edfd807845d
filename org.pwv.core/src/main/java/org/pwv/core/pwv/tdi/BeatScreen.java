package org.pwv.core.pwv.tdi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Code;
import org.pwv.core.status.Status;

/**
 * Correlates each beat on its own, and leaves out the lines and beats that disagree with the rest.
 */
final class BeatScreen {
  /** A line or beat may fall short of perfect correlation by this many times what its peers do. */
  private static final double SHORTFALL_FACTOR = 4;

  private static final double SURE_CORRELATION = 0.95;
  private static final int FEWEST_TO_JUDGE = 4;
  private static final double OUTLIER_SDS = 5;
  private static final double USUAL_SPREAD = 0.05;

  /**
   * One beat, without its bad lines.
   *
   * @param status has a reason when the whole beat is left out
   */
  record Beat(Stretch window, Correlator.Pulse pulse, List<PairDelay> pairs, Status status) {
    double correlation() {
      return Numbers.median(PairDelay.correlations(pairs));
    }

    double slowness() {
      return PairDelay.slowness(pairs);
    }

    boolean isUsed() {
      return status.isUsable();
    }

    private Beat failing(boolean fails, Code code, String reason) {
      return fails && isUsed()
          ? new Beat(window, pulse, pairs, Status.refused(code, reason))
          : this;
    }
  }

  private final Correlator correlator;
  private final double[] positionsMm;
  private final TdiOptions options;

  BeatScreen(Correlator correlator, double[] positionsMm, TdiOptions options) {
    this.correlator = correlator;
    this.positionsMm = positionsMm;
    this.options = options;
  }

  List<Beat> screen(List<Stretch> windows) {
    double roughSlowness = correlator.roughSlowness();
    List<Beat> beats =
        windows.stream().map(window -> withoutBadLines(window, roughSlowness)).toList();
    double least = leastCorrelation(ofUsed(beats, Beat::correlation));
    return withoutOutliers(
        beats.stream()
            .map(
                b ->
                    b.failing(
                        b.correlation() < least,
                        TdiCode.LINES_DISAGREE,
                        "the lines agree far less than in the other beats"))
            .toList());
  }

  private Beat withoutBadLines(Stretch window, double roughSlowness) {
    Correlator.Pulse pulse = correlator.pulse(window, roughSlowness);
    List<PairDelay> pairs = new ArrayList<>(correlator.delays(List.of(pulse)));
    double[] agreement =
        IntStream.range(0, positionsMm.length)
            .mapToDouble(
                line ->
                    Numbers.median(
                        pairs.stream()
                            .filter(p -> p.has(line))
                            .mapToDouble(PairDelay::correlation)
                            .toArray()))
            .toArray();
    double least = leastCorrelation(agreement);
    pulse.lines().keySet().removeIf(line -> !(agreement[line] >= least));
    pairs.removeIf(pair -> agreement[pair.first()] < least || agreement[pair.second()] < least);
    return new Beat(window, pulse, pairs, Status.OK)
        .failing(
            pairs.isEmpty(), TdiCode.LINES_DISAGREE, "no two lines agree and are free of gaps");
  }

  /** The stated bar, or a higher one where the peers do far better. */
  private double leastCorrelation(double[] peers) {
    double amongPeers = 1 - SHORTFALL_FACTOR * (1 - Numbers.median(peers));
    return Math.max(options.leastCorrelation(), Math.min(SURE_CORRELATION, amongPeers));
  }

  /** A jolt of the probe reaches all lines at once. They correlate well, at the wrong delay. */
  private List<Beat> withoutOutliers(List<Beat> beats) {
    double[] slownesses = ofUsed(beats, Beat::slowness);
    if (slownesses.length < FEWEST_TO_JUDGE) {
      return beats;
    }
    double median = Numbers.median(slownesses);
    double withinBeat =
        Numbers.median(
            ofUsed(beats, b -> SlownessError.of(List.of(b.pairs), positionsMm).standardError()));
    double spread =
        Numbers.max(
            new double[] {
              Numbers.robustSd(slownesses),
              withinBeat,
              USUAL_SPREAD * Math.abs(median + options.scanSlowness())
            });
    return beats.stream()
        .map(
            b ->
                b.failing(
                    Math.abs(b.slowness() - median) > OUTLIER_SDS * spread,
                    PwvCode.OUTLYING_DELAY,
                    "its delay is far from that of the other beats"))
        .toList();
  }

  private static double[] ofUsed(List<Beat> beats, ToDoubleFunction<Beat> quantity) {
    return beats.stream().filter(Beat::isUsed).mapToDouble(quantity).toArray();
  }
}
