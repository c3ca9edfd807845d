package org.pwv.core.ultrasound.find;

import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.imaging.Box;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * The sides of a spectrum by its noise floor. Where there is one, it tells them better than a
 * baseline that traces, ticks and labels lie on.
 */
final class FloorSides {
  /** The least that lossless pictures show of a noise floor, in grey levels. */
  private static final int FAINT = 2;

  /** Nine columns in ten have ink in more than this share of their rows; a ruler's have less. */
  private static final double LEAST_INKED_SHARE = 0.2;

  /** In a B-mode beside the strip, the steps down outweigh those across by this. */
  private static final double LAYERED = 1.15;

  /** The floor must lie along this much of the line. */
  private static final double LEAST_OVERLAP = 0.85;

  private final DrawnMarks ink;
  private final Box box;

  /** The box is the strip as far as it is known. */
  FloorSides(DrawnMarks ink, Box box) {
    this.ink = ink;
    this.box = box;
  }

  Optional<Stretch> find() {
    return above(FAINT).or(() -> above(DrawnMarks.LIT));
  }

  private Optional<Stretch> above(int level) {
    // A floor fills both halves of a column, and a panel or a colour bar only one.
    int middle = (box.top() + box.bottom()) / 2;
    double[] upper = inkedShares(box.top(), middle, level);
    double[] lower = inkedShares(middle, box.bottom(), level);
    double[] inked = new double[ink.width()];
    Arrays.setAll(inked, x -> Math.min(upper[x], lower[x]));
    double quiet = Numbers.quantile(new Stretch(box.left(), box.right()).of(inked), 0.1);
    double beside = Math.min(inked[0], inked[inked.length - 1]);
    if (!(quiet > LEAST_INKED_SHARE && beside < quiet / 4)) {
      return Optional.empty();
    }
    Stretch floor = Runs.longestAcrossBar(inked.length, x -> inked[x] > (quiet + beside) / 2, 0);
    int shared = Math.min(floor.to(), box.right()) - Math.max(floor.from(), box.left());
    return shared > LEAST_OVERLAP * box.width()
        ? Optional.of(
            new Stretch(
                keepsSide(floor.from(), box.left()) ? box.left() : floor.from(),
                keepsSide(box.right(), floor.to()) ? box.right() : floor.to()))
        : Optional.empty();
  }

  private double[] inkedShares(int top, int bottom, int level) {
    double[] shares = new double[ink.width()];
    for (int y = top; y < bottom; y++) {
      for (int x = 0; x < shares.length; x++) {
        shares[x] += ink.level(x, y) > level ? 1.0 / (bottom - top) : 0;
      }
    }
    return Filters.median(shares, ink.stroke() + 1);
  }

  /** The line's end stands if the floor's is no more than a tick beyond it, or adds a B-mode. */
  private boolean keepsSide(int fromX, int toX) {
    return (toX - fromX <= 2 * ink.solidReach() && fromX - toX <= ink.solidReach())
        || isLayered(fromX, toX);
  }

  private boolean isLayered(int fromX, int toX) {
    long across = 0;
    long down = 0;
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = fromX; x < toX; x++) {
        across += Math.min(DrawnMarks.LIT, ink.changeAcross(x, y));
        down += Math.min(DrawnMarks.LIT, ink.changeDown(x, y));
      }
    }
    return down > LAYERED * across;
  }
}
