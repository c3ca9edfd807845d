package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/**
 * Finds columns at the sides of a region that the strip never reaches. Left in, they would add time
 * at every wrap of a sweep. Compression leaks some change into them, so their edge is known by a
 * step, in change or in brightness, that stands at the same column in every pair of frames.
 */
final class DeadEdges {
  private static final int MOST_PAIRS = 24;
  private static final double STILL_SHARE = 0.25;
  private static final double CLEAR_STEP = 0.5;
  private static final double WEAKEST_STEP = 0.9;

  private final int width;
  private final List<int[]> changes = new ArrayList<>();
  private final List<int[]> brightness = new ArrayList<>();

  DeadEdges(int width) {
    this.width = width;
  }

  void compare(Frame before, Frame after) {
    if (changes.size() < MOST_PAIRS) {
      changes.add(IntStream.range(0, width).map(x -> before.difference(x, after, x)).toArray());
      brightness.add(IntStream.range(0, width).map(after::brightness).toArray());
    }
  }

  int left() {
    return count(changes, brightness);
  }

  int right() {
    return count(mirrored(changes), mirrored(brightness));
  }

  private List<int[]> mirrored(List<int[]> rows) {
    return rows.stream()
        .map(row -> IntStream.range(0, width).map(x -> row[width - 1 - x]).toArray())
        .toList();
  }

  private int count(List<int[]> inwardChanges, List<int[]> inwardBrightness) {
    // A column that one pair leaves unswept is redrawn in another.
    int[] greatest = new int[width];
    inwardChanges.forEach(pair -> Arrays.setAll(greatest, x -> Math.max(greatest[x], pair[x])));
    double quiet =
        Numbers.quantile(
            Arrays.stream(greatest, width / 4, 3 * width / 4).asDoubleStream().toArray(), 0.1);
    for (int dead = width / 4; dead > 0; dead--) {
      double[] steps = stepsAt(inwardChanges, dead);
      double outside = Arrays.stream(greatest, 0, dead).average().orElse(0);
      boolean isStill = isClear(steps) && outside < STILL_SHARE * quiet;
      boolean isDark = isClear(stepsAt(inwardBrightness, dead));
      if (isStill || (isDark && Numbers.median(steps) < WEAKEST_STEP)) {
        return dead;
      }
    }
    return 0;
  }

  private static boolean isClear(double[] steps) {
    return steps.length > 1
        && Numbers.median(steps) < CLEAR_STEP
        && Numbers.max(steps) < WEAKEST_STEP;
  }

  private static double[] stepsAt(List<int[]> rows, int dead) {
    return Numbers.finite(rows.stream().mapToDouble(row -> stepAt(row, dead)).toArray());
  }

  /** The value outside over that just inside; NaN where both are zero. */
  private static double stepAt(int[] values, int dead) {
    double outside = Math.max(values[dead - 1], Arrays.stream(values, 0, dead).average().orElse(0));
    int inside = Math.min(values[dead], values[dead + 1]);
    return outside + inside == 0 ? Double.NaN : outside / Math.max(1, inside);
  }
}
