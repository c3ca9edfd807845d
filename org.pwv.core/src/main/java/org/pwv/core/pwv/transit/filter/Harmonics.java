package org.pwv.core.pwv.transit.filter;

import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Fft;

/**
 * The harmonics that carry two flow curves, and their errors. Each curve is scaled to an energy of
 * 1 and has lost its mean, so units and offsets do not matter. Harmonic k is at index k - 1, or at
 * 2k - 2 and 2k - 1 where it has two parts.
 */
public final class Harmonics {
  /** An ejection has next to nothing above so many cycles in its own duration. */
  private static final double HIGHEST_CYCLES_A_SYSTOLE = 6;

  /** Systole takes a share of the beat within these, unless noise has misplaced its end. */
  private static final double LEAST_SYSTOLE_SHARE = 0.15;

  private static final double MOST_SYSTOLE_SHARE = 0.6;

  /** With these, the usual spectrum lies just above those of simulated ejections. */
  private static final double KNEE_CYCLES_A_SYSTOLE = 0.6;

  private static final double USUAL_SYSTOLE_SHARE = 0.35;

  /** The sharpest feet have this much more than a usual ejection in their high harmonics. */
  private static final double SHARP_FOOT = 1.6;

  /** No recording is cleaner than this, which is about 0.1% of noise in 40 frames. */
  private static final double LEAST_ERROR = 0.0005;

  final int count;
  final double systoleShare;

  /** Shrunk where noise outweighs an ejection, so that noise is not fitted to noise. */
  final double[] ascending;

  final double[] descending;

  /** What the ascending curve gains if its peak comes one period early, and its foot on time. */
  final double[] steepening;

  /** The variances of either part of a harmonic. */
  final double[] ascendingVariance;

  final double descendingVariance;
  final double[] aliasVariance;

  /**
   * Takes two curves on the same frames.
   *
   * @param pulse the ascending frames, from 0 at their baseline to 1 at their peak
   * @param pulseNoise the SD of one of them
   * @param second the descending frames' spectrum, as {@link Fft} lays it out, in any unit
   * @param secondNoise the SD of one of those frames, in that unit
   */
  public Harmonics(
      double[] pulse, double pulseNoise, double[] second, double secondNoise, double systoleShare) {
    int frames = pulse.length;
    this.systoleShare = Math.max(LEAST_SYSTOLE_SHARE, Math.min(MOST_SYSTOLE_SHARE, systoleShare));
    count = Math.min((frames - 1) / 2, (int) (HIGHEST_CYCLES_A_SYSTOLE / this.systoleShare));
    double[] first = Fft.spectrum(pulse, frames);
    double firstScale = scale(first);
    double secondScale = scale(second);
    double firstVariance = frames / 2.0 * square(firstScale * pulseNoise);
    descendingVariance = frames / 2.0 * square(secondScale * secondNoise);
    ascending = new double[2 * count];
    descending = new double[2 * count];
    steepening = new double[2 * count];
    ascendingVariance = new double[count];
    aliasVariance = new double[count];
    double[] halfSquare = Fft.spectrum(halfSquares(pulse), frames);
    for (int k = 1; k <= count; k++) {
      double kept = usualVariance(k) / (usualVariance(k) + firstVariance);
      ascendingVariance[k - 1] = kept * firstVariance;
      // A higher harmonic folds onto this one, weakened by each frame's averaging.
      double folded = FastMath.sin(Math.PI * k / frames) / (Math.PI * (frames - k) / frames);
      aliasVariance[k - 1] =
          square(SHARP_FOOT * folded) * usualVariance(frames - k) + square(LEAST_ERROR);
      for (int part = 0; part < 2; part++) {
        ascending[2 * k - 2 + part] = kept * firstScale * first[2 * k + part];
        descending[2 * k - 2 + part] = secondScale * second[2 * k + part];
      }
      double slope = 2 * Math.PI * k * firstScale;
      steepening[2 * k - 2] = -slope * halfSquare[2 * k + 1];
      steepening[2 * k - 1] = slope * halfSquare[2 * k];
    }
  }

  /** The SD that noise would give to a pure delay, as a share of the period. */
  public double pureDelaySd() {
    double information = 0;
    for (int k = 1; k <= count; k++) {
      double power = square(ascending[2 * k - 2]) + square(ascending[2 * k - 1]);
      information +=
          square(2 * Math.PI * k) * power / (ascendingVariance[k - 1] + descendingVariance);
    }
    return 1 / Math.sqrt(information);
  }

  /**
   * Of either part of an ejection's harmonic. It is level up to about a cycle in two systoles, and
   * then the pulse's corners make it fall with the square of the frequency.
   */
  private double usualVariance(int harmonic) {
    double knees = harmonic * systoleShare / KNEE_CYCLES_A_SYSTOLE;
    return systoleShare / USUAL_SYSTOLE_SHARE / square(1 + knees * knees);
  }

  private double scale(double[] spectrum) {
    double energy = 0;
    for (int i = 2; i < 2 * count + 2; i++) {
      energy += square(spectrum[i]);
    }
    return 1 / Math.sqrt(energy);
  }

  /** Their slope is the pulse times its own slope. */
  private static double[] halfSquares(double[] pulse) {
    double[] halves = new double[pulse.length];
    for (int i = 0; i < halves.length; i++) {
      halves[i] = square(Math.max(0, pulse[i])) / 2;
    }
    return halves;
  }

  private static double square(double value) {
    return value * value;
  }
}
