package org.pwv.core.pwv.tdi;

/**
 * What the data alone say about a recording's worth.
 *
 * @param correlation the median over the pairs of lines
 * @param r2 the share of the corrected delays' sum of squares that the line through zero explains
 * @param relativeError the standard error of the slowness over its size; NaN when unknown
 * @param topOfBandShare the share of the delay's information in the top 30% of the sampled band
 */
public record TdiQuality(
    int beats,
    int lines,
    double correlation,
    double r2,
    double relativeError,
    double topOfBandShare) {
  private static final double ALIASING_SHARE = 0.09;

  /** The objective grade that Persson et al. ask for. */
  public enum Grade {
    GOOD,
    FAIR,
    POOR
  }

  public Grade grade() {
    if (relativeError <= 0.05 && correlation >= 0.95 && beats >= 3 && !isCoarselySampled()) {
      return Grade.GOOD;
    }
    return relativeError <= 0.1 && correlation >= 0.8 ? Grade.FAIR : Grade.POOR;
  }

  /** Whether the wall moves nearly as fast as the frames can follow. */
  public boolean isCoarselySampled() {
    return topOfBandShare > ALIASING_SHARE;
  }
}
