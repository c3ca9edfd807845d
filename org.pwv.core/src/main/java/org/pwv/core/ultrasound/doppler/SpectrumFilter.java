package org.pwv.core.ultrasound.doppler;

import org.pwv.core.signal.Stretch;

/**
 * A median along time and another along velocity. They remove thin clicks, lettering and much
 * speckle, and unlike a mean they neither move nor blur a flank.
 */
final class SpectrumFilter {
  /** The median in time reaches this far each way. An upstroke is at least five times as long. */
  private static final double MEDIAN_REACH_S = 0.008;

  /** Drawn strokes are up to two rows thick, and in a strip this small so is the flow's rim. */
  private static final int SMALL_STRIP_ROWS = 120;

  /** The places beyond each end of the side that the median along velocity reads. */
  private static final int PADDING = 2;

  private final int[][] columns;
  private final int far;
  private final int near;
  private final int[] shifts;
  private final int[] rowOfPlace;
  private final Stretch rows;
  private final Stretch places;
  private final int[] byRow;
  private final int[] inTime;
  private final int[][] neighbours;
  private final int[] low;
  private final int[] high;
  private final int[] cleaned;

  SpectrumFilter(Spectrum spectrum, BeatTimescale timescale) {
    columns = spectrum.picture().columns();
    far = timescale.wholeColumns(MEDIAN_REACH_S);
    near = (far + 1) / 2;
    byRow = new int[spectrum.picture().rows()];
    int reach = byRow.length < SMALL_STRIP_ROWS ? 1 : PADDING;
    shifts = new int[] {-reach, -1, 0, 1, reach};
    cleaned = new int[spectrum.size()];
    neighbours = new int[shifts.length][cleaned.length];
    low = new int[Math.max(byRow.length, cleaned.length)];
    high = new int[low.length];
    inTime = new int[cleaned.length + 2 * PADDING];
    rowOfPlace = new int[inTime.length];
    for (int i = 0; i < rowOfPlace.length; i++) {
      rowOfPlace[i] = (int) Math.max(0, Math.min(byRow.length - 1, spectrum.row(i - PADDING)));
    }
    int lastRow = rowOfPlace[rowOfPlace.length - 1];
    rows = new Stretch(Math.min(rowOfPlace[0], lastRow), Math.max(rowOfPlace[0], lastRow) + 1);
    places = new Stretch(0, cleaned.length);
  }

  /** One column, outward, in an array that the next call overwrites. */
  int[] cleaned(int column) {
    int[][] nearby = {
      columnNear(column - far),
      columnNear(column - near),
      columnNear(column),
      columnNear(column + near),
      columnNear(column + far)
    };
    medians(nearby, rows, byRow);
    for (int i = 0; i < inTime.length; i++) {
      inTime[i] = byRow[rowOfPlace[i]];
    }
    for (int i = 0; i < shifts.length; i++) {
      System.arraycopy(inTime, PADDING + shifts[i], neighbours[i], 0, cleaned.length);
    }
    medians(neighbours, places, cleaned);
    return cleaned;
  }

  /** Beyond its ends the strip is mirrored. */
  private int[] columnNear(int column) {
    int last = columns.length - 1;
    return columns[Math.max(0, last - Math.abs(last - Math.abs(column)))];
  }

  /**
   * Of five arrays. The JVM gives a loop vector instructions only if it is short, has one index and
   * makes no comparison, and these are three times as quick for it.
   */
  private void medians(int[][] five, Stretch part, int[] medians) {
    greaterOfLessers(five[0], five[1], five[2], five[3], part.from(), part.to());
    lesserOfGreaters(five[0], five[1], five[2], five[3], part.from(), part.to());
    middleOf(low, high, five[4], part.from(), part.to(), medians);
  }

  private void greaterOfLessers(int[] a, int[] b, int[] c, int[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      low[i] = greater(lesser(a[i], b[i]), lesser(c[i], d[i]));
    }
  }

  private void lesserOfGreaters(int[] a, int[] b, int[] c, int[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      high[i] = lesser(greater(a[i], b[i]), greater(c[i], d[i]));
    }
  }

  private static void middleOf(int[] a, int[] b, int[] c, int from, int to, int[] middles) {
    for (int i = from; i < to; i++) {
      middles[i] = greater(lesser(a[i], b[i]), lesser(greater(a[i], b[i]), c[i]));
    }
  }

  private static int lesser(int a, int b) {
    return b + ((a - b) & ((a - b) >> 31));
  }

  private static int greater(int a, int b) {
    return a - ((a - b) & ((a - b) >> 31));
  }
}
