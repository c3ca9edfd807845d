package org.pwv.core.ultrasound.spectrogram;

import org.pwv.core.status.Code;

/** What may be wrong with a spectrum's row of zero velocity. */
public enum BaselineCode implements Code {
  /** No line or header gives the baseline, or two lines could be it. */
  BASELINE_UNCERTAIN
}
