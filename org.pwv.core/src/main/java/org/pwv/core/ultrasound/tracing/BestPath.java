package org.pwv.core.ultrasound.tracing;

import java.util.function.IntUnaryOperator;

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
    IntUnaryOperator cost = step -> (int) (stepCost * step * step);
    int[] reached = new int[rows];
    int[] shifted = new int[rows];
    for (int column = 1; column < gains.length; column++) {
      int[] before = gains[column - 1];
      System.arraycopy(before, 0, reached, 0, rows);
      for (int step = 1; step <= longestStep; step++) {
        int price = cost.applyAsInt(step);
        int moved = Math.max(0, rows - step);
        System.arraycopy(before, 0, shifted, rows - moved, moved);
        raise(reached, shifted, price, rows - moved, rows);
        System.arraycopy(before, rows - moved, shifted, 0, moved);
        raise(reached, shifted, price, 0, moved);
      }
      addRelative(gains[column], reached);
    }
    return walkBack(gains, cost, longestStep);
  }

  /** One index serves both arrays, which lets the JVM use vector instructions. */
  private static void raise(int[] reached, int[] from, int price, int firstRow, int endRow) {
    for (int row = firstRow; row < endRow; row++) {
      reached[row] = Math.max(reached[row], from[row] - price);
    }
  }

  /** For an envelope: every row of movement costs the same, so steep flanks keep their slope. */
  public static int[] climbing(int[][] gains, int rowCost) {
    int rows = gains[0].length;
    for (int column = 1; column < gains.length; column++) {
      int[] reached = gains[column - 1].clone();
      for (int row = 1; row < rows; row++) {
        reached[row] = Math.max(reached[row], reached[row - 1] - rowCost);
      }
      for (int row = rows - 2; row >= 0; row--) {
        reached[row] = Math.max(reached[row], reached[row + 1] - rowCost);
      }
      addRelative(gains[column], reached);
    }
    return walkBack(gains, step -> rowCost * step, rows);
  }

  /** Totals count from the column's best and have a floor, so that no length of strip overflows. */
  private static void addRelative(int[] gains, int[] reached) {
    int best = Integer.MIN_VALUE;
    for (int total : reached) {
      best = Math.max(best, total);
    }
    for (int row = 0; row < gains.length; row++) {
      gains[row] += Math.max(reached[row] - best, Integer.MIN_VALUE / 2);
    }
  }

  private static int[] walkBack(int[][] totals, IntUnaryOperator cost, int longestStep) {
    int last = totals.length - 1;
    int[] path = new int[totals.length];
    path[last] = bestRow(totals[last], 0, totals[last].length, step -> 0);
    for (int column = last - 1; column >= 0; column--) {
      path[column] = bestRow(totals[column], path[column + 1], longestStep, cost);
    }
    return path;
  }

  private static int bestRow(int[] totals, int next, int reach, IntUnaryOperator cost) {
    int best = next;
    int most = totals[next];
    for (int row = Math.max(0, next - reach);
        row < Math.min(totals.length, next + reach + 1);
        row++) {
      if (totals[row] > most && totals[row] - cost.applyAsInt(Math.abs(row - next)) > most) {
        most = totals[row] - cost.applyAsInt(Math.abs(row - next));
        best = row;
      }
    }
    return best;
  }
}
