package org.pwv.cli;

/** Spells numbers as {@link Double#toString} does, and a waveform's many samples far quicker. */
final class Decimals {
  /** Samples are rounded to millionths. */
  private static final int SCALE = 1_000_000;

  /** Outside this range Java writes an exponent. */
  private static final double LEAST_PLAIN = 1e-3;

  private static final double PLAIN_BELOW = 1e7;

  private Decimals() {}

  static String spell(double number) {
    double size = Math.abs(number);
    double millionths = Math.rint(size * SCALE);
    if (size < LEAST_PLAIN || size >= PLAIN_BELOW || millionths / SCALE != size) {
      return Double.toString(number);
    }
    var text = new StringBuilder(number < 0 ? "-" : "").append((long) millionths / SCALE);
    int point = text.length();
    // The leading 1 keeps the fraction's zeros, and gives its place to the point.
    text.append((int) ((long) millionths % SCALE) + SCALE).setCharAt(point, '.');
    int end = text.length();
    while (end > point + 2 && text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, end);
  }
}
