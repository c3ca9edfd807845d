package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.Wall;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.Edge;

/** Measures a wall's inner edge, to a fraction of a pixel, beside a path that follows the wall. */
final class WallEdge {
  /** Slow enough to average speckle, and fast enough to follow a wall that fades in systole. */
  private static final double LEVELS_HZ_AT_REST = 5;

  /** A wall's thickness is taken to hold through a systole. */
  private static final double THICKNESS_HZ_AT_REST = 1;

  /** Keeps the swing of a wall, and none of its speckle. */
  private static final double GUIDE_HZ_AT_REST = 12;

  /** Follows the sharpest foot to within a pixel, so that none of its points is an outlier. */
  private static final double OUTLIER_HZ_AT_REST = 20;

  /**
   * Another edge of the wall may give the movement, unless it scatters this much more than the
   * wall.
   */
  private static final double MOST_LAYER_SCATTER = 1.5;

  /** Below this share of its usual contrast, the wall has dropped out. */
  private static final double LEAST_CONTRAST_SHARE = 0.25;

  /** An edge that is seen this often is as good as one that is always seen. */
  private static final double LEAST_SEEN_SHARE = 0.95;

  /** Normal noise passes this once in 15,000 columns; the floor spares a noiseless edge. */
  private static final double OUTLIER_SDS = 4;

  private static final double LEAST_OUTLIER_PX = 1;

  /** Distances inward from the edge, in thicknesses of an echo. */
  private static final double[] IN_WALL = {-0.5, -1, -1.6};

  private static final double[] IN_LUMEN = {1, 2};

  /** For each column: about where the edge is, and the brightness on each side of it. */
  private record Across(double[] guide, double echoRows, double[] wall, double[] lumen) {}

  private final Echoes echoes;
  private final Strip strip;
  private final Wall wall;
  private final double systoleS;
  private final int inward;
  private final SmoothingSpline levelSpline;
  private final SmoothingSpline guideSpline;
  private final SmoothingSpline thicknessSpline;
  private final SmoothingSpline outlierSpline;

  WallEdge(Echoes echoes, Strip strip, Wall wall, double systoleS) {
    this.echoes = echoes;
    this.strip = strip;
    this.wall = wall;
    this.systoleS = systoleS;
    inward = wall.inward();
    double tempo = BeatClock.RESTING_SYSTOLE_S / systoleS;
    levelSpline = new SmoothingSpline(LEVELS_HZ_AT_REST * tempo);
    thicknessSpline = new SmoothingSpline(THICKNESS_HZ_AT_REST * tempo);
    guideSpline = new SmoothingSpline(GUIDE_HZ_AT_REST * tempo);
    outlierSpline = new SmoothingSpline(OUTLIER_HZ_AT_REST * tempo);
  }

  /**
   * The edge's row in each column, or NaN.
   *
   * @param threshold from 0 at the lumen's brightness to 1 at the wall's
   */
  double[] measure(double[] path, WallLining lining, double threshold) {
    double[] body = Edge.smooth(path, strip, guideSpline);
    double[] main = edge(body, lining.echoRows(), threshold);
    double[] inner = lining.hasInnerLayer() ? ofLayer(body, main, lining, threshold) : main;
    if (seen(inner) >= LEAST_SEEN_SHARE * body.length) {
      return inner;
    }
    // A leaflet that lies against the wall hides its inner edge, but its other side moves alike.
    double[] outer =
        new WallEdge(echoes, strip, wall.opposite(), systoleS)
            .edge(
                shifted(body, -inward * lining.outwardRows()),
                lining.echoRows(),
                WallTracer.HALF_WAY);
    double shift = Numbers.median(Numbers.difference(inner, outer));
    return LEAST_SEEN_SHARE * seen(outer) > seen(inner)
            && Double.isFinite(shift)
            && scatter(outer, body) <= MOST_LAYER_SCATTER * scatter(inner, body)
        ? shifted(outer, shift)
        : filled(inner, outer);
  }

  /** An edge whose gaps are filled from another, at the distance that they keep around each gap. */
  private double[] filled(double[] rows, double[] other) {
    double[] apart = Edge.smooth(Numbers.difference(rows, other), strip, thicknessSpline);
    double[] filled = new double[rows.length];
    Arrays.setAll(filled, c -> Double.isNaN(rows[c]) ? other[c] + apart[c] : rows[c]);
    return withoutOutliers(filled);
  }

  private static int seen(double[] rows) {
    return Numbers.finite(rows).length;
  }

  /**
   * The edge of the innermost layer, which takes its movement from the main echo if it is faint.
   */
  private double[] ofLayer(double[] body, double[] main, WallLining lining, double threshold) {
    double[] place = shifted(body, inward * lining.inwardRows());
    double[] layer = edge(place, lining.thicknessRows() / -IN_WALL[IN_WALL.length - 1], threshold);
    boolean isSeen = seen(layer) >= LEAST_SEEN_SHARE * seen(main);
    return isSeen && scatter(layer, body) <= MOST_LAYER_SCATTER * scatter(main, body)
        ? layer
        : shifted(main, Numbers.median(Numbers.difference(isSeen ? layer : place, main)));
  }

  private static double scatter(double[] rows, double[] body) {
    return Numbers.sd(Numbers.difference(rows, body));
  }

  private static double[] shifted(double[] rows, double shift) {
    return Double.isNaN(shift) ? rows : Arrays.stream(rows).map(row -> row + shift).toArray();
  }

  private double[] edge(double[] body, double echoRows, double threshold) {
    double[] first = crossings(across(body, echoRows), threshold);
    Across across =
        across(shifted(body, Numbers.median(Numbers.difference(first, body))), echoRows);
    return withoutOutliers(crossings(across, threshold));
  }

  private Across across(double[] guide, double echoRows) {
    return new Across(
        guide,
        echoRows,
        level(guide, echoRows, IN_WALL, Math::max),
        level(guide, echoRows, IN_LUMEN, Math::min));
  }

  /**
   * The extreme among the brightnesses at several distances, each first smoothed along the wall.
   */
  private double[] level(
      double[] guide, double echoRows, double[] echoesInward, DoubleBinaryOperator extreme) {
    double[] level = new double[guide.length];
    for (int i = 0; i < echoesInward.length; i++) {
      double rowsInward = echoesInward[i] * echoRows;
      double[] values = new double[guide.length];
      Arrays.setAll(values, c -> at(c, guide[c], rowsInward));
      double[] smoothed = Edge.smooth(values, strip, levelSpline);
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
    int reach = (int) Math.max(2, Math.round(across.echoRows));
    double[] rows = new double[guide.length];
    for (int c = 0; c < rows.length; c++) {
      double contrast = wallLevel[c] - lumenLevel[c];
      rows[c] =
          contrast > least
              ? crossing(c, guide[c], reach, lumenLevel[c] + threshold * contrast)
              : Double.NaN;
    }
    return rows;
  }

  /** The place nearest to the guide at which the brightness falls through a level, going inward. */
  private double crossing(int column, double guide, int reach, double level) {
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
    double[] residuals = Numbers.difference(rows, Edge.smooth(rows, strip, outlierSpline));
    double limit = Math.max(LEAST_OUTLIER_PX, OUTLIER_SDS * Numbers.robustSd(residuals));
    double[] kept = new double[rows.length];
    Arrays.setAll(kept, c -> Math.abs(residuals[c]) <= limit ? rows[c] : Double.NaN);
    return kept;
  }
}
