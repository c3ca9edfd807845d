package org.pwv.core.ultrasound.screen;

import org.pwv.core.status.Code;

/** What is wrong with a strip as it was read from the screen. */
public enum ScreenCode implements Code {
  /** The image shows no M-mode or Doppler strip. */
  NO_STRIP,
  /** The box that was given for the strip does not lie in the image. */
  STRIP_BOX_OUTSIDE,
  /** Nothing is drawn on the strip. */
  BLANK_STRIP,
  /** Neither the file nor a setting says whether it is M-mode or Doppler. */
  MODE_GUESSED,
  /** The spectrum is of the whole beam, and not of one place. */
  CONTINUOUS_WAVE,
  /** The header says that time runs to the left. */
  TIME_RUNS_LEFT,
  /** The operator changed a scale during the loop, so a part is left out. */
  SCALE_CHANGES,
  /** The later frames would not join, and are left out. */
  PARTLY_JOINED,
  /** The strip has breaks, across which no beat is measured. */
  TIME_JUMPS,
  /** The frame times and the stated time scale disagree, and a given scale settled it. */
  CLOCK_CONTRADICTED,
  /** The baseline that was given does not lie on the strip. */
  BASELINE_OFF_STRIP,
  /** The ECG that is stored as numbers cannot be placed against the strip. */
  STORED_ECG_UNUSED
}
