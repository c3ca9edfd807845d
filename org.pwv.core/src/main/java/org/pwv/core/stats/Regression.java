package org.pwv.core.stats;

import java.util.Arrays;
import java.util.List;

/**
 * The least-squares line of y on x, and Pearson's correlation, as R's {@code lm} and {@code
 * cor.test}. What the data cannot give is NaN.
 *
 * @param p for no association: that of the slope and of r alike
 */
public record Regression(Estimate slope, Estimate intercept, Estimate r, double p) {
  public static Regression of(double[] x, double[] y) {
    Moments m = Moments.of(x, y);
    int n = m.n();
    double slope = m.xy() / m.xx();
    double residualVariance = Math.max(0, m.yy() - slope * m.xy()) / (n - 2);
    double slopeError = Math.sqrt(residualVariance / m.xx());
    double interceptError =
        Math.sqrt(residualVariance * (1.0 / n + m.meanX() * m.meanX() / m.xx()));
    return new Regression(
        Estimate.student(slope, slopeError, n - 2, n),
        Estimate.student(m.meanY() - slope * m.meanX(), interceptError, n - 2, n),
        Distributions.correlation(m.correlation(), 1 / Math.sqrt(n - 3), n),
        Distributions.pOfT(slope / slopeError, n - 2));
  }

  /** The line's height at some places, each with its confidence interval. */
  public static List<Estimate> band(double[] x, double[] y, double[] places) {
    return Arrays.stream(places)
        .mapToObj(place -> of(Arrays.stream(x).map(v -> v - place).toArray(), y).intercept())
        .toList();
  }

  public double at(double x) {
    return intercept.value() + slope.value() * x;
  }
}
