package org.pwv.core.ultrasound.find;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;

/** Finds the strip on a screen that does not say where it is. */
public final class StripFinder {
  /** An axis stands this near a side of the strip, with its ticks between. */
  private static final double AXIS_ZONE = 0.03;

  /** An axis is bright along this much of the strip's height, and the columns beside it not. */
  private static final double AXIS_SHARE = 0.8;

  private final Box screen;
  private final DrawnMarks ink;

  /** The screen is the part of the picture that {@link PageMargin#screenIn} gives. */
  public StripFinder(Raster picture, Box screen) {
    this.screen = screen;
    ink = new DrawnMarks(screen.of(picture));
  }

  /** A spectrum with a ruled baseline, which no other picture is mistaken for. */
  public Optional<Box> findRuledSpectrum() {
    return new SpectrumFinder(ink).byBaseline().map(this::inPicture);
  }

  public Optional<Box> find(Mode mode) {
    if (mode == Mode.M_MODE) {
      return new MModeFinder(ink).find().map(this::inPicture);
    }
    var finder = new SpectrumFinder(ink);
    return finder.byBaseline().or(finder::byAnyInk).map(this::inPicture);
  }

  /** Whether less than half of a box is as bright as letters are. */
  public boolean isMostlyDark(Box box) {
    long bright = 0;
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        bright += ink.level(x - screen.left(), y - screen.top()) > DrawnMarks.BRIGHT ? 1 : 0;
      }
    }
    return 2 * bright < (long) box.width() * box.height();
  }

  private Box inPicture(Box box) {
    int zone = (int) (AXIS_ZONE * box.width());
    int left =
        IntStream.range(box.left(), box.left() + zone)
            .filter(x -> isAxis(box, x, 1))
            .max()
            .orElse(box.left() - 1);
    int right =
        IntStream.range(box.right() - zone, box.right())
            .filter(x -> isAxis(box, x, -1))
            .min()
            .orElse(box.right());
    return Box.at(
        screen.left() + left + 1, screen.top() + box.top(), right - left - 1, box.height());
  }

  private boolean isAxis(Box box, int x, int inward) {
    int inside = x + inward * ink.solidReach();
    long brighter =
        IntStream.range(box.top(), box.bottom())
            .filter(y -> ink.level(x, y) > ink.level(inside, y) + DrawnMarks.LIT)
            .count();
    return brighter > AXIS_SHARE * box.height();
  }
}
