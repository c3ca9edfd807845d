package org.pwv.core.pwv.pulses;

/**
 * How the arrival of a pulse is timed. Pulses change shape as they travel, but their feet do not.
 */
public enum FootRule {
  /** Where the steepest tangent meets the level of the trough before it. */
  TANGENT("tangent"),
  /** Where the pulse bends upward most. */
  SECOND_DERIVATIVE("second-derivative"),
  /** Where the proximal pulse's late diastole and early upstroke fit best, by least squares. */
  DIASTOLIC_PATCH("diastolic-patch");

  private final String label;

  FootRule(String label) {
    this.label = label;
  }

  /** The name in the {@code method} column. */
  public String label() {
    return label;
  }
}
