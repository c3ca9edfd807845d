package org.pwv.core.pwv.lndu.pairing;

import org.pwv.core.status.Code;

/** What keeps beats from being used, or from being paired as the paper does. */
public enum PairingCode implements Code {
  /** The rows of a beat are no heartbeat's, or a diameter is not positive. */
  BEAT_MALFORMED,
  /** The subject has no recording of diameter, or none of velocity. */
  WAVEFORM_MISSING,
  /** A run has no beat. */
  RUN_EMPTY,
  /** A run has fewer accepted beats than a group needs. */
  SHORT_RUN,
  /** A run has enough accepted beats for a group, but not in a row. */
  BEATS_NOT_CONSECUTIVE,
  /** A run gave no beat to the result. */
  RUN_LEFT_OUT,
  /** The runs were recorded at different heart rates. */
  HEART_RATES_DIFFER,
  /** A run's diameter is far from the other runs', so one of them may be another space's. */
  WIDTHS_DIFFER,
  /** Waveforms said to be recorded together do not share a clock. */
  NO_COMMON_CLOCK
}
