package org.pwv.core.signal;

import java.util.Arrays;

/** Finds the value of one rank without sorting the others (Hoare's selection). */
final class Selection {
  /** Usual data take about 2 ln(n) rounds. Beyond this, sorting bounds the time. */
  private static final int MOST_ROUNDS = 64;

  private Selection() {}

  /** Reorders finite values so that none before the rank is greater, and none after it less. */
  static void place(double[] values, int rank) {
    int from = 0;
    int to = values.length;
    for (int round = 0; to - from > 1; round++) {
      if (round == MOST_ROUNDS) {
        Arrays.sort(values, from, to);
        return;
      }
      double pivot = values[(from + to) >>> 1];
      int split = gatherBelow(pivot, values, from, to);
      if (split == from) {
        // The pivot is the least, and may be there many times.
        split = gatherBelow(Math.nextUp(pivot), values, from, to);
        if (rank < split) {
          return;
        }
      }
      if (rank < split) {
        to = split;
      } else {
        from = split;
      }
    }
  }

  /**
   * Moves the values below a limit to the front, and returns where they end. It counts by the sign
   * of a difference, since a processor cannot foresee the outcome of a comparison.
   */
  private static int gatherBelow(double limit, double[] values, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      end += (int) (Double.doubleToRawLongBits(value - limit) >>> (Long.SIZE - 1));
    }
    return end;
  }
}
