package org.pwv.core.ultrasound.tracing;

import org.pwv.core.status.Code;

/** What may be wrong with the tracing of a wall or of an envelope. */
public enum TracingCode implements Code {
  /** An edge is not seen for much of the time, or during the upstroke. */
  EDGE_UNSEEN,
  /** An edge lies at the limit of its band, search line or strip. */
  EDGE_CUT_OFF,
  /** The points of an edge scatter widely about its spline. */
  EDGE_SCATTERS,
  /** The pulse is only a few pixels high. */
  PULSE_FEW_PIXELS,
  /** The tracing does not rise in systole. */
  NO_SYSTOLIC_RISE,
  /** The diameter changes by more than an artery's does. */
  DISTENSION_TOO_LARGE,
  /** The beat differs from the recording's others in level, size or shape. */
  UNLIKE_OTHER_BEATS
}
