package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/** Finds columns that hold no data: an erase bar, or screen that has not been drawn on yet. */
final class Blanks {
  /** Brightness is capped, so that grid dots and labels count for little. */
  private static final int CAP = 24;

  private static final double BLANK_SHARE = 0.35;
  private static final int TRACE_CONTRAST = 50;
  private static final int WIDEST_TICK = 2;

  private Blanks() {}

  /** The blank stretches of columns, whose data lie in the rows of the given box. */
  static List<Stretch> in(Raster columns, Box data) {
    double[] levels = new double[columns.width()];
    int[] peaks = new int[columns.width()];
    for (int row = data.top(); row < columns.height(); row++) {
      addRow(columns, row, row < data.bottom() ? CAP : 0, levels, peaks);
    }
    double trivial = 0.04 * Numbers.quantile(levels, 0.95);
    double quiet = Numbers.quantile(Arrays.stream(levels).filter(v -> v > trivial).toArray(), 0.25);
    boolean[] blank = new boolean[levels.length];
    for (int x = 0; x < blank.length; x++) {
      blank[x] = !(levels[x] > BLANK_SHARE * quiet);
    }
    List<Stretch> dark = stretches(blank);
    if (dark.stream().filter(part -> part.from() > 0 && part.to() < blank.length).count() < 2) {
      return dark;
    }
    // A spectrum on pure black is dark in every diastole, but there the ECG goes on.
    for (int x = 0; x < blank.length; x++) {
      blank[x] &= peaks[x] < TRACE_CONTRAST;
    }
    return stretches(blank);
  }

  /** Measures from the row's darkest pixel, which discounts a baseline and a tinted background. */
  private static void addRow(Raster columns, int row, int cap, double[] levels, int[] peaks) {
    int[] lumas = new int[columns.width()];
    int floor = Integer.MAX_VALUE;
    for (int x = 0; x < lumas.length; x++) {
      lumas[x] = Raster.luma(columns.at(x, row));
      floor = Math.min(floor, lumas[x]);
    }
    for (int x = 0; x < lumas.length; x++) {
      levels[x] += Math.min(cap, lumas[x] - floor);
      peaks[x] = Math.max(peaks[x], lumas[x] - floor);
    }
  }

  private static List<Stretch> stretches(boolean[] blank) {
    return Runs.of(blank.length, x -> blank[x], WIDEST_TICK).stream()
        .filter(part -> part.size() > 1 || part.from() == 0 || part.to() == blank.length)
        .toList();
  }
}
