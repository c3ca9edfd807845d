package org.pwv.core.pwv.pulses;

/** What a measured distance stands for. */
public enum PathConvention {
  /** The path itself. */
  AS_GIVEN,
  /** The straight distance from the carotid to the femoral site. */
  DIRECT,
  /** The distance from the sternal notch to the distal site. */
  SUBTRACTED;

  /** Van Bortel et al. (2012). */
  private static final double PATH_OVER_DIRECT = 0.8;

  /** How much further the wave travels to the distal site than to the proximal one. */
  public double pathMm(double measuredMm, double notchToProximalMm) {
    return switch (this) {
      case AS_GIVEN -> measuredMm;
      case DIRECT -> PATH_OVER_DIRECT * measuredMm;
      case SUBTRACTED -> measuredMm - notchToProximalMm;
    };
  }
}
