package org.pwv.core.ultrasound.ecg;

import java.util.stream.IntStream;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Where a strip's echoes lie, against which a line is judged.
 *
 * @param rowMeans the mean brightness of each row of the picture, without its lines
 * @param black the brightness of the screen's background
 */
record StripLight(Strip strip, double[] rowMeans, double black) {
  private static final int SURVEYED_COLUMNS = 100;

  /** The wall filter's gap, in which the baseline lies, takes up to this share of a strip. */
  private static final double FILTER_SHARE = 0.1;

  /** Even narrow pulses give a row more than this share of the brightest row's light. */
  private static final double EMPTY_SHARE = 0.06;

  static StripLight of(Strip strip) {
    Raster image = strip.pixels();
    int stride = Math.max(1, image.width() / SURVEYED_COLUMNS);
    double[] means = new double[image.height()];
    for (int row = 0; row < means.length; row++) {
      for (int column = 0; column < image.width(); column += stride) {
        means[row] += Raster.luma(image.at(column, row)) * stride / (double) image.width();
      }
    }
    double[] withoutLines = Filters.median(means, LineColour.widestLine(image));
    return new StripLight(strip, withoutLines, Numbers.quantile(withoutLines, 0.1));
  }

  /** 1 beside the brightest rows of a spectrum, where its baseline lies, and 0 far from flow. */
  double flowNear(double row) {
    int top = strip.dataTop();
    int bottom = strip.dataBottom();
    double reach = FILTER_SHARE * (bottom - top);
    int from = (int) Math.max(top, row - reach);
    int to = (int) Math.min(bottom, row + reach + 1);
    if (strip.mode() != Mode.DOPPLER || from >= to) {
      return 0;
    }
    return (rowMeans[Numbers.argMax(rowMeans, from, to)] - black) / brightestFlow();
  }

  /** Whether no spectrum reaches a row. */
  boolean isBeyondFlow(double row) {
    return strip.mode() != Mode.DOPPLER
        || Numbers.interpolate(rowMeans, row) - black < EMPTY_SHARE * brightestFlow();
  }

  private double brightestFlow() {
    int row = Numbers.argMax(rowMeans, strip.dataTop(), strip.dataBottom());
    return Math.max(1, rowMeans[row] - black);
  }

  /** The usual contrast of a line with its brighter side: 1 on the background, 0 at a rim. */
  double clearness(Stretch[] strokes) {
    Raster image = strip.pixels();
    int clear = LineColour.widestLine(image) / 2;
    return Numbers.median(
        IntStream.range(0, strokes.length)
            .filter(column -> strokes[column].size() > 0)
            .mapToDouble(
                column -> {
                  Stretch rows = strokes[column];
                  int own = boldest(column, rows.from(), rows.to());
                  int beside =
                      Math.max(
                          boldest(column, rows.from() - 2 * clear, rows.from() - clear),
                          boldest(column, rows.to() + clear, rows.to() + 2 * clear));
                  return (own - beside) / Math.max(1, own - black);
                })
            .toArray());
  }

  private int boldest(int column, int fromRow, int toRow) {
    int boldest = 0;
    for (int row = Math.max(0, fromRow); row < Math.min(rowMeans.length, toRow); row++) {
      boldest = Math.max(boldest, LineColour.boldness(strip.pixels().at(column, row)));
    }
    return boldest;
  }
}
