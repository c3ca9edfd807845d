package org.pwv.core.simulation;

/** Rayleigh speckle: the modulus of a smooth complex random field, with a mean of 1. */
final class Speckle {
  /** Four random bytes have this sum on average, and nearly a normal spread about it. */
  private static final double MEAN_SUM = 510;

  private static final double SD_OF_SUM = 147.8;
  private static final double MEAN_MODULUS = Math.sqrt(Math.PI / 2);

  private final long seed;
  private final double[] real;
  private final double[] imaginary;

  /** A field that repeats after so many grains in depth. */
  Speckle(long seed, int grains) {
    this.seed = seed;
    real = new double[grains];
    imaginary = new double[grains];
  }

  /** Chooses the line that {@link #at} reads. Lines a whole step apart are independent. */
  void moveTo(double line) {
    long before = (long) Math.floor(line);
    double share = line - before;
    double gain = 1 / Math.sqrt(power(share));
    long first = Seeds.derive(seed, before);
    long second = Seeds.derive(seed, before + 1);
    for (int i = 0; i < real.length; i++) {
      long a = Seeds.scramble(first + i);
      long b = Seeds.scramble(second + i);
      real[i] = gain * ((1 - share) * normal(a) + share * normal(b));
      imaginary[i] = gain * ((1 - share) * normal(a >>> 32) + share * normal(b >>> 32));
    }
  }

  /** The amplitude at a depth in grains. */
  double at(double depth) {
    double floor = Math.floor(depth);
    double share = depth - floor;
    int i = Math.floorMod((int) floor, real.length);
    int next = i + 1 == real.length ? 0 : i + 1;
    double re = real[i] + share * (real[next] - real[i]);
    double im = imaginary[i] + share * (imaginary[next] - imaginary[i]);
    return Math.sqrt((re * re + im * im) / power(share)) / MEAN_MODULUS;
  }

  /** The variance of a blend of two independent values. */
  private static double power(double share) {
    return share * share + (1 - share) * (1 - share);
  }

  private static double normal(long bits) {
    long sum = (bits & 255) + ((bits >> 8) & 255) + ((bits >> 16) & 255) + ((bits >> 24) & 255);
    return (sum - MEAN_SUM) / SD_OF_SUM;
  }

  /** A level with speckle on it, as it looks after the scanner's compression. */
  static double mottle(double level, double amplitude, double contrast) {
    return level * Math.max(0, 1 + contrast * (Math.sqrt(amplitude) - 0.96));
  }
}
