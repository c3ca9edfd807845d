package org.pwv.cli;

/**
 * Spells numbers with the fewest digits that read back exactly, in the form of {@link
 * Double#toString} and several times as quickly.
 */
final class Decimals {
  /** Outside this range Java writes an exponent. Inside it, the arithmetic fits a long. */
  private static final double LEAST_PLAIN = 1e-3;

  private static final double PLAIN_BELOW = 1e7;
  private static final int MANTISSA_BITS = 52;
  private static final int MOST_DECIMALS = 20;

  private Decimals() {}

  static String spell(double number) {
    double size = Math.abs(number);
    if (!(size >= LEAST_PLAIN && size < PLAIN_BELOW)) {
      return Double.toString(number);
    }
    return (number < 0 ? "-" : "") + (int) size + "." + decimals(size);
  }

  /**
   * Takes off one decimal after another, until the rest is nearer to nothing, or to a whole step of
   * the last one, than half the gap between doubles. Both are held exactly, in units of 2^-bits.
   */
  private static String decimals(double size) {
    int bits = MANTISSA_BITS + 1 - Math.getExponent(size);
    long rest = (long) ((size - (int) size) * (1L << (bits - 1))) << 1;
    long halfGap = 1;
    char[] digits = new char[MOST_DECIMALS];
    for (int count = 1; ; count++) {
      // Ten times as much is five times as many units of twice the size.
      rest *= 5;
      halfGap *= 5;
      bits--;
      long step = 1L << bits;
      digits[count - 1] = (char) ('0' + (rest >> bits));
      rest &= step - 1;
      if (rest < halfGap || step - rest < halfGap) {
        if (2 * rest > step || (2 * rest == step && digits[count - 1] % 2 == 1)) {
          digits[count - 1]++;
        }
        return new String(digits, 0, count);
      }
    }
  }
}
