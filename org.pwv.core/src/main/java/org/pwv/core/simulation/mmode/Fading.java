package org.pwv.core.simulation.mmode;

/** How well a boundary faces the beam. It turns away in part of each beat, and with breathing. */
record Fading(HeartMotion heart, double depth, double worstShare, double breathDepth) {
  /** Loses up to {@code most} of its echo at the worst moment of a beat. */
  static Fading upTo(double most, HeartMotion heart, Lot lot) {
    return new Fading(heart, lot.between(0, most), lot.between(0, 1), lot.between(-0.25, 0.25));
  }

  double seen(double timeS) {
    double wave = heart.wave(timeS, worstShare);
    return (1 - depth * wave * wave) * (1 - Math.max(0, breathDepth * heart.breath(timeS)));
  }
}
