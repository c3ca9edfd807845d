package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.BestPath;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * Follows a wall by its usual look from the lumen outward. A leaflet may have as sharp an edge, but
 * it lacks what lies behind the wall, and nothing inside the lumen is compared.
 */
final class WallTrack {
  private static final int ECHOES_OUTSIDE = 5;
  private static final double FULL_SPEED_COST = 250;

  private WallTrack() {}

  /** The best path within {@code reach} rows of a first guess. */
  static int[] follow(CoarseEchoes image, Wall wall, int[] guess, int reach, Band band) {
    int inside = image.echoRows();
    double[] look = usualLook(image, wall, guess, inside);
    double energy = Arrays.stream(look).map(v -> v * v).sum() + 1;
    int[][] gains = new int[image.size()][image.rows()];
    for (int column = 0; column < gains.length; column++) {
      Arrays.fill(gains[column], BestPath.FORBIDDEN);
      int end = Math.min(image.rows(), guess[column] + reach + 1);
      for (int row = Math.max(0, guess[column] - reach); row < end; row++) {
        double match = 0;
        for (int i = 0; i < look.length; i++) {
          match += look[i] * image.at(column, row + wall.inward() * (inside - i));
        }
        gains[column][row] = band.holds(row) ? (int) (100 * match / energy) : BestPath.FORBIDDEN;
      }
    }
    return image.bestPath(gains, FULL_SPEED_COST);
  }

  /** The median brightness across the wall, less its mean. */
  private static double[] usualLook(CoarseEchoes image, Wall wall, int[] path, int inside) {
    double[] look = new double[inside * (1 + ECHOES_OUTSIDE)];
    for (int i = 0; i < look.length; i++) {
      int[] counts = new int[256];
      for (int column = 0; column < path.length; column++) {
        counts[image.at(column, path[column] + wall.inward() * (inside - i))]++;
      }
      look[i] = Echoes.quantile(counts, 0.5);
    }
    double mean = Numbers.mean(look);
    return Arrays.stream(look).map(v -> v - mean).toArray();
  }
}
