package org.pwv.core.pwv.transit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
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
  private static final Complex[] INTEGRAL = conjugateIntegral();
  private static final Map<Integer, Cgau4> BY_SCALE = new ConcurrentHashMap<>();

  private final double[] realTaps;
  private final double[] imaginaryTaps;
  private final int firstOffset;

  private Cgau4(int scale) {
    int length = SUPPORT * scale + 1;
    realTaps = new double[length + 1];
    imaginaryTaps = new double[length + 1];
    firstOffset = (length - 2) / 2 + 1 - length;
    Complex before = Complex.ZERO;
    for (int i = 0; i <= length; i++) {
      Complex after = i < length ? INTEGRAL[(int) (i / (scale * TABLE_STEP))] : Complex.ZERO;
      realTaps[i] = Math.sqrt(scale) * (after.getReal() - before.getReal());
      imaginaryTaps[i] = Math.sqrt(scale) * (after.getImaginary() - before.getImaginary());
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

  private static Complex[] conjugateIntegral() {
    var integral = new Complex[TABLE_SIZE];
    Complex sum = Complex.ZERO;
    for (int i = 0; i < TABLE_SIZE; i++) {
      sum = sum.add(mother(START + i * TABLE_STEP).conjugate().multiply(TABLE_STEP));
      integral[i] = sum;
    }
    return integral;
  }

  /** The fourth derivative of exp(-it - t²), with unit energy. */
  private static Complex mother(double t) {
    var slope = new Complex(-2 * t, -1);
    Complex square = slope.multiply(slope);
    return square
        .multiply(square.subtract(12))
        .add(12)
        .multiply(new Complex(-t * t, -t).exp())
        .divide(Math.sqrt(764 * Math.sqrt(Math.PI / 2)));
  }
}
