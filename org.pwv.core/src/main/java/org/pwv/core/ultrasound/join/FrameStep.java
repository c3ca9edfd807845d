package org.pwv.core.ultrasound.join;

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

  /** Echoes are brighter than this, and the background of a capture is not. */
  private static final int FAINT = 20;

  /** A ruler is drawn brighter than this. */
  private static final int INK = 70;

  /** Noise and flicker change a pixel by less than this. */
  private static final int CHANGE = 50;

  /** JPEG carries a change in the strip this far beyond its edge. */
  private static final int RINGING = 2;

  /** A new scale moves more than this share of the ink, though some ticks stay. */
  private static final double RELABELLED_SHARE = 0.15;

  /** A ruler inks less of its side than this, and a panel more. */
  private static final double RULER_INK_SHARE = 0.25;

  /** What reaches along more than this share of the strip is no single label. */
  private static final double LONG_SHARE = 0.4;

  /** A ruler has at least this many. */
  private static final int LEAST_LABELS = 3;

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
    if (side.isEmpty() || !changesAnywhere(before, after, side)) {
      return false;
    }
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
    return changed > RELABELLED_SHARE * inked
        && inked < RULER_INK_SHARE * side.width() * rows
        && Runs.of(rows, y -> changedRows[y], 2).size() >= LEAST_LABELS
        && Runs.longest(rows, y -> changedRows[y], rows).size() > LONG_SHARE * rows;
  }

  private static boolean changesAnywhere(Raster before, Raster after, Box side) {
    int[] was = before.rgb();
    int[] is = after.rgb();
    for (int y = side.top(); y < side.bottom(); y++) {
      int end = y * before.width() + side.right();
      for (int at = end - side.width(); at < end; at++) {
        if (was[at] != is[at] && Math.abs(Raster.luma(is[at]) - Raster.luma(was[at])) > CHANGE) {
          return true;
        }
      }
    }
    return false;
  }

  /** The strip may overhang its region, and a sector may stand beside it. */
  private static boolean isEchoes(Raster picture, Box side, int x) {
    int lit = 0;
    for (int y = side.top(); y < side.bottom(); y++) {
      lit += Raster.luma(picture.at(x, y)) > FAINT ? 1 : 0;
    }
    return lit > LONG_SHARE * side.height();
  }
}
