package org.pwv.core.ultrasound.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The expected totals come from trying every path. */
class BestPathTest {
  private static final int ROWS = 5;
  private static final int STEP_COST = 3;

  @Test
  void aGlidingPathIsTheBestOfAll() {
    var random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      int[][] gains = new int[6][];
      Arrays.setAll(gains, column -> random.ints(ROWS, 0, 40).toArray());
      int[] path =
          BestPath.gliding(
              Arrays.stream(gains).map(int[]::clone).toArray(int[][]::new), STEP_COST, ROWS - 1);

      assertThat(total(gains, path)).isEqualTo(best(gains, new int[gains.length], 0));
    }
  }

  private static int best(int[][] gains, int[] path, int column) {
    if (column == path.length) {
      return total(gains, path);
    }
    int best = Integer.MIN_VALUE;
    for (int row = 0; row < ROWS; row++) {
      path[column] = row;
      best = Math.max(best, best(gains, path, column + 1));
    }
    return best;
  }

  private static int total(int[][] gains, int[] path) {
    int total = gains[0][path[0]];
    for (int c = 1; c < path.length; c++) {
      total += gains[c][path[c]] - STEP_COST * (path[c] - path[c - 1]) * (path[c] - path[c - 1]);
    }
    return total;
  }
}
