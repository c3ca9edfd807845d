package org.pwv.core.pwv.visco;

import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;

/**
 * The mean of consecutive beats. Arteries store part of each beat's pressure for the next, so
 * neighbours are alike, and their mean is less sure than that of independent beats.
 */
final class BeatSeries {
  /** A pressure that decays with a time constant of two beats keeps this much over one. */
  private static final double MOST_CORRELATION = 0.6;

  /** Fewer beats show nothing of their correlation. */
  private static final int FEWEST_BEATS = 4;

  private BeatSeries() {}

  static Estimate mean(double[] values) {
    double[] known = Numbers.finite(values);
    return known.length < FEWEST_BEATS
        ? Estimate.ofMean(known)
        : Estimate.student(
            Numbers.mean(known), standardError(known), known.length - 1, known.length);
  }

  /** That of a first-order autoregression; NaN for one beat. */
  static double standardError(double[] values) {
    double correlation = values.length < FEWEST_BEATS ? 0 : neighbourCorrelation(values);
    return Numbers.sd(values) * Math.sqrt((1 + correlation) / (1 - correlation) / values.length);
  }

  private static double neighbourCorrelation(double[] values) {
    double mean = Numbers.mean(values);
    double products = 0;
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      products += i == 0 ? 0 : (values[i] - mean) * (values[i - 1] - mean);
      squares += (values[i] - mean) * (values[i] - mean);
    }
    // Taking out the mean lowers the estimate by one over the count.
    double correlation = products / squares + 1.0 / values.length;
    return correlation > 0 ? Math.min(MOST_CORRELATION, correlation) : 0;
  }
}
