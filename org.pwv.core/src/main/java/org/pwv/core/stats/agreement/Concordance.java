package org.pwv.core.stats.agreement;

import org.pwv.core.stats.Distributions;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Moments;
import org.pwv.core.stats.agreement.PairedSample.Values;

/**
 * How well two methods agree, on a scale that ends at 1.
 *
 * @param lin Lin's concordance correlation coefficient
 * @param absolute the two-way intraclass correlation that counts a bias against it, ICC(2,1)
 * @param consistency the one that ignores a constant bias, ICC(3,1)
 */
public record Concordance(Estimate lin, Estimate absolute, Estimate consistency) {
  /** Of the subjects' means. */
  public static Concordance ofMeans(PairedSample sample) {
    Moments m = Moments.of(sample.each(Values::meanA), sample.each(Values::meanB));
    return new Concordance(linOf(m), absoluteOf(m), consistencyOf(m));
  }

  /** Of single measurements, which agree less well than the means of repeats. */
  public static Concordance ofSingles(PairedSample sample) {
    if (!sample.hasRepeats()) {
      return ofMeans(sample);
    }
    return SingleConcordance.of(sample);
  }

  /** The mean squares of subjects by methods. */
  private record Squares(double subjects, double methods, double residual) {
    static Squares of(Moments m) {
      double bias = m.meanX() - m.meanY();
      return new Squares(
          (m.xx() + m.yy() + 2 * m.xy()) / (2 * (m.n() - 1)),
          m.n() * bias * bias / 2,
          Math.max(0, m.xx() + m.yy() - 2 * m.xy()) / (2 * (m.n() - 1)));
    }
  }

  static double lin(Moments m) {
    return 2 * m.xy() / (m.xx() + m.yy() + 2 * Squares.of(m).methods());
  }

  static double absolute(Moments m) {
    Squares s = Squares.of(m);
    return (s.subjects() - s.residual())
        / (s.subjects() + s.residual() + 2 * (s.methods() - s.residual()) / m.n());
  }

  static double consistency(Moments m) {
    Squares s = Squares.of(m);
    return (s.subjects() - s.residual()) / (s.subjects() + s.residual());
  }

  /** With Lin's variance of the z transform, in its corrected form. */
  private static Estimate linOf(Moments m) {
    int n = m.n();
    double shift = n * (m.meanX() - m.meanY()) * (m.meanX() - m.meanY());
    double c = lin(m);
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
  private static Estimate absoluteOf(Moments m) {
    int n = m.n();
    Squares squares = Squares.of(m);
    double subjects = squares.subjects();
    double methods = squares.methods();
    double residual = squares.residual();
    double icc = absolute(m);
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

  private static Estimate consistencyOf(Moments m) {
    int n = m.n();
    double subjects = Squares.of(m).subjects();
    double residual = Squares.of(m).residual();
    double f = Distributions.upperF(n - 1, n - 1);
    return new Estimate(
        consistency(m),
        (subjects - f * residual) / (subjects + f * residual),
        (f * subjects - residual) / (f * subjects + residual),
        n);
  }
}
