package org.pwv.core.ultrasound.doppler;

import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;

/**
 * One side of a Doppler spectrum. Its places count outward from the first row beyond the baseline.
 *
 * @param outward -1 for the side above the baseline, and 1 for the side below
 * @param size the number of places
 */
record Spectrum(Spectrogram picture, int firstRow, int outward, int size) {
  /** The median in time reaches this far each way. An upstroke is at least five times as long. */
  private static final double MEDIAN_REACH_S = 0.008;

  /** Pen strokes are up to two rows thick, and in a strip this small so is the flow's rim. */
  private static final int SMALL_STRIP_ROWS = 120;

  /**
   * In grey levels of a row's mean: the most that lettering gives a margin, and the least of data.
   */
  private static final double BRIGHTEST_MARGIN = 10;

  private static final double DIMMEST_DATA = 2;

  /** No flow that changes with time loses light by this factor within three rows. */
  private static final double LEAST_FALL_AT_CUT = 3.5;

  /** Toward a rounded peak the light dwindles to under half within a tenth of the height. */
  private static final double LEAST_SHARE_AT_CUT = 0.6;

  private static final int CUT_DEPTH_ROWS = 8;

  /** The side as far as the data go, which may be short of the strip's box. */
  static Spectrum of(Spectrogram picture, double baselineRow, int outward) {
    int first = (int) Math.round(baselineRow) + outward;
    first = outward > 0 ? Math.max(0, first) : Math.min(picture.rows() - 1, first);
    int size = Math.max(0, outward > 0 ? picture.rows() - first : first + 1);
    double[] means = picture.rowMeans();
    double black = Numbers.min(means);
    double[] light = new double[size];
    for (int place = 0; place < size; place++) {
      light[place] = means[first + outward * place] - black;
    }
    return new Spectrum(picture, first, outward, dataEnd(Filters.median(light, 3)));
  }

  /** Where noise or flow stops along a straight line, with black beyond. */
  private static int dataEnd(double[] light) {
    for (int end = light.length - 2; end > 2 * CUT_DEPTH_ROWS; end--) {
      double inside = Math.min(light[end - 2], light[end - CUT_DEPTH_ROWS]);
      double beyond = light[end + 1];
      if (beyond < BRIGHTEST_MARGIN
          && inside > Math.max(DIMMEST_DATA, LEAST_FALL_AT_CUT * beyond)
          && light[end] < (inside + beyond) / 2
          && light[end - 1] >= (inside + beyond) / 2
          && inside > LEAST_SHARE_AT_CUT * light[end - 2 - Math.max(CUT_DEPTH_ROWS, end / 10)]) {
        return end;
      }
    }
    return light.length;
  }

  int columns() {
    return picture.columns().length;
  }

  double row(double place) {
    return firstRow + outward * place;
  }

  /** This side as far as a row. */
  Spectrum upTo(double lastRow) {
    double places = Math.rint((lastRow - firstRow) * outward) + 1;
    return new Spectrum(picture, firstRow, outward, (int) Math.max(0, Math.min(size, places)));
  }

  /** The mean brightness of the places [from, to) of one column. */
  double mean(int column, int from, int to) {
    int[] values = picture.columns()[column];
    int sum = 0;
    for (int place = from; place < to; place++) {
      sum += values[firstRow + outward * place];
    }
    return (double) sum / (to - from);
  }

  /**
   * One column after a median along time and another along velocity. They remove thin clicks,
   * lettering and much speckle, and unlike a mean they neither move nor blur a flank.
   */
  int[] cleaned(int column, Pace pace) {
    int far = pace.wholeColumns(MEDIAN_REACH_S);
    int near = (far + 1) / 2;
    int[] a = columnNear(column - far);
    int[] b = columnNear(column - near);
    int[] c = columnNear(column);
    int[] d = columnNear(column + near);
    int[] e = columnNear(column + far);
    int[] inTime = new int[size + 4];
    for (int i = 0; i < inTime.length; i++) {
      int row = Math.max(0, Math.min(c.length - 1, firstRow + outward * (i - 2)));
      inTime[i] = median(a[row], b[row], c[row], d[row], e[row]);
    }
    int rows = picture.rows() < SMALL_STRIP_ROWS ? 1 : 2;
    int[] values = new int[size];
    for (int place = 0; place < size; place++) {
      int i = place + 2;
      values[place] =
          median(inTime[i - rows], inTime[i - 1], inTime[i], inTime[i + 1], inTime[i + rows]);
    }
    return values;
  }

  /** Beyond its ends the strip is mirrored. */
  private int[] columnNear(int column) {
    int last = columns() - 1;
    return picture.columns()[Math.max(0, last - Math.abs(last - Math.abs(column)))];
  }

  private static int median(int a, int b, int c, int d, int e) {
    int low = Math.max(Math.min(a, b), Math.min(c, d));
    int high = Math.min(Math.max(a, b), Math.max(c, d));
    return Math.max(Math.min(low, high), Math.min(Math.max(low, high), e));
  }
}
