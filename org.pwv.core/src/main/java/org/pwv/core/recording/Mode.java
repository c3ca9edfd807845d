package org.pwv.core.recording;

/** What a recording shows. */
public enum Mode {
  M_MODE("m-mode"),
  DOPPLER("doppler"),
  TISSUE_DOPPLER("tissue-doppler"),
  PHASE_CONTRAST("phase-contrast");

  private final String label;

  Mode(String label) {
    this.label = label;
  }

  /** The value of the {@code mode} column. */
  public String label() {
    return label;
  }
}
