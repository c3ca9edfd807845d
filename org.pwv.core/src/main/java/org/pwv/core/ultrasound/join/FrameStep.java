package org.pwv.core.ultrasound.join;

import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * What was seen between two frames that the joiner compared.
 *
 * @param speed columns in a second, or in a frame where there is no clock; NaN across a break
 * @param screenShare how much of the screen is new
 * @param relabelled whether the ticks and numbers beside the strip changed
 */
public record FrameStep(
    int fromFrame,
    int toFrame,
    double speed,
    double screenShare,
    boolean relabelled,
    boolean fullScreens,
    double[] profileBefore,
    double[] profileAfter) {
  private static final int FAINT = 20;
  private static final int INK = 70;
  private static final int CHANGE = 50;

  /** JPEG carries a change in the strip this far beyond its edge. */
  private static final int RINGING = 2;

  static FrameStep of(Frame before, Frame after, double speed, int advance, boolean fullScreens) {
    Box data = before.data();
    Box left = data.withColumns(0, data.left() - RINGING);
    Box right = data.withColumns(data.right() + RINGING, before.picture().width());
    return new FrameStep(
        before.index(),
        after.index(),
        speed,
        (double) advance / data.width(),
        isRelabelled(before.picture(), after.picture(), left)
            || isRelabelled(before.picture(), after.picture(), right),
        fullScreens,
        before.depthProfile(),
        after.depthProfile());
  }

  public boolean isBreak() {
    return Double.isNaN(speed);
  }

  /** A ruler is sparse ink that changes all along its length; a heart rate changes in one place. */
  private static boolean isRelabelled(Raster before, Raster after, Box side) {
    int inked = 0;
    int changed = 0;
    boolean[] changedRows = new boolean[side.height()];
    for (int x = side.left(); x < side.right(); x++) {
      if (isEchoes(after, side, x)) {
        continue;
      }
      for (int y = side.top(); y < side.bottom(); y++) {
        int was = Raster.luma(before.at(x, y));
        int is = Raster.luma(after.at(x, y));
        inked += Math.max(was, is) > INK ? 1 : 0;
        if (Math.abs(is - was) > CHANGE) {
          changed++;
          changedRows[y - side.top()] = true;
        }
      }
    }
    int rows = side.height();
    return changed > 0.15 * inked
        && inked < 0.25 * side.width() * rows
        && Runs.of(rows, y -> changedRows[y], 2).size() >= 3
        && Runs.longest(rows, y -> changedRows[y], rows).size() > 0.4 * rows;
  }

  /** The strip may overhang its region, and a sector may stand beside it. */
  private static boolean isEchoes(Raster picture, Box side, int x) {
    long lit =
        IntStream.range(side.top(), side.bottom())
            .filter(y -> Raster.luma(picture.at(x, y)) > FAINT)
            .count();
    return lit > 0.4 * side.height();
  }
}
