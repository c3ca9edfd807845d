package org.pwv.core.ultrasound.doppler;

/**
 * A median along time and another along velocity. They remove thin clicks, lettering and much
 * speckle, and unlike a mean they neither move nor blur a flank.
 */
final class SpectrumFilter {
  /** The median in time reaches this far each way. An upstroke is at least five times as long. */
  private static final double MEDIAN_REACH_S = 0.008;

  /** Pen strokes are up to two rows thick, and in a strip this small so is the flow's rim. */
  private static final int SMALL_STRIP_ROWS = 120;

  /** The places beyond each end of the side that the median along velocity reads. */
  private static final int PADDING = 2;

  private final int[][] columns;
  private final int far;
  private final int near;
  private final int reach;
  private final int[] rowOfPlace;
  private final int[] inTime;
  private final int[] cleaned;

  SpectrumFilter(Spectrum spectrum, HeartRateCheck pace) {
    columns = spectrum.picture().columns();
    far = pace.wholeColumns(MEDIAN_REACH_S);
    near = (far + 1) / 2;
    int rows = spectrum.picture().rows();
    reach = rows < SMALL_STRIP_ROWS ? 1 : PADDING;
    cleaned = new int[spectrum.size()];
    inTime = new int[cleaned.length + 2 * PADDING];
    rowOfPlace = new int[inTime.length];
    for (int i = 0; i < rowOfPlace.length; i++) {
      rowOfPlace[i] = (int) Math.max(0, Math.min(rows - 1, spectrum.row(i - PADDING)));
    }
  }

  /** One column, outward, in an array that the next call overwrites. */
  int[] cleaned(int column) {
    alongTime(
        columnNear(column - far),
        columnNear(column - near),
        columnNear(column),
        columnNear(column + near),
        columnNear(column + far));
    alongVelocity();
    return cleaned;
  }

  private void alongTime(int[] a, int[] b, int[] c, int[] d, int[] e) {
    for (int i = 0; i < inTime.length; i++) {
      int row = rowOfPlace[i];
      inTime[i] = median(a[row], b[row], c[row], d[row], e[row]);
    }
  }

  private void alongVelocity() {
    for (int i = PADDING; i < inTime.length - PADDING; i++) {
      cleaned[i - PADDING] =
          median(inTime[i - reach], inTime[i - 1], inTime[i], inTime[i + 1], inTime[i + reach]);
    }
  }

  /** Beyond its ends the strip is mirrored. */
  private int[] columnNear(int column) {
    int last = columns.length - 1;
    return columns[Math.max(0, last - Math.abs(last - Math.abs(column)))];
  }

  private static int median(int a, int b, int c, int d, int e) {
    int low = Math.max(Math.min(a, b), Math.min(c, d));
    int high = Math.min(Math.max(a, b), Math.max(c, d));
    return Math.max(Math.min(low, high), Math.min(Math.max(low, high), e));
  }
}
