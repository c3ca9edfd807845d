package org.pwv.core.ultrasound.mmode.spaces;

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

  /** A processor adds to this many sums in the time that one takes. */
  private static final int AT_ONCE = 4;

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
    double[] values = new double[gains.length + edges.length + AT_ONCE];
    interpolate(image.columns()[column], first, share, values);
    for (int shift = 0; shift < gains.length; shift += AT_ONCE) {
      addFourMatches(values, shift, multiple, gains);
    }
  }

  /** The edges from a row on, a share of a row lower, held level beyond the top and bottom. */
  private static void interpolate(int[] levels, int first, double share, double[] values) {
    int upper = levels[Math.max(0, Math.min(levels.length - 1, first))];
    for (int i = 0; i < values.length; i++) {
      int lower = levels[Math.max(0, Math.min(levels.length - 1, first + i + 1))];
      values[i] = upper + share * (lower - upper) - CoarseEchoes.NO_EDGE;
      upper = lower;
    }
  }

  private void addFourMatches(double[] values, int shift, double multiple, int[] gains) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < edges.length; i++) {
      first += edges[i] * values[shift + i];
      second += edges[i] * values[shift + i + 1];
      third += edges[i] * values[shift + i + 2];
      fourth += edges[i] * values[shift + i + 3];
    }
    add(gains, shift, multiple * first);
    add(gains, shift + 1, multiple * second);
    add(gains, shift + 2, multiple * third);
    add(gains, shift + 3, multiple * fourth);
  }

  private static void add(int[] gains, int row, double gain) {
    if (row < gains.length) {
      gains[row] += (int) gain;
    }
  }
}
