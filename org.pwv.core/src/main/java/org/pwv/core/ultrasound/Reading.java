package org.pwv.core.ultrasound;

import java.util.List;
import org.pwv.core.recording.Strip;

/**
 * A strip as it was read.
 *
 * @param frames how many its file holds
 * @param problems why a scale is missing, and how to supply it
 */
public record Reading(Strip strip, int frames, List<String> cautions, List<String> problems) {
  /** How the problem of a missing scale begins. */
  public static final String UNCALIBRATED = "no calibration for ";
}
