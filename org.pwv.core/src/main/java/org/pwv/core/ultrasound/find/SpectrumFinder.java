package org.pwv.core.ultrasound.find;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.find.RuledLines.Line;
import org.pwv.core.ultrasound.screen.Banner;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * Finds a Doppler strip: a ruled line gives its columns, and its rows are those about the line in
 * which streaked ink recurs from side to side.
 */
final class SpectrumFinder {

  /** A row with this much solid ink counts in full, for or against being of the spectrum. */
  private static final double FULL_VOTE_SHARE = 0.05;

  /** Empty rows count a little against, so that wrapped peaks are reached and far labels not. */
  private static final double EMPTY_ROW_VOTE = -0.15;

  /** Systole lasts a third of a beat, so near their tips the peaks fill less of a row. */
  private static final double WIDEST_TIPS = 0.25;

  /**
   * Upright strokes make letters change more across than down up to this much more often than not.
   */
  private static final double MORE_STREAKED_THAN_TEXT = 1.5;

  /** In reaches of solid ink: a tip has flow under it for longer than a line or a tick is thick. */
  private static final int TIP_DEPTH_REACHES = 3;

  /** A line this much shorter than the flow is part of an ECG or a sector, or is half hidden. */
  private static final double WIDER_THAN_LINE = 1.6;

  private final DrawnMarks ink;
  private final RowProfiles all;
  private final List<Line> lines;

  SpectrumFinder(DrawnMarks ink) {
    this.ink = ink;
    all = new RowProfiles(ink, new Stretch(0, ink.width()));
    lines = new RuledLines(ink).find();
  }

  /** The strip about a ruled line that has streaked ink beside it. */
  Optional<Box> byBaseline() {
    return lines.stream()
        .filter(
            line ->
                nearRows(line).filter(y -> all.isSpread(y) && all.isStreaked(y)).count()
                    > near() / 3)
        .max(Comparator.comparingDouble(line -> streaksBeside(line)))
        .map(line -> aroundFlow(line.columns()).orElseGet(() -> around(line)))
        .filter(this::isLarge);
  }

  /** For a spectrum with no speckle or no baseline: about any line, or else its densest row. */
  Optional<Box> byAnyInk() {
    OptionalInt densest = densestRow();
    Optional<Box> ruled =
        lines.stream()
            .filter(line -> nearRows(line).anyMatch(all::isSpread))
            .max(Comparator.comparingInt(line -> line.columns().size()))
            .map(line -> aroundFlow(line.columns()).orElseGet(() -> around(line)))
            .filter(this::isLarge);
    return ruled
        .filter(box -> densest.stream().allMatch(row -> box.top() <= row && row < box.bottom()))
        .or(() -> aroundFlow(new Stretch(0, 0)).filter(this::isLarge))
        .or(() -> ruled);
  }

  /** The row with the most streaked ink, if any has some. */
  private OptionalInt densestRow() {
    double[] streaks =
        Filters.gaussian(
            IntStream.range(0, ink.height())
                .mapToDouble(y -> all.isSpread(y) ? all.streakiness(y) : 0)
                .toArray(),
            ink.height() / 40.0);
    int row = Numbers.argMax(streaks, 0, streaks.length);
    return streaks[row] > 0 && all.isStreaked(row) ? OptionalInt.of(row) : OptionalInt.empty();
  }

  /** The strip by its flow alone, if that runs on far beyond the columns of a line. */
  private Optional<Box> aroundFlow(Stretch ruled) {
    if (WIDER_THAN_LINE * ruled.size() > ink.width()) {
      return Optional.empty();
    }
    return densestRow().stream()
        .mapToObj(row -> new Line(row, flowColumns(row)))
        .filter(line -> RuledLines.isLong(line, ink))
        .filter(line -> line.columns().size() > WIDER_THAN_LINE * ruled.size())
        .map(line -> withBaseline(around(line)))
        .findAny();
  }

  private Stretch flowColumns(int row) {
    int near = ink.height() / 16;
    int top = Math.max(0, row - near);
    int bottom = Math.min(ink.height() - 1, row + near);
    boolean[] flows = new boolean[ink.width()];
    // A B-mode may stand beside the strip, nearer than one beat is to the next.
    for (Stretch body :
        Runs.of(
            flows.length,
            x -> IntStream.rangeClosed(top, bottom).anyMatch(y -> ink.isSolid(x, y)),
            ink.stroke())) {
      Arrays.fill(flows, body.from(), body.to(), streakOdds(body, top, bottom) >= 1);
    }
    return Runs.longest(flows.length, x -> flows[x], ink.width() / 3);
  }

  /** The flow's own rows may end at the wall filter's gap, beyond which lies the baseline. */
  private Box withBaseline(Box flow) {
    int gap = filterRows();
    return lines.stream()
        .filter(line -> line.row() > flow.top() - 2 * gap && line.row() < flow.bottom() + gap)
        .filter(line -> line.columns().size() > flow.width() / 3)
        .min(
            Comparator.comparingInt(
                line ->
                    Math.min(
                        Math.abs(line.row() - flow.top()), Math.abs(line.row() - flow.bottom()))))
        .map(line -> around(line).union(flow))
        .orElse(
            flow.withRows(
                Math.max(0, flow.top() - gap / 2),
                Math.min(ink.height(), flow.bottom() + gap / 2)));
  }

  private Box around(Line found) {
    Box first = aroundLine(found);
    return new FloorSides(ink, first)
        .find()
        .filter(columns -> !columns.equals(new Stretch(first.left(), first.right())))
        .map(
            columns ->
                aroundLine(new Line(found.row(), columns))
                    .withColumns(columns.from(), columns.to()))
        .orElse(first);
  }

  private Box aroundLine(Line line) {
    var rows = new RowProfiles(ink, line.columns());
    int top = lastFlowRow(rows, line.row(), -1);
    int bottom = lastFlowRow(rows, line.row(), 1);
    Stretch columns =
        widened(
            line.columns(),
            Math.max(top, line.row() - near()),
            Math.min(bottom, line.row() + near()));
    // Empty rows are not worth the risk of a name among them.
    int banner = Banner.of(Box.ofSize(ink.width(), ink.height())).area().bottom();
    int highest = Math.min(banner, top - rows.headroom());
    var open =
        new Box(
            columns.from(),
            Math.max(highest, pastTips(columns, rows.edgeBeyond(top, -1), -1)),
            columns.to(),
            pastTips(columns, rows.edgeBeyond(bottom, 1), 1) + 1);
    // Until the baseline is known, a straight edge may be the wall filter's.
    if (!isRuled(line.row())) {
      return open;
    }
    var edge = new StraightEdge(ink, rows, line.columns());
    Box cut =
        open.withRows(
            edge.between(line.row(), top, -1).orElse(open.top()),
            edge.between(line.row(), bottom, 1).orElse(open.bottom() - 1) + 1);
    return isLarge(cut) ? cut : open;
  }

  /** A lower patch of streaks is an ECG, or the edge of a sector. */
  private boolean isLarge(Box box) {
    return box.height() > ink.height() / 5;
  }

  /**
   * Peaks of one height end together as if at the strip's edge, but their tips run on across it.
   * Lists and panels cross it too, at the sides.
   */
  private int pastTips(Stretch columns, int edge, int step) {
    int reach = ink.solidReach();
    int[] tips =
        IntStream.range(columns.from() + columns.size() / 5, columns.to() - columns.size() / 3)
            .filter(x -> litRows(x, edge, -step) > TIP_DEPTH_REACHES * reach)
            .map(x -> litRows(x, edge, step) - 1)
            .filter(rows -> rows > 1)
            .sorted()
            .toArray();
    if (tips.length < 2 * reach || tips[tips.length - 1] >= all.headroom() - 1) {
      return edge;
    }
    return Math.max(
        0,
        Math.min(
            ink.height() - 1, edge + step * (tips[tips.length - 1] + TIP_DEPTH_REACHES * reach)));
  }

  /** How many rows of a column are lit without a gap from this one on, up to the headroom. */
  private int litRows(int x, int from, int step) {
    int rows = 0;
    for (int y = from;
        y >= 0 && y < ink.height() && rows < all.headroom() && ink.isLit(x, y);
        y += step) {
      rows++;
    }
    return rows;
  }

  /** The row up to which the votes for a spectrum add up highest. */
  private int lastFlowRow(RowProfiles rows, int baseline, int step) {
    // The wall filter and its clutter draw straight edges beside the line, which are not the
    // strip's.
    int start =
        Math.max(
            0, Math.min(ink.height() - 1, baseline + (2 * ink.solidReach() + filterRows()) * step));
    int last = start;
    double sum = 0;
    double best = 0;
    boolean isAttached = true;
    // Until the baseline is known, the next line may be it or its clutter, and no frame.
    boolean isRuled = isRuled(baseline);
    for (int y = start; y >= 0 && y < ink.height(); y += step) {
      boolean isFar = Math.abs(y - baseline) > ink.height() / 16;
      if (isFar && (startsTextOrMenu(rows, y, step) || (isRuled && rows.isFrame(y, step)))) {
        break;
      }
      isAttached &= !isFar || rows.solid(y) > 0;
      double weight = Math.min(1, rows.solid(y) / FULL_VOTE_SHARE);
      if (weight == 0) {
        sum += EMPTY_ROW_VOTE;
      } else if (rows.isLayered(y)) {
        sum -= isFar ? weight : 0;
      } else if (isAttached || (rows.isSpread(y) && rows.isStreaked(y))) {
        sum += weight;
      }
      if (sum > best) {
        best = sum;
        last = y;
      }
    }
    return tipBeyond(rows, last, step);
  }

  private boolean isRuled(int row) {
    return lines.stream().anyMatch(line -> line.row() == row);
  }

  /** Flow begins at once too, but only beyond the narrow gap that the wall filter leaves. */
  private boolean startsTextOrMenu(RowProfiles rows, int y, int step) {
    boolean mayBeFlow = y < (1 - MModeFinder.MENU_ZONE) * ink.height();
    return rows.startsBlock(y, step)
        && !(mayBeFlow && rows.solid(y - 2 * filterRows() * step) > FULL_VOTE_SHARE);
  }

  /** The wall filter and its clutter reach about this far from the baseline. */
  private int filterRows() {
    return ink.height() / 25;
  }

  /** The rounded tip of a peak changes downward as tissue does, but it only ever narrows. */
  private int tipBeyond(RowProfiles rows, int from, int step) {
    double narrowest = Math.min(WIDEST_TIPS, rows.solid(from));
    int y = from;
    while (rows.solid(y + step) > 0 && rows.solid(y + step) < narrowest + FULL_VOTE_SHARE) {
      y += step;
      narrowest = Math.min(narrowest, rows.solid(y));
    }
    return rows.solid(y + step) == 0 ? y : from;
  }

  /** A label may cover an end of the line, while the flow goes on beside it. */
  private Stretch widened(Stretch line, int top, int bottom) {
    int near = 2 * ink.solidReach();
    int most = ink.width() / 8;
    boolean[] flows = new boolean[ink.width()];
    for (int x = 0; x < flows.length; x++) {
      for (int y = top; y <= bottom && !flows[x]; y++) {
        flows[x] = ink.isSolid(x, y);
      }
    }
    int from = line.from();
    int to = line.to();
    for (Stretch run : Runs.of(flows.length, x -> flows[x], near)) {
      var left = new Stretch(run.from(), line.from());
      var right = new Stretch(line.to(), run.to());
      if (run.to() > line.from() && left.size() < most && isFlow(left, top, bottom)) {
        from = run.from();
      }
      if (run.from() < line.to() && right.size() < most && isFlow(right, top, bottom)) {
        to = run.to();
      }
    }
    return new Stretch(from, to);
  }

  private boolean isFlow(Stretch columns, int top, int bottom) {
    return columns.size() > ink.width() / 25
        && streakOdds(columns, top, bottom) > MORE_STREAKED_THAN_TEXT;
  }

  /** The solid pixels that change more across than down, for each that does the reverse. */
  private double streakOdds(Stretch columns, int top, int bottom) {
    long across = 0;
    long down = 0;
    for (int y = top; y <= bottom; y++) {
      for (int x = columns.from(); x < columns.to(); x++) {
        int excess = ink.isSolid(x, y) ? ink.changeAcross(x, y) - ink.changeDown(x, y) : 0;
        across += excess > 0 ? 1 : 0;
        down += excess < 0 ? 1 : 0;
      }
    }
    return (double) across / Math.max(1, down);
  }

  private double streaksBeside(Line line) {
    return line.columns().size()
        * nearRows(line)
            .filter(all::isSpread)
            .mapToDouble(y -> Math.max(0, all.streakiness(y)))
            .sum();
  }

  /** Some flow lies within this many rows of the baseline. */
  private int near() {
    return ink.height() / 8;
  }

  /** The rows near a line, less those that the line itself makes layered. */
  private IntStream nearRows(Line line) {
    int near = near();
    return IntStream.range(
            Math.max(0, line.row() - near), Math.min(ink.height(), line.row() + near))
        .filter(y -> Math.abs(y - line.row()) > 2 * ink.solidReach());
  }
}
