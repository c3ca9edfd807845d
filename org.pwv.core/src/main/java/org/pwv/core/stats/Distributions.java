package org.pwv.core.stats;

import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.FastMath;

/** P-values and the points of 95% intervals. All are NaN without a degree of freedom. */
public final class Distributions {
  /** The 97.5% point of the normal distribution. */
  public static final double Z = 1.959963984540054;

  private static final double ACCURACY = 1e-13;

  private Distributions() {}

  /** The upper tail of F, computed directly so that small values keep their digits. */
  public static double pOfF(double f, double numeratorFreedom, double denominatorFreedom) {
    if (!(f >= 0 && numeratorFreedom > 0 && denominatorFreedom > 0)) {
      return Double.NaN;
    }
    double x = denominatorFreedom / (denominatorFreedom + numeratorFreedom * f);
    return Beta.regularizedBeta(x, denominatorFreedom / 2, numeratorFreedom / 2);
  }

  /** Both tails of Student's t. */
  public static double pOfT(double t, double freedom) {
    return pOfF(t * t, 1, freedom);
  }

  /** The 97.5% point of F. */
  public static double upperF(double numeratorFreedom, double denominatorFreedom) {
    return numeratorFreedom > 0 && denominatorFreedom > 0
        ? new FDistribution(null, numeratorFreedom, denominatorFreedom, ACCURACY)
            .inverseCumulativeProbability(0.975)
        : Double.NaN;
  }

  /** A variance of normal data, or any multiple of one, with its chi-squared interval. */
  public static Estimate variance(double value, int freedom, int n) {
    if (freedom < 1) {
      return Estimate.withoutInterval(value, n);
    }
    var chiSquared = new ChiSquaredDistribution(null, freedom, ACCURACY);
    double near = value * freedom / chiSquared.inverseCumulativeProbability(0.975);
    double far = value * freedom / chiSquared.inverseCumulativeProbability(0.025);
    return new Estimate(value, Math.min(near, far), Math.max(near, far), n);
  }

  /**
   * A sum of independent estimates. Each bound lies as far from it as the root of the summed
   * squares of the parts' distances to theirs: the method of variance estimates recovery (MOVER).
   */
  public static Estimate sum(List<Estimate> parts, int n) {
    double sum = 0;
    double below = 0;
    double above = 0;
    for (Estimate part : parts) {
      sum += part.value();
      below = FastMath.hypot(below, part.value() - part.low());
      above = FastMath.hypot(above, part.high() - part.value());
    }
    return new Estimate(sum, sum - below, sum + above, n);
  }

  /** A correlation with its interval by Fisher's z, of which the standard error is given. */
  public static Estimate correlation(double r, double standardErrorOfZ, int n) {
    if (!Double.isFinite(standardErrorOfZ)) {
      return Estimate.withoutInterval(r, n);
    }
    double z = FastMath.atanh(r);
    return new Estimate(
        r, FastMath.tanh(z - Z * standardErrorOfZ), FastMath.tanh(z + Z * standardErrorOfZ), n);
  }
}
