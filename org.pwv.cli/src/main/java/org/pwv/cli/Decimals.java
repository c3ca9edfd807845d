package org.pwv.cli;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Spells numbers with the fewest digits that read back exactly, in the form of {@link
 * Double#toString} and several times as quickly.
 */
final class Decimals {
  /** Outside this range Java writes an exponent. Inside it, the arithmetic fits a long. */
  private static final double LEAST_PLAIN = 1e-3;

  private static final double PLAIN_BELOW = 1e7;
  private static final int MANTISSA_BITS = 52;

  /** There is room for a sign and 7 digits before the point, and for 20 after it. */
  private static final int POINT_AT = 8;

  private static final int LONGEST_TEXT = POINT_AT + 21;

  private Decimals() {}

  /** The text, in ASCII. */
  static byte[] spell(double number) {
    double size = Math.abs(number);
    if (Double.doubleToRawLongBits(number) == 0) {
      return new byte[] {'0', '.', '0'};
    }
    if (!(size >= LEAST_PLAIN && size < PLAIN_BELOW)) {
      return Double.toString(number).getBytes(StandardCharsets.US_ASCII);
    }
    byte[] text = new byte[LONGEST_TEXT];
    int start = POINT_AT;
    for (int whole = (int) size; whole > 0 || start == POINT_AT; whole /= 10) {
      text[--start] = (byte) ('0' + whole % 10);
    }
    if (number < 0) {
      text[--start] = '-';
    }
    text[POINT_AT] = '.';
    return Arrays.copyOfRange(text, start, putDecimals(size, text));
  }

  /**
   * Takes off one decimal after another, until the rest is nearer to nothing, or to a whole step of
   * the last one, than half the gap between doubles. Both are held exactly, in units of 2^-bits.
   *
   * @return where the text ends
   */
  private static int putDecimals(double size, byte[] text) {
    int bits = MANTISSA_BITS + 1 - Math.getExponent(size);
    long rest = (long) ((size - (int) size) * (1L << (bits - 1))) << 1;
    long halfGap = 1;
    for (int at = POINT_AT + 1; ; at++) {
      // Ten times as much is five times as many units of twice the size.
      rest *= 5;
      halfGap *= 5;
      bits--;
      long step = 1L << bits;
      text[at] = (byte) ('0' + (rest >> bits));
      rest &= step - 1;
      if (rest < halfGap || step - rest < halfGap) {
        if (2 * rest > step || (2 * rest == step && text[at] % 2 == 1)) {
          text[at]++;
        }
        return at + 1;
      }
    }
  }
}
