package org.pwv.core.pwv.transit;

import java.util.Locale;

/** The ways to time the descending curve against the ascending. */
public enum TransitMethod {
  /** The wavelet cross-spectrum on the upslope (Bargiotas et al. 2015). */
  WAVELET,
  /** The harmonics of the whole beat, weighted by their energy (their equation 1). */
  FOURIER,
  /** The shift that best overlays the scaled upslopes. */
  UPSLOPE,
  /** Intersecting tangents. */
  FOOT,
  /** See {@link RobustDelay}. */
  ROBUST;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The value of the {@code method} column. */
  public String label() {
    return label;
  }

  /** Whether it reads phases, within a band of frequencies. */
  boolean usesPhase() {
    return this == WAVELET || this == FOURIER;
  }
}
