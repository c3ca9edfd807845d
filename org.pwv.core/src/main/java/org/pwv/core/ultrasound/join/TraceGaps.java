package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Where a thin trace that runs along a still, which is its ECG, is interrupted. */
final class TraceGaps {
  /** A trace stands this far above its row's background, and a noise floor does not. */
  private static final int CONTRAST = 40;

  /** A row's background is what this share of it is darker than; so ruled lines are no trace. */
  private static final double BACKGROUND_SHARE = 0.15;

  /** An ECG keeps within this part of the picture's height. */
  private static final int BANDS = 5;

  /** It is seen in this share of the columns, and mostly with a stroke no thicker than this. */
  private static final double LEAST_SEEN_SHARE = 0.8;

  private static final int THICKEST_ROWS = 6;

  /** A faint trace has holes this wide. */
  private static final int WIDEST_HOLE = 2;

  /** For each band of rows that holds a trace, its gaps. */
  private final List<List<Stretch>> traces = new ArrayList<>();

  TraceGaps(Raster picture, Stretch shown) {
    int[][] inkAbove = new int[picture.height() + 1][shown.size()];
    int[] levels = new int[shown.size()];
    for (int y = 0; y < picture.height(); y++) {
      int[] counts = new int[256];
      for (int x = 0; x < levels.length; x++) {
        levels[x] = Raster.luma(picture.at(shown.from() + x, y));
        counts[levels[x]]++;
      }
      int background = 0;
      for (int darker = counts[0]; darker < BACKGROUND_SHARE * levels.length; ) {
        darker += counts[++background];
      }
      for (int x = 0; x < levels.length; x++) {
        inkAbove[y + 1][x] = inkAbove[y][x] + (levels[x] > background + CONTRAST ? 1 : 0);
      }
    }
    int rows = picture.height() / BANDS;
    for (int part = 0; part <= 4 * (BANDS - 1); part++) {
      int top = part * (picture.height() - rows) / (4 * (BANDS - 1));
      double[] ink = new double[shown.size()];
      Arrays.setAll(ink, x -> inkAbove[top + rows][x] - inkAbove[top][x]);
      if (Numbers.quantile(ink, 1 - LEAST_SEEN_SHARE) > 0 && Numbers.median(ink) <= THICKEST_ROWS) {
        traces.add(
            Stretch.where(ink.length, x -> ink[x] == 0).stream()
                .filter(gap -> gap.size() > WIDEST_HOLE && gap.from() > 0 && gap.to() < ink.length)
                .map(gap -> new Stretch(shown.from() + gap.from(), shown.from() + gap.to()))
                .toList());
      }
    }
  }

  /** Whether a trace runs on through some columns, so that time does too. */
  boolean crosses(Stretch columns) {
    return traces.stream().anyMatch(List::isEmpty)
        && traces.stream().noneMatch(gaps -> gaps.size() == 1 && liesIn(gaps.get(0), columns));
  }

  /** The one gap of a trace, if it lies where the strip is blank too. */
  Optional<Stretch> cutWithin(List<Stretch> blanks) {
    return traces.stream()
        .filter(gaps -> gaps.size() == 1)
        .map(gaps -> gaps.get(0))
        .filter(gap -> blanks.stream().anyMatch(blank -> liesIn(gap, blank)))
        .min(Comparator.comparingInt(Stretch::size));
  }

  private static boolean liesIn(Stretch gap, Stretch columns) {
    return gap.from() >= columns.from() - WIDEST_HOLE && gap.to() <= columns.to() + WIDEST_HOLE;
  }
}
