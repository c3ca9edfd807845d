package org.pwv.core.stats;

import org.apache.commons.math3.distribution.TDistribution;
import org.pwv.core.signal.Numbers;

/** A value with its 95% interval, from n observations. An unknown bound is NaN. */
public record Estimate(double value, double low, double high, int n) {
  public static final Estimate MISSING = withoutInterval(Double.NaN, 0);

  public static Estimate withoutInterval(double value, int n) {
    return new Estimate(value, Double.NaN, Double.NaN, n);
  }

  /** Student's interval; none without a degree of freedom. */
  public static Estimate student(double value, double standardError, double freedom, int n) {
    if (!(freedom > 0)) {
      return withoutInterval(value, n);
    }
    double half = studentQuantile(freedom) * standardError;
    return new Estimate(value, value - half, value + half, n);
  }

  /** The mean of independent observations, NaN skipped. */
  public static Estimate ofMean(double[] observations) {
    double[] kept = Numbers.finite(observations);
    int n = kept.length;
    return student(Numbers.mean(kept), Numbers.sd(kept) / Math.sqrt(n), n - 1, n);
  }

  /** The 97.5% point of Student's t. */
  public static double studentQuantile(double freedom) {
    // No generator: nothing is sampled, and seeding one is slow.
    return new TDistribution(null, freedom, 1e-10).inverseCumulativeProbability(0.975);
  }
}
