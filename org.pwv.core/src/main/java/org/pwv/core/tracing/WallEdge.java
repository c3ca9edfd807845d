package org.pwv.core.tracing;

import java.util.Arrays;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;

/** Measures a wall's inner edge, to a fraction of a pixel, beside a path that follows the wall. */
final class WallEdge {
  /** Slow enough to average speckle, and fast enough to follow a wall that fades in systole. */
  private static final SmoothingSpline LEVELS = new SmoothingSpline(3);

  private static final SmoothingSpline GUIDE = new SmoothingSpline(12);

  /** Below this share of its usual contrast, the wall has dropped out. */
  private static final double LEAST_CONTRAST_SHARE = 0.25;

  private static final double OUTLIER_SDS = 4;
  private static final double LEAST_OUTLIER_PX = 1;

  private final Echoes echoes;
  private final Strip strip;
  private final int inward;
  private final int reach;

  WallEdge(Echoes echoes, Strip strip, Wall wall, int echoRows) {
    this.echoes = echoes;
    this.strip = strip;
    inward = wall.inward();
    reach = echoRows;
  }

  /**
   * The edge's row in each column, or NaN.
   *
   * @param threshold from 0 at the lumen's brightness to 1 at the wall's
   */
  double[] measure(double[] path, double threshold) {
    double[] first = withoutOutliers(crossings(Edge.smooth(path, strip, GUIDE), threshold));
    if (Numbers.finite(first).length < 3) {
      return first;
    }
    double offset = Numbers.median(Numbers.difference(first, path));
    Arrays.setAll(first, c -> Double.isNaN(first[c]) ? path[c] + offset : first[c]);
    return withoutOutliers(crossings(Edge.smooth(first, strip, GUIDE), threshold));
  }

  private double[] crossings(double[] guide, double threshold) {
    double[] wall = new double[guide.length];
    double[] lumen = new double[guide.length];
    Arrays.setAll(
        wall, c -> Math.max(at(c, guide[c], -reach / 3.0), at(c, guide[c], -2 * reach / 3.0)));
    Arrays.setAll(lumen, c -> Math.min(at(c, guide[c], reach), at(c, guide[c], 2 * reach)));
    double[] wallLevel = Edge.smooth(wall, strip, LEVELS);
    double[] lumenLevel = Edge.smooth(lumen, strip, LEVELS);
    double least = LEAST_CONTRAST_SHARE * Numbers.median(Numbers.difference(wallLevel, lumenLevel));
    double[] rows = new double[guide.length];
    for (int c = 0; c < rows.length; c++) {
      double contrast = wallLevel[c] - lumenLevel[c];
      rows[c] =
          contrast > least && wall[c] - lumenLevel[c] > least
              ? crossing(c, guide[c], lumenLevel[c] + threshold * contrast)
              : Double.NaN;
    }
    return rows;
  }

  /** The place nearest to the guide at which the brightness falls through a level, going inward. */
  private double crossing(int column, double guide, double level) {
    int[] values = echoes.column(column);
    int centre = (int) Math.round(guide);
    double nearest = Double.NaN;
    for (int row = Math.max(1, centre - reach);
        row <= Math.min(values.length - 2, centre + reach);
        row++) {
      int outer = values[row];
      int inner = values[row + inward];
      if (outer >= level
          && inner < level
          && !echoes.isHidden(column, row)
          && !echoes.isHidden(column, row + inward)) {
        double place = row + inward * (outer - level) / (outer - inner);
        if (Double.isNaN(nearest) || Math.abs(place - guide) < Math.abs(nearest - guide)) {
          nearest = place;
        }
      }
    }
    return nearest;
  }

  private double at(int column, double guide, double rowsInward) {
    int[] values = echoes.column(column);
    double place = Math.max(0, Math.min(values.length - 1.001, guide + inward * rowsInward));
    int row = (int) place;
    return values[row] + (place - row) * (values[row + 1] - values[row]);
  }

  private double[] withoutOutliers(double[] rows) {
    double[] residuals = Numbers.difference(rows, Edge.smooth(rows, strip, GUIDE));
    double limit = Math.max(LEAST_OUTLIER_PX, OUTLIER_SDS * Numbers.robustSd(residuals));
    double[] kept = new double[rows.length];
    Arrays.setAll(kept, c -> Math.abs(residuals[c]) <= limit ? rows[c] : Double.NaN);
    return kept;
  }
}
