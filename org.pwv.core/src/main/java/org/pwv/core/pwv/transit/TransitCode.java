package org.pwv.core.pwv.transit;

import org.pwv.core.status.Code;

/** What is wrong with two flow curves. */
public enum TransitCode implements Code {
  /** The curves are pressures or diameters, which change shape as they travel. */
  NOT_FLOW_CURVES,
  /** The record starts during the upstroke, or ends during systole. */
  UPSTROKE_CUT_OFF,
  /** The two upstrokes are too far apart to be one wave. */
  NOT_ONE_WAVE,
  /** The band of frequencies does not suit the beat or the delay. */
  BAND_UNSUITABLE
}
