package org.pwv.core.ultrasound.mmode;

import org.pwv.core.status.Code;

/** Why the artery on an M-mode is missing or in doubt. */
public enum ArteryCode implements Code {
  /** No space on the strip looks and moves like an artery. */
  NO_ARTERY,
  /** The traced space may not be the artery, or another is as likely. */
  ARTERY_DOUBTFUL,
  /** The heart is too fast for the spline, which flattens the diameter's pulse. */
  DISTENSION_SMOOTHED_AWAY
}
