package org.pwv.core.signal;

import org.pwv.core.status.Code;

/** What is wrong with the samples of a waveform. */
public enum SignalCode implements Code {
  /** There are too few samples to show a beat. */
  TOO_FEW_SAMPLES,
  /** The times are not those of one recording. */
  UNUSABLE_TIMES,
  /** The waveform has no pulse. */
  FLAT_SIGNAL,
  /** Samples are missing. */
  SIGNAL_GAP
}
