package org.pwv.core.ultrasound.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Colours;
import org.pwv.core.ultrasound.screen.Runs;

/** Finds the long, straight, thin lines of a screen, of which one may be a baseline. */
final class RuledLines {
  /** A line differs from the rows beside it by more than this, in some colour channel. */
  private static final int LINE_CONTRAST = 16;

  /** Along itself it changes less than this, and speckle more. */
  private static final int LINE_EVENNESS = 12;

  /** Compression and the flow behind it tint a line by up to this much. */
  private static final int LINE_TINT = 40;

  /** Flow of the line's own brightness may hide the rest. */
  private static final double LEAST_SEEN_SHARE = 0.35;

  /** The narrowest strip is one beside a sector, and takes over a third of the screen. */
  private static final double LEAST_WIDTH_SHARE = 0.35;

  /** A tick is shorter than this part of the screen; a trace that lies on the line is longer. */
  private static final int TICKS_A_SCREEN = 32;

  /** A label is lower than this part of the screen. */
  private static final int LABELS_A_SCREEN = 25;

  /** An ECG leaves its row for more than the rest, in its P, QRS and T waves. */
  private static final double STRAIGHT_SHARE = 0.75;

  record Line(int row, Stretch columns) {}

  private final DrawnMarks ink;

  RuledLines(DrawnMarks ink) {
    this.ink = ink;
  }

  List<Line> find() {
    var found = new ArrayList<Line>();
    int beside = ink.stroke() + 2;
    for (int y = beside; y < ink.height() - beside; y++) {
      boolean[] seen = new boolean[ink.width()];
      int count = 0;
      for (int x = 0; x < ink.width(); x++) {
        int colour = ink.colour(x, y);
        seen[x] =
            (standsOut(x, y, beside) || standsOut(x, y, beside - 1))
                && (Colours.step(colour, ink.colour(Math.max(0, x - beside), y)) < LINE_EVENNESS
                    || Colours.step(colour, ink.colour(Math.min(ink.width() - 1, x + beside), y))
                        < LINE_EVENNESS);
        count += seen[x] ? 1 : 0;
      }
      if (count > LEAST_SEEN_SHARE * LEAST_WIDTH_SHARE * ink.width()) {
        lineAt(y, seen).ifPresent(found::add);
      }
    }
    return found;
  }

  private boolean standsOut(int x, int y, int rows) {
    return Colours.step(ink.colour(x, y), ink.colour(x, y - rows)) > LINE_CONTRAST
        && Colours.step(ink.colour(x, y), ink.colour(x, y + rows)) > LINE_CONTRAST;
  }

  private Optional<Line> lineAt(int y, boolean[] seen) {
    int reach = ink.solidReach();
    Stretch run =
        Runs.longestAcrossBar(ink.width(), x -> seen[x] || ink.isLit(x, y) || isInFlow(x, y));
    int[] colours =
        IntStream.range(run.from(), run.to())
            .filter(x -> seen[x])
            .mapToObj(x -> ink.colour(x, y))
            .sorted(Comparator.comparingInt(Raster::luma))
            .mapToInt(Integer::intValue)
            .toArray();
    if (colours.length <= LEAST_SEEN_SHARE * run.size()) {
      return Optional.empty();
    }
    // Ticks and labels at the ends have another colour, or strokes that are short.
    int own = colours[colours.length / 2];
    IntPredicate isOwn = x -> seen[x] && Colours.step(ink.colour(x, y), own) < LINE_TINT;
    List<Stretch> drawn =
        Stream.concat(
                longParts(run, isOwn, 4 * reach),
                longParts(run, x -> seen[x] && !isOwn.test(x), ink.width() / TICKS_A_SCREEN))
            .toList();
    int from = drawn.stream().mapToInt(Stretch::from).min().orElse(run.from());
    int to = drawn.stream().mapToInt(Stretch::to).max().orElse(run.to());
    // Flow may hide the line's ends. What is parted from them by a gap is a B-mode beside it.
    for (Stretch hidden :
        Runs.of(run.to(), x -> x >= run.from() && (isOwn.test(x) || isInFlow(x, y)), 2 * reach)) {
      if (hidden.to() > from && hidden.from() < to) {
        for (Stretch part :
            longParts(hidden, x -> isOwn.test(x) || isInFlow(x, y), 4 * reach).toList()) {
          from = Math.min(from, part.from());
          to = Math.max(to, part.to());
        }
      }
    }
    var columns = new Stretch(from, to);
    long straight =
        IntStream.range(columns.from(), columns.to())
            .filter(x -> seen[x] || isInFlow(x, y))
            .count();
    return Optional.of(new Line(y, columns))
        .filter(line -> isLong(line, ink) && straight > STRAIGHT_SHARE * columns.size());
  }

  private Stream<Stretch> longParts(Stretch run, IntPredicate holds, int shortest) {
    return Runs.of(run.to(), x -> x >= run.from() && holds.test(x), ink.stroke()).stream()
        .filter(part -> part.size() > shortest);
  }

  /** Whether ink taller than a label stands on the line here, and so may hide it. */
  private boolean isInFlow(int x, int y) {
    int rows = ink.height() / LABELS_A_SCREEN;
    int solid = 0;
    for (int row = y - rows; row <= y + rows; row++) {
      solid += ink.isSolid(x, row) ? 1 : 0;
    }
    return solid > 0.75 * rows;
  }

  static boolean isLong(Line line, DrawnMarks ink) {
    return line.columns().size() > LEAST_WIDTH_SHARE * ink.width();
  }
}
