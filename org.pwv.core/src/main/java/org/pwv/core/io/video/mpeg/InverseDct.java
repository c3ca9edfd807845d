package org.pwv.core.io.video.mpeg;

import java.util.Arrays;

/** One block of MPEG-2, from coefficients to samples (ITU-T H.262, 7.4.3 to 7.5). */
final class InverseDct {
  private static final int LARGEST = 2047;
  private static final int LAST = 63;

  /** Makes every sum positive, so that a cast rounds it down. */
  private static final int BIAS = 1 << 16;

  /** By frequency, then place. */
  private static final double[] COSINES = new double[64];

  static {
    Arrays.setAll(
        COSINES,
        i ->
            StrictMath.cos((2 * (i % 8) + 1) * (i >> 3) * Math.PI / 16)
                / (i < 8 ? Math.sqrt(8) : 2));
  }

  /** Each row of coefficients, already transformed along itself. Most rows are empty. */
  private final double[] rows = new double[64];

  private final double[] sums = new double[8];
  private int usedRows;
  private int total;
  private int last;

  void add(int place, int coefficient) {
    int value = Math.max(-LARGEST - 1, Math.min(LARGEST, coefficient));
    total += value;
    if (place == LAST) {
      last = value;
    } else {
      spread(place, value);
    }
  }

  /** Adds the block to a prediction, or writes an intra block, and clears it for the next. */
  void addTo(byte[] plane, int corner, int stride, boolean isIntra) {
    // The standard makes the total odd, so that no sample falls on a half and decoders agree.
    spread(LAST, total % 2 == 0 ? last ^ 1 : last);
    for (int y = 0; y < 8; y++) {
      Arrays.fill(sums, BIAS + 0.5);
      for (int left = usedRows; left != 0; left &= left - 1) {
        int row = 8 * Integer.numberOfTrailingZeros(left);
        double cosine = COSINES[row + y];
        for (int x = 0; x < 8; x++) {
          sums[x] += cosine * rows[row + x];
        }
      }
      for (int x = 0, at = corner + y * stride; x < 8; x++, at++) {
        int value = (int) sums[x] - BIAS + (isIntra ? Byte.MIN_VALUE : plane[at]);
        plane[at] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, value));
      }
    }
    Arrays.fill(rows, 0);
    usedRows = 0;
    total = 0;
    last = 0;
  }

  private void spread(int place, int value) {
    if (value != 0) {
      usedRows |= 1 << (place / 8);
      for (int x = 0; x < 8; x++) {
        rows[(place & ~7) + x] += value * COSINES[place % 8 * 8 + x];
      }
    }
  }
}
