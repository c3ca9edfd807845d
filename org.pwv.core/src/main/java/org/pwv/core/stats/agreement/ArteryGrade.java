package org.pwv.core.stats.agreement;

/** The ARTERY Society's grades of a device against its reference (Wilkinson et al. 2010). */
public enum ArteryGrade {
  EXCELLENT,
  ACCEPTABLE,
  POOR;

  /** What must be said wherever a grade is. */
  public static final String SCOPE =
      "written for carotid-femoral devices validated by the ARTERY protocol (Wilkinson et al."
          + " 2010; updated by Spronck et al. 2024); for other methods and studies only a yardstick";

  /** From the mean and the SD of the differences. */
  public static ArteryGrade of(double biasMPerS, double sdMPerS) {
    double bias = Math.abs(biasMPerS);
    if (bias <= 0.5 && sdMPerS <= 0.8) {
      return EXCELLENT;
    }
    return bias < 1.0 && sdMPerS <= 1.5 ? ACCEPTABLE : POOR;
  }
}
