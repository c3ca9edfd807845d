package org.pwv.core.pwv.transit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pwv.core.signal.Stretch;

/**
 * The fourth-order complex Gaussian wavelet at one scale. It is discretised as in PyWavelets, by
 * differences of its tabulated integral, so the coefficients of the two agree.
 */
final class Cgau4 {
  /** In cycles a unit of the mother wavelet's time. */
  static final double CENTRE_FREQUENCY = 0.5;

  private static final int SUPPORT = 10;
  private static final int TABLE_SIZE = 1024;
  private static final double START = -SUPPORT / 2.0;
  // Rounded as the difference of two grid points is, since table indices are floored from it.
  private static final double TABLE_STEP = (START + SUPPORT / (TABLE_SIZE - 1.0)) - START;
  private static final double[][] INTEGRAL = conjugateIntegral();
  private static final Map<Integer, Cgau4> BY_SCALE = new ConcurrentHashMap<>();

  private final double[] realTaps;
  private final double[] imaginaryTaps;
  private final int firstOffset;

  private Cgau4(int scale) {
    int length = SUPPORT * scale + 1;
    realTaps = new double[length + 1];
    imaginaryTaps = new double[length + 1];
    firstOffset = (length - 2) / 2 + 1 - length;
    double[] before = {0, 0};
    for (int i = 0; i <= length; i++) {
      double[] after = i < length ? INTEGRAL[(int) (i / (scale * TABLE_STEP))] : new double[2];
      realTaps[i] = Math.sqrt(scale) * (after[0] - before[0]);
      imaginaryTaps[i] = Math.sqrt(scale) * (after[1] - before[1]);
      before = after;
    }
  }

  /** The wavelet whose unit of time is this many samples. */
  static Cgau4 atScale(int scale) {
    return BY_SCALE.computeIfAbsent(scale, Cgau4::new);
  }

  /** The coefficients of a periodic curve at some samples, as pairs of real and imaginary parts. */
  double[] coefficients(double[] period, Stretch samples) {
    double[] unrolled = new double[samples.size() + realTaps.length - 1];
    int at = Math.floorMod(samples.from() + firstOffset, period.length);
    for (int filled = 0; filled < unrolled.length; at = 0) {
      int count = Math.min(period.length - at, unrolled.length - filled);
      System.arraycopy(period, at, unrolled, filled, count);
      filled += count;
    }
    double[] reals = realTaps;
    double[] imaginaries = imaginaryTaps;
    double[] pairs = new double[2 * samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      double real = 0;
      double imaginary = 0;
      for (int tap = 0; tap < reals.length; tap++) {
        double value = unrolled[i + tap];
        real += value * reals[tap];
        imaginary += value * imaginaries[tap];
      }
      pairs[2 * i] = real;
      pairs[2 * i + 1] = imaginary;
    }
    return pairs;
  }

  /** How much of their noise the coefficients of two scales share: that of Gaussians of order 4. */
  static double correlation(double scale, double other) {
    double overlap = 2 * scale * other / (scale * scale + other * other);
    return overlap * overlap * overlap * overlap * Math.sqrt(overlap);
  }

  /** As pairs of real and imaginary parts. */
  private static double[][] conjugateIntegral() {
    double[][] integral = new double[TABLE_SIZE][];
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < TABLE_SIZE; i++) {
      double[] value = mother(START + i * TABLE_STEP);
      real += value[0] * TABLE_STEP;
      imaginary -= value[1] * TABLE_STEP;
      integral[i] = new double[] {real, imaginary};
    }
    return integral;
  }

  /** The fourth derivative of exp(-it - t²), with unit energy: a polynomial times that function. */
  private static double[] mother(double t) {
    double real = 16 * t * t * t * t - 72 * t * t + 25;
    double imaginary = 32 * t * t * t - 56 * t;
    double size = StrictMath.exp(-t * t) / Math.sqrt(764 * Math.sqrt(Math.PI / 2));
    double cos = size * StrictMath.cos(t);
    double sin = size * StrictMath.sin(t);
    return new double[] {real * cos + imaginary * sin, imaginary * cos - real * sin};
  }
}
