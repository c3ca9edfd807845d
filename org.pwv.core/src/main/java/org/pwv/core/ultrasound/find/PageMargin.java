package org.pwv.core.ultrasound.find;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/** The light page, slide or window around a screen that was copied out of a document. */
public final class PageMargin {
  /** A scanner's own background is never this light. */
  private static final int DARKEST_PAPER = 128;

  /** JPEG and scanning vary plain paper by this many grey levels. */
  private static final int PAPER_SPREAD = 16;

  /** A side of the picture is paper when nearly all of it is; the screen may reach its ends. */
  private static final double PLAIN_SHARE = 0.9;

  /** A caption inks less than half of its row, and a screen all of it. */
  private static final double SCREEN_SHARE = 0.5;

  /** The edge of the screen is blurred into the paper over this many pixels. */
  private static final int BLURRED_EDGE = 2;

  private PageMargin() {}

  /** The screen within a picture: all of it, where there is no page. */
  public static Box screenIn(Raster picture) {
    Box all = Box.ofSize(picture.width(), picture.height());
    OptionalInt paper =
        Stream.of(
                all.withRows(0, 1),
                all.withRows(all.bottom() - 1, all.bottom()),
                all.withColumns(0, 1),
                all.withColumns(all.right() - 1, all.right()))
            .flatMapToInt(side -> paperLevel(side.of(picture)).stream())
            .max();
    if (paper.isEmpty()) {
      return all;
    }
    double[] inRow = new double[all.height()];
    double[] inColumn = new double[all.width()];
    for (int at = 0; at < picture.rgb().length; at++) {
      if (Math.abs(Raster.luma(picture.rgb()[at]) - paper.getAsInt()) > PAPER_SPREAD) {
        inRow[at / all.width()]++;
        inColumn[at % all.width()]++;
      }
    }
    Stretch rows = covered(inRow);
    Stretch columns = covered(inColumn);
    var screen = new Box(columns.from(), rows.from(), columns.to(), rows.to());
    return screen.isEmpty() ? all : screen;
  }

  private static OptionalInt paperLevel(Raster side) {
    int[] levels = Arrays.stream(side.rgb()).map(Raster::luma).sorted().toArray();
    int level = levels[levels.length / 2];
    long plain = IntStream.of(levels).filter(v -> Math.abs(v - level) <= PAPER_SPREAD).count();
    return level > DARKEST_PAPER && plain > PLAIN_SHARE * levels.length
        ? OptionalInt.of(level)
        : OptionalInt.empty();
  }

  /** A white echo may cross the screen, so thick stretches count as one; a page's rule is thin. */
  private static Stretch covered(double[] counts) {
    double least = SCREEN_SHARE * Numbers.max(counts);
    int size = counts.length;
    var thick =
        Runs.of(size, i -> counts[i] > least, 0).stream()
            .filter(run -> run.size() > size / 25)
            .toList();
    if (thick.isEmpty()) {
      return new Stretch(0, 0);
    }
    int from = thick.get(0).from();
    int to = thick.get(thick.size() - 1).to();
    return new Stretch(from > 0 ? from + BLURRED_EDGE : 0, to < size ? to - BLURRED_EDGE : size);
  }
}
