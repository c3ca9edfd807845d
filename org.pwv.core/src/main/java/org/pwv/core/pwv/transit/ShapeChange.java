package org.pwv.core.pwv.transit;

import org.apache.commons.math3.util.FastMath;

/**
 * How far the descending curve is from the best scaled and delayed copy of the ascending one.
 *
 * @param size beyond what noise explains: a root mean square over the beat, as a share of the pulse
 * @param delayS of that copy
 */
record ShapeChange(double size, double delayS) {
  /** These hold nearly all of a pulse, and little of the noise. */
  private static final int HARMONICS = 6;

  /** Higher harmonics are aliased. */
  private static final int FRAMES_A_HARMONIC = 4;

  private static final int NEWTON_STEPS = 3;

  /** The correlation of the two curves at one delay, and its first two derivatives. */
  private record Correlation(double value, double slope, double bend) {}

  static ShapeChange of(FlowBeat beat, double roughDelayS) {
    int frames = beat.frameCount();
    int harmonics = Math.min(HARMONICS, frames / FRAMES_A_HARMONIC);
    double[] cross = beat.crossSpectrum();
    double turn = 2 * Math.PI * roughDelayS / beat.periodS();
    double shared = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Correlation here = correlation(cross, harmonics, turn);
      shared = Math.max(shared, here.value);
      turn += here.bend > 0 ? here.slope / here.bend : 0;
    }
    double left =
        energy(beat.descending().spectrum(), harmonics)
            - shared * shared / energy(beat.ascending().spectrum(), harmonics);
    double seen = Math.sqrt(2 * Math.max(0, left)) / frames / beat.descending().height();
    // Each harmonic has two parts, and the scale and the delay use up two of them.
    double ofNoise = beat.noise() * beat.noise() * (2 * harmonics - 2) / frames;
    return new ShapeChange(
        Math.sqrt(Math.max(0, seen * seen - ofNoise)), turn * beat.periodS() / (2 * Math.PI));
  }

  /** The delay is given as the turn of the first harmonic, in radians. */
  private static Correlation correlation(double[] cross, int harmonics, double turn) {
    double cosTurn = FastMath.cos(turn);
    double sinTurn = FastMath.sin(turn);
    double cos = 1;
    double sin = 0;
    double value = 0;
    double slope = 0;
    double bend = 0;
    for (int k = 1; k <= harmonics; k++) {
      double next = cos * cosTurn - sin * sinTurn;
      sin = sin * cosTurn + cos * sinTurn;
      cos = next;
      double inPhase = cross[2 * k] * cos + cross[2 * k + 1] * sin;
      value += inPhase;
      slope += k * (cross[2 * k + 1] * cos - cross[2 * k] * sin);
      bend += k * k * inPhase;
    }
    return new Correlation(value, slope, bend);
  }

  private static double energy(double[] spectrum, int harmonics) {
    double sum = 0;
    for (int i = 2; i < 2 * harmonics + 2; i++) {
      sum += spectrum[i] * spectrum[i];
    }
    return sum;
  }
}
