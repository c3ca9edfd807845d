package org.pwv.core.ultrasound.mmode.spaces;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;

/** What lies between two borders, each a row for every column of a coarse image. */
public record Space(double[] near, double[] far, double top, double bottom) {
  /** Beside a wall, this share of the width may hold its intima or its other layers. */
  public static final double LINING_SHARE = 0.16;

  /** A root's far wall and the atrium's own may lie this share of the width apart. */
  private static final double LAYERS_SHARE = 0.22;

  /** A leaflet crosses more than this share of the lumen in two columns, and no wall does. */
  private static final double OPENING_SHARE = 0.13;

  /** Borders closer than this share of the width are one wall. */
  private static final double SAME_WALL_SHARE = 0.12;

  public static Space between(double[] near, double[] far) {
    return new Space(near, far, Numbers.mean(near), Numbers.mean(far));
  }

  public double[] border(Wall wall) {
    return wall == Wall.NEAR ? near : far;
  }

  public Space with(Wall wall, double[] border) {
    return wall == Wall.NEAR ? between(border, far) : between(near, border);
  }

  public double width() {
    return bottom - top;
  }

  public double[] middles() {
    double[] middles = new double[near.length];
    Arrays.setAll(middles, c -> (near[c] + far[c]) / 2);
    return middles;
  }

  public double[] widths() {
    return Numbers.difference(far, near);
  }

  /**
   * Whether a path through a mean beat could be a third wall: it keeps clear of both walls and
   * their layers but for a moment, and never flies across as a leaflet does.
   */
  boolean isDividedBy(double[] path) {
    double[] shares = new double[path.length];
    Arrays.setAll(shares, c -> (path[c] - near[c]) / (far[c] - near[c]));
    int astray = 0;
    for (int c = 0; c < shares.length; c++) {
      astray += shares[c] > LINING_SHARE && shares[c] < 1 - LAYERS_SHARE ? 0 : 1;
      if (Math.abs(shares[(c + 2) % shares.length] - shares[c]) > OPENING_SHARE) {
        return false;
      }
    }
    return astray < path.length / 8;
  }

  boolean hasWallsOf(Space other) {
    double reach = SAME_WALL_SHARE * Math.min(width(), other.width());
    return Math.abs(top - other.top) < reach && Math.abs(bottom - other.bottom) < reach;
  }

  /** The rows that both hold, as a share of the wider; negative for the gap between them. */
  public double overlap(Space other) {
    return (Math.min(bottom, other.bottom) - Math.max(top, other.top))
        / Math.max(width(), other.width());
  }
}
