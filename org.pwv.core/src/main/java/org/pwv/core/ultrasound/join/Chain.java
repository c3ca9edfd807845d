package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * Frames that overlap one after another, and so make one piece of strip.
 *
 * <p>Each two are cut in the middle of the columns that both show. So an error of the clock cannot
 * lose or double a column.
 */
final class Chain {
  /** A codec's blocks, of up to 16 columns, blur where the sweep stands by this much. */
  private static final int BLURRED_COLUMNS = 24;

  /** The usual erase bar is narrower than this part of the screen. */
  private static final int BARS_A_SCREEN = 40;

  /** A calliper and its label are narrower than this part of the screen. */
  private static final int CALLIPERS_A_SCREEN = 10;

  /**
   * Columns in the order of time.
   *
   * @param strides the steps that made it
   * @param columnAfter the newest column once the strides have added so many
   * @param deadColumns those of the screen that a sweep skips, though the strides count them
   */
  record Piece(
      List<Raster> parts, List<Stride> strides, IntUnaryOperator columnAfter, int deadColumns) {
    static Piece still(List<Raster> parts) {
      return new Piece(parts, List.of(), added -> 0, 0);
    }

    int width() {
      return JoinedColumns.width(parts);
    }
  }

  private final int width;
  private final DeadEdges edges;
  private final List<Stride> strides = new ArrayList<>();
  private Frame last;
  private @Nullable Blanks lastBlanks;
  private Position position = Position.START;
  private @Nullable JoinedColumns columns;
  private boolean startsSweeping;
  private boolean stirs;

  Chain(Frame first) {
    last = first;
    width = first.width();
    edges = new DeadEdges(width);
  }

  Frame last() {
    return last;
  }

  boolean hasMoved() {
    return position.isKnown();
  }

  /** Whether more has changed than a calliper could, without any sweeping or scrolling. */
  boolean stirsInPlace() {
    return stirs && !hasMoved();
  }

  /** Whether the strip has filled the screen of the last frame. */
  boolean isFull() {
    return lastBlanks != null && lastBlanks.isFull();
  }

  /**
   * Adds a later frame, and gives the number of its new columns; empty when it does not overlap.
   *
   * @param from the frame up to which the last one is known to have stayed on the screen
   * @param predicted the new columns by the clock, or NaN
   */
  OptionalInt add(int from, Frame next, double predicted) throws UnmeasurableException {
    var pair = new FramePair(last, next);
    Optional<Move> found = Move.between(pair, position, predicted);
    Blanks before = lastBlanks == null ? new Blanks(last, pair.noiseSd()) : lastBlanks;
    if (!hasMoved() && found.filter(move -> move.columns() > 0).isEmpty() && before.isEmpty()) {
      last = next; // It still shows all that was ever drawn.
      strides.clear();
      return OptionalInt.of(0);
    }
    if (found.isEmpty()) {
      return OptionalInt.empty();
    }
    Move move = found.get();
    stirs |=
        !hasMoved() && move.columns() == 0 && pair.count(-1, 0, width) > width / CALLIPERS_A_SCREEN;
    strides.add(new Stride(last.index(), from, next.index(), position, move));
    if (move.columns() > 0) {
      if (columns == null) {
        columns = new JoinedColumns(move.from().oldest());
        startsSweeping = move.to().motion() == Position.Motion.SWEEP;
      }
      columns.extendTo(move.seam(), last, before, move.from().leftEdge());
      lastBlanks = new Blanks(next, pair.noiseSd());
      edges.compare(pair, lastBlanks);
      last = next;
      position = move.to();
    }
    return OptionalInt.of(move.columns());
  }

  /**
   * The chain's columns, without blank ends. A frame on its own may give two pieces.
   *
   * @param stale how many of the first frame's oldest columns to leave out
   * @param sweepX see {@link Still#pieces}
   */
  List<Piece> finish(int stale, int sweepX, Mode mode) throws UnmeasurableException {
    if (columns == null || lastBlanks == null) {
      List<Raster> pieces = new Still(last, mode).pieces(sweepX);
      return pieces.stream()
          .filter(piece -> stale == 0 || pieces.size() == 1)
          .map(piece -> Piece.still(JoinedColumns.cut(List.of(piece), stale, piece.width())))
          .toList();
    }
    int end = position.oldest() + width;
    columns.extendTo(end, last, lastBlanks, position.leftEdge());
    boolean sweeps = position.motion() == Position.Motion.SWEEP;
    Stretch live = !sweeps || position.swept() >= width ? edges.live() : new Stretch(0, width);
    JoinedColumns.Kept kept = columns.within(live);
    int length = kept.positions().length;
    List<Stretch> blanks = Runs.of(length, kept.blank()::get, Blanks.WIDEST_TICK);
    var mirrored = new ArrayList<Stretch>();
    blanks.forEach(
        blank -> mirrored.add(0, new Stretch(length - blank.to(), length - blank.from())));
    int lead = blankLead(blanks, startsSweeping);
    int tail = blankLead(mirrored, sweeps);
    int diastole =
        blanks.stream()
            .filter(blank -> blank.from() > lead && blank.to() < length - tail)
            .mapToInt(Stretch::size)
            .max()
            .orElse(0);
    int from = Math.max(stale, unfilled(lead, diastole, startsSweeping));
    int bar = unfilled(tail, diastole, sweeps);
    int added = strides.stream().mapToInt(stride -> stride.move().columns()).sum();
    int newestAtStart = end - added - (bar < width / 8 ? bar : 0);
    return List.of(
        new Piece(
            JoinedColumns.cut(kept.parts(), from, length - bar),
            List.copyOf(strides),
            count -> kept.columnAt(newestAtStart + count) - from,
            sweeps ? width - live.size() : 0));
  }

  /** The length of a start that is mostly blank: a grid or a label may stand in it. */
  private int blankLead(List<Stretch> blanks, boolean sweeps) {
    // A sweep starts at about its erase bar; one that is not blank costs a few columns.
    int lead = sweeps ? Math.max(4, width / (2 * BARS_A_SCREEN)) : 0;
    int blankColumns = 0;
    for (Stretch blank : blanks) {
      blankColumns += blank.size();
      boolean isFirst = blank.from() <= (sweeps ? BLURRED_COLUMNS : 0);
      boolean followsLabel = blank.from() <= lead + width / 16 && 4 * blankColumns > 3 * blank.to();
      lead = isFirst || followsLabel ? blank.to() : lead;
    }
    return lead;
  }

  /** A spectrum on black is blank in every diastole, and that time belongs to the strip. */
  private int unfilled(int blankColumns, int longestDiastole, boolean sweeps) {
    return blankColumns > Still.LONGER_THAN_DIASTOLE * longestDiastole
        ? blankColumns
        : Math.min(blankColumns, sweeps ? width / BARS_A_SCREEN : 0);
  }
}
