package org.pwv.core.beats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;

/**
 * Tells an ECG from noise, from a wall and from a traced envelope, which all have peaks too.
 *
 * @param likeness the usual correlation of a complex with the most like of its neighbours, which
 *     ectopic beats lower little
 * @param areSpikes whether the complexes are narrow, and stand out from the rest
 */
public record QrsCheck(double likeness, boolean areSpikes) {
  private static final double SHOWN_EACH_SIDE_S = 0.12;

  /** A bundle branch block stays below this at half its height; a systolic flow peak does not. */
  private static final double WIDEST_AT_HALF_HEIGHT_S = 0.11;

  private static final double WIDEST_SHARE_OF_CYCLE = 0.25;

  /** Peaks of noise, laid over each other, reach about 0.6. */
  private static final double LEAST_LIKENESS = 0.75;

  /** Reaches the next beat of the same kind in bigeminy. */
  private static final int NEIGHBOURS_EACH_SIDE = 2;

  /** The peaks of Gaussian noise are under three times its 70th centile. */
  private static final double LEAST_PROMINENCE = 3.5;

  private static final SmoothingSpline FILLER = new SmoothingSpline(40);
  private static final SmoothingSpline SLOW_WAVES = new SmoothingSpline(6);

  /** Judges an ECG at a human pace. */
  static QrsCheck of(Signal ecg, double[] peaksS) {
    if (peaksS.length < 2) {
      return new QrsCheck(0, false);
    }
    Signal filled = FILLER.smooth(ecg);
    var median = MedianBeat.of(filled, peaksS, -SHOWN_EACH_SIDE_S, SHOWN_EACH_SIDE_S);
    double widestS =
        Math.min(WIDEST_AT_HALF_HEIGHT_S, WIDEST_SHARE_OF_CYCLE * Rhythm.usualCycleS(peaksS));
    return new QrsCheck(
        Numbers.median(
            IntStream.range(0, peaksS.length)
                .mapToDouble(beat -> median.likenessToNeighbour(beat, NEIGHBOURS_EACH_SIDE))
                .toArray()),
        samplesAboveHalf(median.shape()) * ecg.stepS() <= widestS
            && prominence(filled, peaksS) >= LEAST_PROMINENCE);
  }

  public boolean areAlike() {
    return likeness >= LEAST_LIKENESS;
  }

  public boolean passes() {
    return areAlike() && areSpikes;
  }

  /** Counts from the level of the farther end, so that a step does not pass as a spike. */
  private static long samplesAboveHalf(double[] shape) {
    double tip = shape[shape.length / 2];
    double first = shape[0];
    double last = shape[shape.length - 1];
    double level = Math.abs(first - tip) > Math.abs(last - tip) ? first : last;
    return Arrays.stream(shape).filter(v -> (v - level) / (tip - level) > 0.5).count();
  }

  private static double prominence(Signal filled, double[] peaksS) {
    double[] fast = SLOW_WAVES.smooth(filled).values();
    Arrays.setAll(fast, i -> Math.abs(filled.values()[i] - fast[i]));
    double atPeaks =
        Numbers.median(Arrays.stream(peaksS).map(filled.withValues(fast)::valueAt).toArray());
    return atPeaks / Numbers.quantile(fast, 0.7);
  }
}
