package org.pwv.core.pwv.tdi;

import org.pwv.core.status.Code;

/** What is wrong with the wall velocities of a recording, or of one beat. */
public enum TdiCode implements Code {
  /** The lines do not show the same pulse. */
  LINES_DISAGREE,
  /** The lines' positions cannot be used, or their unit had to be assumed. */
  DOUBTFUL_POSITIONS,
  /** No single scan velocity was given. */
  NO_SCAN_VELOCITY
}
