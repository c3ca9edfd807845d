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
    if (known.length < FEWEST_BEATS) {
      return Estimate.ofMean(known);
    }
    double correlation = neighbourCorrelation(known);
    double squared = correlation * correlation;
    // Like beats say less of their variance, too.
    double freedom = (known.length - 1) * (1 - squared) / (1 + squared);
    return Estimate.student(Numbers.mean(known), standardError(known), freedom, known.length);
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
    // In n values the estimate of r is too low by about (1 + 4r) / n.
    double first = products / squares + 1.0 / values.length;
    double correlation = first * (1 + 4.0 / values.length);
    return correlation > 0 ? Math.min(MOST_CORRELATION, correlation) : 0;
  }
}
