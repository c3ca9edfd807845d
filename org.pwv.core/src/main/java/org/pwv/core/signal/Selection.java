package org.pwv.core.signal;

import java.util.Arrays;

/** Finds the value of one rank without sorting the others (Hoare's selection). */
final class Selection {
  /** Usual data take about 2 ln(n) rounds. Beyond this, sorting bounds the time. */
  private static final int MOST_ROUNDS = 64;

  private Selection() {}

  /** Reorders finite values so that none before the rank is greater, and none after it less. */
  static void place(double[] values, int rank) {
    int first = 0;
    int last = values.length - 1;
    for (int round = 0; first < last; round++) {
      if (round == MOST_ROUNDS) {
        Arrays.sort(values, first, last + 1);
        return;
      }
      int split = partition(values, first, last);
      if (rank <= split) {
        last = split;
      } else {
        first = split + 1;
      }
    }
  }

  /** Returns the last place of the lower part. Neither part is empty. */
  private static int partition(double[] values, int first, int last) {
    double pivot = values[(first + last) >>> 1];
    int low = first - 1;
    int high = last + 1;
    while (true) {
      do {
        low++;
      } while (values[low] < pivot);
      do {
        high--;
      } while (values[high] > pivot);
      if (low >= high) {
        return high;
      }
      double swapped = values[low];
      values[low] = values[high];
      values[high] = swapped;
    }
  }
}
