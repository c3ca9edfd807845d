package org.pwv.core.pwv.tdi;

/**
 * What the data alone say about a recording's worth.
 *
 * @param correlation the median over the pairs of lines
 * @param r2 the share of the corrected delays' sum of squares that the line through zero explains
 * @param relativeError the standard error of the slowness over its size; NaN when unknown
 * @param noiseShare the same error, but known better where the lines' scatter explains it
 * @param topOfBandShare the share of the delay's information in the top 30% of the sampled band
 */
public record TdiQuality(
    int beats,
    int lines,
    double correlation,
    double r2,
    double relativeError,
    double noiseShare,
    double topOfBandShare) {
  /** Above this share, aliasing sways the delay of simulated trees by a tenth or more. */
  private static final double ALIASING_SHARE = 0.25;

  /** Our own limits, set on simulations. */
  private static final double GOOD_ERROR = 0.05;

  static final double FAIR_ERROR = 0.1;
  private static final double GOOD_CORRELATION = 0.95;
  private static final double FAIR_CORRELATION = 0.8;
  private static final int GOOD_BEATS = 3;

  /** The objective grade that Persson et al. ask for. */
  public enum Grade {
    GOOD,
    FAIR,
    POOR
  }

  public Grade grade() {
    if (relativeError <= GOOD_ERROR
        && correlation >= GOOD_CORRELATION
        && beats >= GOOD_BEATS
        && !isCoarselySampled()) {
      return Grade.GOOD;
    }
    return relativeError <= FAIR_ERROR && linesAgree() ? Grade.FAIR : Grade.POOR;
  }

  boolean linesAgree() {
    return correlation >= FAIR_CORRELATION;
  }

  /** Whether the wall moves nearly as fast as the frames can follow. */
  public boolean isCoarselySampled() {
    return topOfBandShare > ALIASING_SHARE;
  }
}
