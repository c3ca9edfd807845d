package org.pwv.core.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Fourier transforms of any length, on the calling thread, with NumPy's signs and scaling. A
 * spectrum holds every bin as a pair: the real part of bin k at 2k and its imaginary part next.
 */
public final class Fft {
  private static final int MOST_PLANS = 32;
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  static {
    // Otherwise long transforms start a thread pool, which keeps the JVM from exiting.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Fft() {}

  /** The spectrum of real values, padded with zeros or cut to the given length. */
  public static double[] spectrum(double[] values, int length) {
    double[] pairs = new double[2 * length];
    for (int i = 0; i < Math.min(values.length, length); i++) {
      pairs[2 * i] = values[i];
    }
    plan(length).complexForward(pairs);
    return pairs;
  }

  /** The complex values that have this spectrum, as pairs. */
  public static double[] inverse(double[] spectrum) {
    double[] pairs = spectrum.clone();
    plan(pairs.length / 2).complexInverse(pairs, true);
    return pairs;
  }

  /** The real part of {@link #inverse}. */
  public static double[] realInverse(double[] spectrum) {
    double[] pairs = inverse(spectrum);
    double[] real = new double[pairs.length / 2];
    Arrays.setAll(real, i -> pairs[2 * i]);
    return real;
  }

  /** One period of real values from a spectrum's lowest bins; the higher ones count as zero. */
  public static double[] fromHarmonics(double[] lowestBins, int length) {
    if (lowestBins.length + 2 > length) {
      throw new IllegalArgumentException("The bins must lie below half of " + length);
    }
    double[] packed = Arrays.copyOf(lowestBins, length);
    // JTransforms keeps a part of the highest bin here, in place of the first one's imaginary part.
    packed[1] = 0;
    plan(length).realInverse(packed, true);
    return packed;
  }

  /** The second spectrum times the conjugate of the first. */
  public static double[] crossSpectrum(double[] first, double[] second) {
    double[] cross = new double[first.length];
    for (int i = 0; i < cross.length; i += 2) {
      cross[i] = first[i] * second[i] + first[i + 1] * second[i + 1];
      cross[i + 1] = first[i] * second[i + 1] - first[i + 1] * second[i];
    }
    return cross;
  }

  /**
   * The sum of first[i] times second[i + lag], with zeros beyond the ends, for each lag from
   * -maxLag (index 0) to maxLag. It peaks at a positive lag when the second comes later.
   */
  public static double[] crossCorrelation(double[] first, double[] second, int maxLag) {
    int length = fastLength(Math.max(first.length, second.length) + maxLag);
    double[] circular =
        realInverse(crossSpectrum(spectrum(first, length), spectrum(second, length)));
    double[] byLag = new double[2 * maxLag + 1];
    Arrays.setAll(byLag, i -> circular[Math.floorMod(i - maxLag, length)]);
    return byLag;
  }

  /** The first power of two that is no less than the given length. */
  public static int fastLength(int atLeast) {
    return atLeast <= 1 ? 1 : Integer.highestOneBit(atLeast - 1) << 1;
  }

  private static DoubleFFT_1D plan(int length) {
    if (PLANS.size() > MOST_PLANS) {
      PLANS.clear();
    }
    return PLANS.computeIfAbsent(length, DoubleFFT_1D::new);
  }
}
