package org.pwv.core.ultrasound.doppler;

import org.pwv.core.status.Code;

/** What may be wrong with a Doppler spectrum as a whole. */
public enum DopplerCode implements Code {
  /** Nothing stands out from the noise on the side that is traced. */
  NO_SPECTRAL_FLOW,
  /** The other side of the baseline has about as much flow in systole. */
  FLOW_SIDE_UNCERTAIN,
  /** Flow leaves one edge of the strip and enters at the other. */
  SPECTRUM_WRAPS,
  /** The fastest flow is hardly brighter than the noise. */
  SPECTRUM_FAINT,
  /** The spectrum pulses several times in each listed beat. */
  PULSES_OUTNUMBER_BEATS,
  /** The spline cuts the peaks down. */
  PEAK_SMOOTHED_AWAY
}
