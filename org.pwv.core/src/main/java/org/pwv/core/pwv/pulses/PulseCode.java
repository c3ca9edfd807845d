package org.pwv.core.pwv.pulses;

import org.pwv.core.status.Code;

/** What is wrong with a pulse's beat, or with the delay between two pulses. */
public enum PulseCode implements Code {
  /** A spike, a dropout or a movement deforms the beat's upstroke. */
  DEFORMED_UPSTROKE,
  /** The beat was not found at the other site, or has no R peak before it. */
  UNPAIRED_BEAT,
  /** The result rests on one or two beats. */
  FEW_PULSES,
  /** The heart rate differs between two sites that were recorded one after the other. */
  HEART_RATE_CHANGED,
  /** The rows are not those of two sites on one clock, nor of two sites that each have an ECG. */
  NOT_TWO_SITES
}
