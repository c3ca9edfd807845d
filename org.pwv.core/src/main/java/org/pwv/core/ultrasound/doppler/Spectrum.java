package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.spectrogram.Spectrogram;

/**
 * One side of a Doppler spectrum. Its places count outward from the first row beyond the baseline.
 *
 * @param outward -1 for the side above the baseline, and 1 for the side below
 * @param size the number of places
 */
record Spectrum(Spectrogram picture, int firstRow, int outward, int size) {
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

  /** Half of an ECG's stroke, with its blur. */
  private static final int ECG_REACH_ROWS = 2;

  /** A box takes in little more than the ticks beyond a frame. */
  private static final double FRAME_BEYOND_SHARE = 0.7;

  /**
   * A box is seldom too tall by more than this share. Farther in, a straight end is likelier the
   * scanner's trace along the tips of even pulses.
   */
  private static final double WIDEST_MARGIN = 0.15;

  private static final double LEAST_ENDING_SHARE = 0.35;

  /** The side as far as the data go, which may be short of the strip's box. */
  static Spectrum of(Spectrogram picture, double baselineRow, int outward) {
    int first = (int) Math.round(baselineRow) + outward;
    first = outward > 0 ? Math.max(0, first) : Math.min(picture.rows() - 1, first);
    int size = Math.max(0, outward > 0 ? picture.rows() - first : first + 1);
    var whole = new Spectrum(picture, first, outward, size);
    double[] light = whole.light(picture.rowMeans());
    int end = Math.min(whole.dataEnd(light, DIMMEST_DATA), whole.frame(light));
    if (end == size) {
      // Lettering may run on beyond the data.
      end = whole.dataEnd(whole.light(picture.middleRowMeans()), BRIGHTEST_MARGIN);
    }
    return new Spectrum(picture, first, outward, end);
  }

  /** Each place's mean brightness over the darkest row's, without lines. */
  private double[] light(double[] rowMeans) {
    double black = Numbers.min(rowMeans);
    double[] light = new double[size];
    Arrays.setAll(light, place -> rowMeans[firstRow + outward * place] - black);
    return Filters.median(light, 3);
  }

  /** The place of a ruled line or an ECG at which the flow stops untapered, or else the size. */
  private int frame(double[] light) {
    int ecgRow = (int) Math.round(picture.ecgRow());
    // Some scanners draw the ECG along the strip's edge.
    Stream<Stretch> ecg =
        Double.isNaN(picture.ecgRow())
            ? Stream.empty()
            : Stream.of(new Stretch(ecgRow - ECG_REACH_ROWS, ecgRow + ECG_REACH_ROWS + 1));
    return Stream.concat(picture.rules().stream(), ecg)
        .mapToInt(rule -> outward > 0 ? rule.from() - firstRow : firstRow - rule.to() + 1)
        .filter(end -> end > FRAME_BEYOND_SHARE * size && end > 2 * CUT_DEPTH_ROWS && end < size)
        .filter(
            end ->
                light[end - 2]
                        > Math.max(
                            BRIGHTEST_MARGIN, LEAST_SHARE_AT_CUT * light[end - 2 - CUT_DEPTH_ROWS])
                    && Math.max(
                            light[Math.min(size - 1, end + CUT_DEPTH_ROWS)],
                            light[Math.min(size - 1, end + 2 * CUT_DEPTH_ROWS)])
                        < light[end - 2] / 2)
        .min()
        .orElse(size);
  }

  /** Where noise or flow stops along a straight line, with black beyond. */
  private int dataEnd(double[] light, double dimmestData) {
    for (int end = light.length - 2; end > 2 * CUT_DEPTH_ROWS; end--) {
      double inside = Math.min(light[end - 2], light[end - CUT_DEPTH_ROWS]);
      double beyond = light[end + 1];
      if (beyond < BRIGHTEST_MARGIN
          && inside > Math.max(dimmestData, LEAST_FALL_AT_CUT * beyond)
          && light[end] < (inside + beyond) / 2
          && light[end - 1] >= (inside + beyond) / 2
          && inside > LEAST_SHARE_AT_CUT * light[end - 2 - Math.max(CUT_DEPTH_ROWS, end / 10)]
          && (size - end < WIDEST_MARGIN * picture.rows() || endsAllAlong(end))) {
        return end;
      }
    }
    return light.length;
  }

  /** Noise or steady flow ends in most columns, and the tips of pulses in few. */
  private boolean endsAllAlong(int end) {
    int inside = firstRow + outward * (end - 2);
    int beyond = firstRow + outward * (end + 1);
    return Arrays.stream(picture.columns())
            .mapToInt(column -> Integer.signum(column[inside] - column[beyond]))
            .sum()
        > LEAST_ENDING_SHARE * columns();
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

  /** Whether the mean brightness of one column is under a grey level. */
  boolean isBlack(int column) {
    int[] values = picture.columns()[column];
    int sum = 0;
    for (int place = 0; place < size && sum < size; place++) {
      sum += values[firstRow + outward * place];
    }
    return sum < size;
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
}
