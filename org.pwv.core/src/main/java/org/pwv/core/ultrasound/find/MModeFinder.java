package org.pwv.core.ultrasound.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * Finds an M-mode strip: the widest block of echoes with straight sides. A sector's sides slant, a
 * menu has no speckle, and neither reaches both sides of the strip.
 */
final class MModeFinder {
  /** The narrowest strip is one beside a sector, and takes over a third of the screen. */
  private static final double LEAST_WIDTH_SHARE = 0.35;

  /** A banner or a menu is mostly one colour: the mean of some columns changes less than this. */
  private static final double FLAT_STEP = 1.5;

  /** Enough columns to average the noise of a video capture to half of that. */
  private static final int FLAT_COLUMNS = 32;

  /** A lower block is a banner, a menu or a scroll bar. */
  private static final double LEAST_HEIGHT_SHARE = 1.0 / 6;

  /** Echoes may be flat too, where they are as bright as the screen can show. */
  private static final int SATURATED = 200;

  /** A segment shows echoes when this much of it is lit; ticks and dots light less. */
  private static final double LIT_SHARE = 0.2;

  /** A row is of the strip when this many of its segments do; an erase bar may take one. */
  private static final double CROSSING_SHARE = 0.8;

  /** Deep echoes come and go with breathing, and no sector stands below a strip. */
  private static final double DEEP_CROSSING_SHARE = 0.5;

  /** Soft keys and status bars lie in this lowest share of a screen. */
  static final double MENU_ZONE = 0.12;

  /** A lumen is empty or has leaflets, so such rows count only a little against. */
  private static final double LUMEN_ROW_VOTE = -0.1;

  /** A row that is dense in the middle and empty at the sides crosses a B-mode image. */
  private static final double DENSE_SHARE = 0.7;

  private final DrawnMarks ink;
  private final Stretch[] runs;
  private final boolean[] flat;

  MModeFinder(DrawnMarks ink) {
    this.ink = ink;
    runs = new Stretch[ink.height()];
    flat = new boolean[ink.height()];
    for (int y = 0; y < runs.length; y++) {
      int row = y;
      runs[y] = Runs.longestAcrossBar(ink.width(), x -> ink.isLit(x, row));
      flat[y] = isFlat(y, runs[y]);
    }
  }

  Optional<Box> find() {
    var wide = new ArrayList<Integer>();
    IntStream.range(0, runs.length)
        .filter(y -> !flat[y] && runs[y].size() > LEAST_WIDTH_SHARE * ink.width())
        .forEach(wide::add);
    while (true) {
      Optional<List<Integer>> block =
          wide.stream()
              .map(y -> wide.stream().filter(other -> endTogether(runs[y], runs[other])).toList())
              .filter(rows -> rows.size() > Math.max(2 * ink.solidReach(), ink.height() / 50))
              .max(Comparator.comparingDouble(this::weight));
      Optional<Box> box = block.map(this::around);
      if (box.isEmpty() || box.get().height() > LEAST_HEIGHT_SHARE * ink.height()) {
        return box;
      }
      wide.removeAll(block.orElseThrow());
    }
  }

  /** Width counts for far more than height, as a linear probe's image may be the taller. */
  private double weight(List<Integer> rows) {
    double width = runs[rows.get(0)].size();
    return width * width * Math.sqrt(rows.size());
  }

  private boolean endTogether(Stretch run, Stretch other) {
    int slack = ink.stroke() + 1;
    return Math.abs(run.from() - other.from()) <= slack && Math.abs(run.to() - other.to()) <= slack;
  }

  private Box around(List<Integer> block) {
    var columns =
        new Stretch(
            (int) Numbers.median(block.stream().mapToDouble(y -> runs[y].from()).toArray()),
            (int) Numbers.median(block.stream().mapToDouble(y -> runs[y].to()).toArray()));
    var rows = new RowProfiles(ink, columns);
    // The median takes out the ECG above the skin, and below it lines thinner than any wall.
    double[] upward = Filters.median(votes(rows, CROSSING_SHARE), ink.solidReach());
    double[] downward = Filters.median(votes(rows, DEEP_CROSSING_SHARE), ink.stroke() + 1);
    // A menu below the strip begins at once, and may have as much texture as echoes.
    IntStream.range((int) ((1 - MENU_ZONE) * downward.length), downward.length)
        .filter(y -> rows.startsBlock(y, 1))
        .findFirst()
        .ifPresent(y -> Arrays.fill(downward, y - ink.solidReach(), downward.length, -1));
    int middle = block.get(block.size() / 2);
    int bottom = rows.edgeBeyond(lastEchoRow(downward, middle, 1), 1);
    return new Box(columns.from(), lastEchoRow(upward, middle, -1), columns.to(), bottom + 1);
  }

  private double[] votes(RowProfiles rows, double crossingShare) {
    return IntStream.range(0, ink.height())
        .mapToDouble(y -> vote(rows, y, crossingShare))
        .toArray();
  }

  private double vote(RowProfiles rows, int y, double crossingShare) {
    double[] lit = rows.litBySegment(y);
    if (flat[y] && runs[y].size() > LEAST_WIDTH_SHARE * ink.width()) {
      return LUMEN_ROW_VOTE;
    }
    if (Arrays.stream(lit).filter(share -> share > LIT_SHARE).count()
        >= crossingShare * lit.length) {
      return 1;
    }
    int quarter = lit.length / 4;
    double middle = Numbers.max(Arrays.copyOfRange(lit, quarter, lit.length - quarter));
    double left = Numbers.median(Arrays.copyOfRange(lit, 0, quarter));
    double right = Numbers.median(Arrays.copyOfRange(lit, lit.length - quarter, lit.length));
    return middle > DENSE_SHARE && Math.max(left, right) < LIT_SHARE ? -1 : LUMEN_ROW_VOTE;
  }

  /** The row up to which the votes add up highest. */
  private static int lastEchoRow(double[] votes, int start, int step) {
    int last = start;
    double sum = 0;
    double best = 0;
    for (int y = start; y >= 0 && y < votes.length; y += step) {
      sum += votes[y];
      if (sum > best) {
        best = sum;
        last = y;
      }
    }
    return last;
  }

  private boolean isFlat(int y, Stretch run) {
    int other = y + ink.solidReach() < ink.height() ? y + ink.solidReach() : y - ink.solidReach();
    int parts = run.size() / FLAT_COLUMNS;
    int even = 0;
    for (int part = 0; part < parts && other >= 0; part++) {
      int level = 0;
      int change = 0;
      for (int i = 0, x = run.from() + part * FLAT_COLUMNS; i < FLAT_COLUMNS; i++, x++) {
        level += ink.level(x, y);
        change += ink.level(x, y) - ink.level(x, other);
      }
      even +=
          Math.abs(change) < FLAT_STEP * FLAT_COLUMNS && level < SATURATED * FLAT_COLUMNS ? 1 : 0;
    }
    return 2 * even > parts;
  }
}
