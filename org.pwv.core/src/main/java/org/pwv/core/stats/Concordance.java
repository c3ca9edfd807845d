package org.pwv.core.stats;

/**
 * How well two methods' single measurements agree, on a scale that ends at 1.
 *
 * @param lin Lin's concordance correlation coefficient
 * @param absolute the two-way intraclass correlation that counts a bias against it, ICC(2,1)
 * @param consistency the one that ignores a constant bias, ICC(3,1)
 */
public record Concordance(Estimate lin, Estimate absolute, Estimate consistency) {
  public static Concordance of(double[] a, double[] b) {
    Moments m = Moments.of(a, b);
    int n = m.n();
    double bias = m.meanX() - m.meanY();
    double subjects = (m.xx() + m.yy() + 2 * m.xy()) / (2 * (n - 1));
    double methods = n * bias * bias / 2;
    double residual = Math.max(0, m.xx() + m.yy() - 2 * m.xy()) / (2 * (n - 1));
    return new Concordance(
        linOf(m), absoluteOf(n, subjects, methods, residual), consistencyOf(n, subjects, residual));
  }

  /** With Lin's variance of the z transform, in its corrected form. */
  private static Estimate linOf(Moments m) {
    int n = m.n();
    double shift = n * (m.meanX() - m.meanY()) * (m.meanX() - m.meanY());
    double c = 2 * m.xy() / (m.xx() + m.yy() + shift);
    double r = m.correlation();
    double u2 = shift / Math.sqrt(m.xx() * m.yy());
    double rest = 1 - c * c;
    double variance =
        ((1 - r * r) * c * c / (rest * r * r)
                + 2 * c * c * c * (1 - c) * u2 / (r * rest * rest)
                - c * c * c * c * u2 * u2 / (2 * r * r * rest * rest))
            / (n - 2);
    return Distributions.correlation(c, Math.sqrt(variance), n);
  }

  /** From the mean squares, with the F interval of R's {@code psych::ICC}. */
  private static Estimate absoluteOf(int n, double subjects, double methods, double residual) {
    double icc = (subjects - residual) / (subjects + residual + 2 * (methods - residual) / n);
    double ofMethods = 2 * icc * methods;
    double ofResidual = (n * (1 + icc) - 2 * icc) * residual;
    double freedom =
        (ofMethods + ofResidual)
            * (ofMethods + ofResidual)
            / (ofMethods * ofMethods + ofResidual * ofResidual / (n - 1));
    if (!(freedom > 0.1)) {
      // The points of F overflow here, and the interval would span the whole scale.
      return Estimate.withoutInterval(icc, n);
    }
    double below = Distributions.upperF(n - 1, freedom);
    double above = Distributions.upperF(freedom, n - 1);
    double noise = 2 * methods + (n - 2) * residual;
    return new Estimate(
        icc,
        n * (subjects - below * residual) / (below * noise + n * subjects),
        n * (above * subjects - residual) / (noise + n * above * subjects),
        n);
  }

  private static Estimate consistencyOf(int n, double subjects, double residual) {
    double f = Distributions.upperF(n - 1, n - 1);
    return new Estimate(
        (subjects - residual) / (subjects + residual),
        (subjects - f * residual) / (subjects + f * residual),
        (f * subjects - residual) / (f * subjects + residual),
        n);
  }
}
