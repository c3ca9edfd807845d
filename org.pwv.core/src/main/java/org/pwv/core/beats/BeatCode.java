package org.pwv.core.beats;

import org.pwv.core.status.Code;

/** What is wrong with the timing of a beat, or why a recording has none. */
public enum BeatCode implements Code {
  /** The strip shows no ECG; any beats come from the waveform's feet. */
  NO_ECG,
  /** The ECG has fewer than two R peaks. */
  NO_R_PEAKS,
  /** The signal's peaks are not like QRS complexes. */
  UNCLEAR_QRS,
  /** The ECG has too few samples a second. */
  ECG_UNDERSAMPLED,
  /** The ECG has a gap that could hide a complex. */
  ECG_GAP,
  /** The recording jumps in time during the beat. */
  TIME_JUMP,
  /** No heart has a beat of this length, or the ECG's complexes come at another rate. */
  WRONG_HEART_RATE,
  /** The beat's length differs from its neighbours'. */
  IRREGULAR_BEAT
}
