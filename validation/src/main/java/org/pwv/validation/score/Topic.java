package org.pwv.validation.score;

import java.util.Locale;

/** The tables of the page. */
public enum Topic {
  LNDU,
  TDI,
  BRAMWELL_HILL,
  SINGLE_SITE,
  TRANSIT,
  PULSES,
  /** The recommended methods as noise grows. */
  STATUS,
  /** One subject, examined again and again. */
  COVERAGE,
  SIMULATED_SCREENS,
  REAL_FILES;

  /** Its name in the page's text. */
  public String place() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
