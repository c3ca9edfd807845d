package org.pwv.core.recording;

import org.pwv.core.status.Code;

/** What is wrong with a stored recording. */
public enum RecordingCode implements Code {
  /** A scale is neither in the file nor given. */
  NO_CALIBRATION,
  /** The row holds no recording. */
  NO_PIXELS,
  /** The stored bytes are damaged, or of another kind or a later format. */
  UNREADABLE_RECORDING
}
