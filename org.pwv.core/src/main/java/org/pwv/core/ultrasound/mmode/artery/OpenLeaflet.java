package org.pwv.core.ultrasound.mmode.artery;

import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.MeanBeat;
import org.pwv.core.ultrasound.mmode.spaces.Space;
import org.pwv.core.ultrasound.mmode.spaces.Wall;

/**
 * Moves a border of the mean beat off an open leaflet that lies against its wall. A root does not
 * narrow while its valve is open, so a border that steps inward then has left the wall.
 */
public final class OpenLeaflet {
  /** The valve is shut until the first, and again from the second, in systoles from the R peak. */
  private static final double OPENS_SYSTOLES = 0.08;

  private static final double SHUT_SYSTOLES = 1.1;

  /** The thinnest leaflet narrows the lumen by more than this share, and a path's error by less. */
  private static final double LEAST_STEP_SHARE = 0.05;

  private OpenLeaflet() {}

  /** The root with the stepping border laid parallel to the other one while the valve is open. */
  public static Optional<Space> leftOut(Space root, MeanBeat mean, BeatClock clock) {
    double columnsInSystole = clock.systoleS() / mean.image().stepS();
    double start = mean.startS(clock) / mean.image().stepS();
    int size = root.near().length;
    int opens = (int) (start + OPENS_SYSTOLES * columnsInSystole);
    int open = (int) Math.min(size - 1, (SHUT_SYSTOLES - OPENS_SYSTOLES) * columnsInSystole + 1);
    double[] widths = from(opens, root.widths());
    double deepestStep = 0;
    for (int c = 1; c < open; c++) {
      double straight = widths[0] + (widths[open] - widths[0]) * c / open;
      deepestStep = Math.max(deepestStep, straight - widths[c]);
    }
    if (deepestStep < LEAST_STEP_SHARE * widths[0]) {
      return Optional.empty();
    }
    Wall wall =
        roughness(from(opens, root.near()), open) > roughness(from(opens, root.far()), open)
            ? Wall.NEAR
            : Wall.FAR;
    double[] border = root.border(wall).clone();
    for (int c = 1; c < open; c++) {
      // Most of the widening comes in the first half of ejection.
      double least = widths[0] + Math.min(1, 2.0 * c / open) * (widths[open] - widths[0]);
      border[(opens + c) % size] -= wall.inward() * Math.max(0, least - widths[c]);
    }
    return Optional.of(root.with(wall, border));
  }

  private static double[] from(int column, double[] beat) {
    double[] turned = new double[beat.length];
    Arrays.setAll(turned, c -> beat[(column + c) % beat.length]);
    return turned;
  }

  private static double roughness(double[] path, int end) {
    double[] bends = new double[Math.max(0, end - 1)];
    Arrays.setAll(bends, c -> path[c] - 2 * path[c + 1] + path[c + 2]);
    return Numbers.sumOfSquares(bends);
  }
}
