package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.Edge;

/** Measures a wall's inner edge, to a fraction of a pixel, beside a path that follows the wall. */
final class WallEdge {
  /** Slow enough to average speckle, and fast enough to follow a wall that fades in systole. */
  private static final SmoothingSpline LEVELS = new SmoothingSpline(5);

  private static final SmoothingSpline GUIDE = new SmoothingSpline(12);

  /** Below this share of its usual contrast, the wall has dropped out. */
  private static final double LEAST_CONTRAST_SHARE = 0.25;

  /** How far the path itself wanders, in thicknesses of an echo. */
  private static final double PATH_ERROR = 0.2;

  /** A level must find the edge nearly as often as the threshold does. */
  private static final double LEAST_SEEN_SHARE = 0.95;

  private static final double OUTLIER_SDS = 4;
  private static final double LEAST_OUTLIER_PX = 1;

  /** Distances inward from the edge, in thicknesses of an echo. */
  private static final double[] IN_WALL = {-0.5, -1, -1.6};

  private static final double[] IN_LUMEN = {1, 2};

  /** For each column: about where the edge is, and the brightness on each side of it. */
  private record Across(double[] guide, double[] wall, double[] lumen) {}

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
    double[] body = Edge.smooth(path, strip, GUIDE);
    double offset = Numbers.median(Numbers.difference(crossings(across(body), threshold), body));
    Across across =
        across(Arrays.stream(body).map(row -> row + (Double.isNaN(offset) ? 0 : offset)).toArray());
    double[] atThreshold = withoutOutliers(crossings(across, threshold));
    double[] steadiest = steadiest(across, threshold, atThreshold);
    double shift = Numbers.median(Numbers.difference(atThreshold, steadiest));
    return Arrays.stream(steadiest).map(row -> row + shift).toArray();
  }

  /**
   * Speckle shifts the foot of an echo least, so the movement comes from the lowest level that
   * keeps to the wall's body. Where haze or a faint layer leads them all astray, from the closest.
   */
  private double[] steadiest(Across across, double threshold, double[] atThreshold) {
    double[] closest = atThreshold;
    double least = Double.POSITIVE_INFINITY;
    for (double level :
        new double[] {
          0.2 * threshold, 0.4 * threshold, 0.7 * threshold, threshold, (1 + threshold) / 2
        }) {
      double[] rows = level == threshold ? atThreshold : withoutOutliers(crossings(across, level));
      if (Numbers.finite(rows).length >= LEAST_SEEN_SHARE * Numbers.finite(atThreshold).length) {
        double straying =
            Numbers.sd(Numbers.difference(Edge.smooth(rows, strip, GUIDE), across.guide));
        if (straying <= PATH_ERROR * reach) {
          return rows;
        }
        if (straying < least) {
          closest = rows;
          least = straying;
        }
      }
    }
    return closest;
  }

  private Across across(double[] guide) {
    return new Across(guide, level(guide, IN_WALL, Math::max), level(guide, IN_LUMEN, Math::min));
  }

  /**
   * The extreme among the brightnesses at several distances, each first smoothed along the wall.
   */
  private double[] level(double[] guide, double[] echoesInward, DoubleBinaryOperator extreme) {
    double[] level = new double[guide.length];
    for (int i = 0; i < echoesInward.length; i++) {
      double rowsInward = echoesInward[i] * reach;
      double[] values = new double[guide.length];
      Arrays.setAll(values, c -> at(c, guide[c], rowsInward));
      double[] smoothed = Edge.smooth(values, strip, LEVELS);
      for (int c = 0; c < level.length; c++) {
        level[c] = i == 0 ? smoothed[c] : extreme.applyAsDouble(level[c], smoothed[c]);
      }
    }
    return level;
  }

  private double[] crossings(Across across, double threshold) {

    double[] wallLevel = across.wall;
    double[] lumenLevel = across.lumen;
    double[] guide = across.guide;
    double least = LEAST_CONTRAST_SHARE * Numbers.median(Numbers.difference(wallLevel, lumenLevel));
    double[] rows = new double[guide.length];
    for (int c = 0; c < rows.length; c++) {
      double contrast = wallLevel[c] - lumenLevel[c];
      rows[c] =
          contrast > least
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
