package org.pwv.core.ultrasound.tracing;

import java.util.Arrays;

/**
 * The path across an image, one row a column, that gathers the most gain for the least movement
 * (dynamic programming). The gains, given column by column, are overwritten.
 */
public final class BestPath {
  /** The gain of a place that a path must avoid. */
  public static final int FORBIDDEN = -100_000;

  private BestPath() {}

  /** For a wall: a step costs its square, so a jump is dearer than the same way gone slowly. */
  public static int[] gliding(int[][] gains, double stepCost, int longestStep) {
    int rows = gains[0].length;
    int[] costs = new int[Math.max(0, longestStep) + 1];
    Arrays.setAll(costs, step -> (int) (stepCost * step * step));
    int[] reached = new int[rows];
    for (int column = 1; column < gains.length; column++) {
      int[] before = gains[column - 1];
      System.arraycopy(before, 0, reached, 0, rows);
      for (int step = 1; step < costs.length; step++) {
        raise(reached, before, step, costs[step]);
      }
      addRelative(gains[column], reached);
    }
    int last = gains.length - 1;
    int[] path = new int[gains.length];
    path[last] = highestRow(gains[last]);
    for (int column = last - 1; column >= 0; column--) {
      path[column] = bestRow(gains[column], path[column + 1], costs.length - 1, costs);
    }
    return path;
  }

  /** Lets each row be reached by a step of one length, from above or below. */
  private static void raise(int[] reached, int[] before, int step, int cost) {
    for (int row = step; row < reached.length; row++) {
      reached[row] = Math.max(reached[row], before[row - step] - cost);
      reached[row - step] = Math.max(reached[row - step], before[row] - cost);
    }
  }

  /** For an envelope: every row of movement costs the same, so steep flanks keep their slope. */
  public static int[] climbing(int[][] gains, int rowCost) {
    int[] reached = new int[gains[0].length];
    int[] bests = new int[gains.length];
    for (int column = 1; column < gains.length; column++) {
      bests[column - 1] = climbDown(gains[column - 1], rowCost, reached);
      climbUp(reached, rowCost, bests[column - 1], gains[column]);
    }
    int last = gains.length - 1;
    int[] path = new int[gains.length];
    int[] costs = new int[reached.length];
    Arrays.setAll(costs, step -> rowCost * step);
    path[last] = highestRow(gains[last]);
    for (int column = last - 1; column >= 0; column--) {
      // A farther row would cost more than even the column's best can repay.
      int next = path[column + 1];
      int reach = rowCost > 0 ? (bests[column] - gains[column][next]) / rowCost : costs.length;
      path[column] = bestRow(gains[column], next, reach, costs);
    }
    return path;
  }

  /** Reaches each row from those above it, and returns the best total. */
  private static int climbDown(int[] before, int rowCost, int[] reached) {
    int best = before[0];
    int total = before[0];
    for (int row = 0; row < reached.length; row++) {
      best = Math.max(best, before[row]);
      total = Math.max(before[row], total - rowCost);
      reached[row] = total;
    }
    return best;
  }

  private static void climbUp(int[] reached, int rowCost, int best, int[] gains) {
    int total = reached[reached.length - 1];
    for (int row = reached.length - 1; row >= 0; row--) {
      total = Math.max(reached[row], total - rowCost);
      gains[row] += relative(total, best);
    }
  }

  private static void addRelative(int[] gains, int[] reached) {
    int best = Integer.MIN_VALUE;
    for (int total : reached) {
      best = Math.max(best, total);
    }
    for (int row = 0; row < gains.length; row++) {
      gains[row] += relative(reached[row], best);
    }
  }

  /** Totals count from the column's best and have a floor, so that no length of strip overflows. */
  private static int relative(int total, int best) {
    return Math.max(total - best, Integer.MIN_VALUE / 2);
  }

  private static int highestRow(int[] totals) {
    return bestRow(totals, 0, totals.length, new int[totals.length]);
  }

  private static int bestRow(int[] totals, int next, int reach, int[] costs) {
    int best = next;
    int most = totals[next];
    int end = Math.min(totals.length, next + reach + 1);
    for (int row = Math.max(0, next - reach); row < end; row++) {
      int total = totals[row] - costs[Math.abs(row - next)];
      if (total > most) {
        most = total;
        best = row;
      }
    }
    return best;
  }
}
