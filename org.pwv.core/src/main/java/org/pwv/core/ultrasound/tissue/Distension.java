package org.pwv.core.ultrasound.tissue;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;

/**
 * Tests whether two bands of tissue move apart as an artery's walls do: with each heartbeat, and
 * alike all along them. Any two bands differ by something, if only by noise.
 */
final class Distension {
  /** A pulse crosses the box in a few ms, so its places agree at least this well in any noise. */
  private static final double LEAST_AGREEMENT = 0.5;

  /** Systole is brief and fast, which skews the velocity; breathing or a tremor does not. */
  private static final double LEAST_SKEW = 0.7;

  /** Aliasing can take the skew away, and leaves the beats this like one another. */
  private static final double LEAST_REPETITION = 0.5;

  /** From a mouse's heartbeat to 35 a minute; a breath is longer. */
  private static final double SHORTEST_BEAT_S = 0.08;

  private static final double LONGEST_BEAT_S = 1.7;

  private Distension() {}

  /**
   * Whether the traces are an artery's.
   *
   * @param traces near less far velocity through time, for two places or more
   * @param stepS from frame to frame
   */
  static boolean isArterial(List<double[]> traces, double stepS) {
    double[] sum = new double[traces.get(0).length];
    traces.forEach(trace -> Arrays.setAll(sum, i -> sum[i] + trace[i]));
    double agreement =
        Numbers.median(
            traces.stream()
                .mapToDouble(trace -> correlation(trace, Numbers.difference(sum, trace), 0))
                .toArray());
    return agreement > LEAST_AGREEMENT && (Math.abs(skew(sum)) > LEAST_SKEW || repeats(sum, stepS));
  }

  /** Pearson's, of one series with another that is read some samples later. */
  static double correlation(double[] first, double[] second, int lag) {
    double firstMean = Numbers.mean(first);
    double secondMean = Numbers.mean(second);
    double both = 0;
    double firsts = 0;
    double seconds = 0;
    for (int i = lag; i < first.length; i++) {
      both += (first[i - lag] - firstMean) * (second[i] - secondMean);
      firsts += (first[i - lag] - firstMean) * (first[i - lag] - firstMean);
      seconds += (second[i] - secondMean) * (second[i] - secondMean);
    }
    return both / Math.sqrt(firsts * seconds);
  }

  private static double skew(double[] values) {
    double mean = Numbers.mean(values);
    double sd = Numbers.sd(values);
    return Arrays.stream(values).map(v -> (v - mean) / sd).map(z -> z * z * z).average().orElse(0);
  }

  /** Whether it is like itself again, after having been unlike, within a heartbeat. */
  private static boolean repeats(double[] values, double stepS) {
    boolean wasUnlike = false;
    for (int lag = 1; lag * stepS < LONGEST_BEAT_S && 2 * lag < values.length; lag++) {
      double likeness = correlation(values, values, lag);
      if (wasUnlike && lag * stepS > SHORTEST_BEAT_S && likeness > LEAST_REPETITION) {
        return true;
      }
      wasUnlike |= likeness < 0;
    }
    return false;
  }
}
