package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Finds columns at the sides of a region that the strip never reaches. Left in, they would add time
 * at every wrap of a sweep. Compression leaks some change into them, so their edge is known by a
 * step, in change or in brightness, that stands at the same column in nearly every pair of frames.
 */
final class DeadEdges {
  /** Enough for a heartbeat to have crossed every column. */
  private static final int MOST_PAIRS = 24;

  /** Dead columns change by less than this share of what the quietest live ones do. */
  private static final double STILL_SHARE = 0.25;

  /** Just outside the edge there is usually less than this share of what is just inside. */
  private static final double CLEAR_STEP = 0.5;

  /** And nearly always less than this. */
  private static final double WEAKEST_STEP = 0.9;

  /** Below this many grey levels on both sides, a step means nothing. */
  private static final double FAINTEST = 0.5;

  private final int width;
  private final List<double[]> changes = new ArrayList<>();
  private final List<double[]> brightness = new ArrayList<>();

  DeadEdges(int width) {
    this.width = width;
  }

  void compare(FramePair pair, Blanks after) {
    if (changes.size() < MOST_PAIRS) {
      double[] change = new double[width];
      double[] levels = new double[width];
      for (int x = 0; x < width; x++) {
        change[x] = pair.change(x);
        levels[x] = after.level(x);
      }
      changes.add(change);
      brightness.add(levels);
    }
  }

  /** The columns between the dead ones. */
  Stretch live() {
    return new Stretch(
        count(changes, brightness), width - count(mirrored(changes), mirrored(brightness)));
  }

  private List<double[]> mirrored(List<double[]> rows) {
    return rows.stream().map(this::mirrored).toList();
  }

  private double[] mirrored(double[] row) {
    double[] mirrored = new double[width];
    for (int x = 0; x < width; x++) {
      mirrored[x] = row[width - 1 - x];
    }
    return mirrored;
  }

  private int count(List<double[]> inwardChanges, List<double[]> inwardBrightness) {
    // A column that one pair leaves unswept is redrawn in another.
    double[] greatest = new double[width];
    inwardChanges.forEach(pair -> Arrays.setAll(greatest, x -> Math.max(greatest[x], pair[x])));
    double quiet = Numbers.quantile(Arrays.copyOfRange(greatest, width / 4, 3 * width / 4), 0.1);
    double[][] changeSteps = inwardChanges.stream().map(this::steps).toArray(double[][]::new);
    double[][] brightSteps = inwardBrightness.stream().map(this::steps).toArray(double[][]::new);
    int found = 0;
    double outside = 0;
    for (int dead = 1; dead < width / 4; dead++) {
      outside += greatest[dead - 1];
      double[] steps = at(changeSteps, dead);
      boolean isStill = outside < STILL_SHARE * quiet * dead && isClear(steps);
      if (isStill || (isClear(at(brightSteps, dead)) && Numbers.median(steps) < WEAKEST_STEP)) {
        found = dead;
      }
    }
    return found;
  }

  private static boolean isClear(double[] steps) {
    return steps.length > 1
        && Numbers.median(steps) < CLEAR_STEP
        && Numbers.quantile(steps, 0.9) < WEAKEST_STEP;
  }

  private static double[] at(double[][] steps, int dead) {
    double[] ofPairs = new double[steps.length];
    Arrays.setAll(ofPairs, pair -> steps[pair][dead]);
    return Numbers.finite(ofPairs);
  }

  /** For each number of dead columns, the value outside over that just inside; or NaN. */
  private double[] steps(double[] values) {
    double[] steps = new double[width / 4];
    double sum = 0;
    for (int dead = 1; dead < steps.length; dead++) {
      sum += values[dead - 1];
      double outside = Math.max(values[dead - 1], sum / dead);
      double inside = Math.min(values[dead], values[dead + 1]);
      steps[dead] =
          Math.max(outside, inside) < FAINTEST ? Double.NaN : outside / Math.max(FAINTEST, inside);
    }
    return steps;
  }
}
