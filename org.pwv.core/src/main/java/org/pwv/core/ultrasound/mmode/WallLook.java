package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;

/**
 * The edges across a wall, from just inside the lumen outward. A leaflet may have as sharp an edge
 * as the wall, but it lacks those that lie behind.
 *
 * @param above the rows that it reaches above the wall's inner edge
 * @param edges downward, as {@link CoarseEchoes#edges} gives them, less their level for no edge
 */
record WallLook(int above, double[] edges) {
  /** Enough to reach the other side of most walls. */
  private static final int ECHOES_OUTSIDE = 4;

  /** The median look along a path on an image of edges. */
  static WallLook along(CoarseEchoes image, Wall wall, double[] path) {
    int above = above(image, wall);
    return of(above, image.profile(path, -above, rows(image), 0.5));
  }

  /** The look in one column. */
  static WallLook at(CoarseEchoes image, Wall wall, int column, double row) {
    int above = above(image, wall);
    double[] levels = new double[rows(image)];
    Arrays.setAll(levels, i -> image.between(column, row - above + i));
    return of(above, levels);
  }

  private static WallLook of(int above, double[] levels) {
    return new WallLook(above, Arrays.stream(levels).map(v -> v - CoarseEchoes.NO_EDGE).toArray());
  }

  private static int above(CoarseEchoes image, Wall wall) {
    return image.echoRows() * (wall == Wall.NEAR ? ECHOES_OUTSIDE : 1);
  }

  private static int rows(CoarseEchoes image) {
    return image.echoRows() * (ECHOES_OUTSIDE + 1) + 1;
  }

  /** What it matches itself by. */
  double energy() {
    return Numbers.sumOfSquares(edges);
  }

  /** Adds a multiple of its match at each row of some gains, whose middle one lies on a guide. */
  void addMatches(CoarseEchoes image, int column, double guide, double multiple, int[] gains) {
    double top = guide - (gains.length - 1) / 2.0 - above;
    int first = (int) Math.floor(top);
    double share = top - first;
    double[] values = new double[gains.length + edges.length - 1];
    int upper = image.at(column, first);
    for (int i = 0; i < values.length; i++) {
      int lower = image.at(column, first + i + 1);
      values[i] = upper + share * (lower - upper) - CoarseEchoes.NO_EDGE;
      upper = lower;
    }
    for (int shift = 0; shift < gains.length; shift++) {
      double match = 0;
      for (int i = 0; i < edges.length; i++) {
        match += edges[i] * values[shift + i];
      }
      gains[shift] += (int) (multiple * match);
    }
  }
}
