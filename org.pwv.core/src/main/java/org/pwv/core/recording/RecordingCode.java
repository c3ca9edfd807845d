package org.pwv.core.recording;

import org.pwv.core.status.Code;

/** What is wrong with a stored recording. */
public enum RecordingCode implements Code {
  /** A heartbeat spans too few columns of the strip. */
  SWEEP_TOO_SLOW,
  /** The strip has too few pixels to trace. */
  STRIP_TOO_SMALL,
  /** A scale is neither in the file nor given. */
  NO_CALIBRATION,
  /** The row holds no recording. */
  NO_PIXELS,
  /** The stored bytes are damaged, or of another kind or a later format. */
  UNREADABLE_RECORDING
}
