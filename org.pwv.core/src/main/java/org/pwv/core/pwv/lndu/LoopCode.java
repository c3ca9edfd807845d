package org.pwv.core.pwv.lndu;

import org.pwv.core.status.Code;

/** What is wrong with one loop. */
public enum LoopCode implements Code {
  /** The loop is curved or noisy where it should be straight. */
  LOOP_NOT_STRAIGHT,
  /** The fit would end too near its onset, or outside the loop. */
  FIT_OUT_OF_RANGE,
  /** The interval of a subject's loops reaches beyond half their mean. */
  LOOPS_DISAGREE,
  /** The pair names a beat that the waveforms lack. */
  PAIRED_BEAT_MISSING,
  /** A waveform was changed after tracing, so its unsmoothed samples no longer belong to it. */
  UNSMOOTHED_IGNORED,
  /** Only one waveform has unsmoothed samples, and the other may have been smoothed. */
  SMOOTHING_MAY_DIFFER
}
