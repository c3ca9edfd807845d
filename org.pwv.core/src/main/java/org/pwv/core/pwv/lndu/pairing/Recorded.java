package org.pwv.core.pwv.lndu.pairing;

/** How diameter and velocity were recorded, which decides how beats are paired and aligned. */
public enum Recorded {
  /** One after the other: every beat with every beat, aligned at their onsets. */
  SEPARATELY,
  /** On one clock: each heartbeat with itself, aligned by that clock. */
  TOGETHER
}
