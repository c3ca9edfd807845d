package org.pwv.core.stats.agreement;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Distributions;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.variance.WithinSubject;

/**
 * The bias and limits of agreement between single measurements by two methods.
 *
 * @param p for no bias, by the paired t test
 * @param sd of the difference between single measurements
 */
public record BlandAltman(
    Estimate bias, double p, double sd, Estimate lowerLimit, Estimate upperLimit) {
  private static final double LIMIT_SDS = 1.96;

  /**
   * Analyses two or more subjects, each with equal weight.
   *
   * <p>Averaging a subject's repeats hides their scatter, so it is added back. The limits'
   * intervals then join those of their parts (MOVER), and are otherwise Student's.
   *
   * @param differences of each subject's two means
   * @param repeats for each source of scatter, every subject's values: the two methods' own, or the
   *     differences of paired measurements. None gives the limits for the means themselves.
   */
  public static BlandAltman of(double[] differences, List<List<double[]>> repeats) {
    int n = differences.length;
    Estimate bias = Estimate.ofMean(differences);
    double between = Numbers.sd(differences) * Numbers.sd(differences);
    var parts = new ArrayList<>(List.of(Distributions.variance(between, n - 1, n)));
    repeats.stream()
        .map(BlandAltman::hiddenVariance)
        .filter(part -> part.value() > 0)
        .forEach(parts::add);
    Estimate variance = Distributions.sum(parts, n);
    double sd = Math.sqrt(variance.value());
    double outward;
    double inward;
    if (parts.size() == 1) {
      outward =
          Estimate.studentQuantile(n - 1)
              * sd
              * Math.sqrt(1.0 / n + LIMIT_SDS * LIMIT_SDS / (2 * (n - 1)));
      inward = outward;
    } else {
      double ofBias = Distributions.Z * Math.sqrt(between / n);
      outward = FastMath.hypot(ofBias, LIMIT_SDS * (Math.sqrt(variance.high()) - sd));
      inward = FastMath.hypot(ofBias, LIMIT_SDS * (sd - Math.sqrt(variance.low())));
    }
    double lower = bias.value() - LIMIT_SDS * sd;
    double upper = bias.value() + LIMIT_SDS * sd;
    return new BlandAltman(
        bias,
        Distributions.pOfT(bias.value() / Math.sqrt(between / n), n - 1),
        sd,
        new Estimate(lower, lower - outward, lower + inward, n),
        new Estimate(upper, upper - inward, upper + outward, n));
  }

  /** The bias between its two limits. */
  public Estimate range() {
    return new Estimate(bias.value(), lowerLimit.value(), upperLimit.value(), bias.n());
  }

  /** The part of the within-subject variance that is not in the variance of the means. */
  private static Estimate hiddenVariance(List<double[]> subjects) {
    var within = WithinSubject.of(subjects);
    double share = 1 - subjects.stream().mapToDouble(v -> 1.0 / v.length).sum() / subjects.size();
    return Distributions.variance(
        share * within.squares() / within.freedom(), within.freedom(), subjects.size());
  }
}
