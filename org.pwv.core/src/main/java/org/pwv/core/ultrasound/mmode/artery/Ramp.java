package org.pwv.core.ultrasound.mmode.artery;

/** A soft threshold: 0 at one value and beyond it, 1 at the other and beyond, straight between. */
record Ramp(double none, double full) {
  /** What could not be measured does not count against a space. */
  double of(double value) {
    return Double.isNaN(value) ? 1 : Math.max(0, Math.min(1, (value - none) / (full - none)));
  }
}
