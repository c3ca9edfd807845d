package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;

/**
 * Moves a border of the mean beat off an open leaflet that lies against its wall. A root does not
 * narrow while its valve is open, so a border that steps inward then has left the wall.
 */
final class OpenLeaflet {
  /** The valve is shut until the first, and again from the second, in systoles from the R peak. */
  private static final double OPENS_SYSTOLES = 0.08;

  private static final double SHUT_SYSTOLES = 1.1;

  /** The thinnest leaflet narrows the lumen by more than this share, and a path's error by less. */
  private static final double LEAST_STEP_SHARE = 0.04;

  private OpenLeaflet() {}

  /** The root with the stepping border laid parallel to the other one while the valve is open. */
  static Space leftOut(Space root, MeanBeat mean) {
    double columnsInSystole = mean.clock().systoleS() / mean.image().stepS();
    double[] widths = root.widths();
    int opens = (int) (OPENS_SYSTOLES * columnsInSystole);
    int shut = (int) Math.min(widths.length - 1, SHUT_SYSTOLES * columnsInSystole);
    if (widths[Numbers.argMin(widths, opens, shut + 1)] > (1 - LEAST_STEP_SHARE) * widths[opens]) {
      return root;
    }
    Wall wall = roughness(root.near(), shut) > roughness(root.far(), shut) ? Wall.NEAR : Wall.FAR;
    double[] border = root.border(wall).clone();
    for (int c = opens + 1; c < shut; c++) {
      // Most of the widening comes in the first half of ejection.
      double share = Math.min(1, 2.0 * (c - opens) / (shut - opens));
      double least = widths[opens] + share * (widths[shut] - widths[opens]);
      border[c] -= wall.inward() * Math.max(0, least - widths[c]);
    }
    return root.with(wall, border);
  }

  private static double roughness(double[] path, int end) {
    double[] bends = new double[Math.max(0, end - 1)];
    Arrays.setAll(bends, c -> path[c] - 2 * path[c + 1] + path[c + 2]);
    return Numbers.sumOfSquares(bends);
  }
}
