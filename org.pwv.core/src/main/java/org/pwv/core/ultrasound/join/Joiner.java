package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;
import org.pwv.core.recording.Mode;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/**
 * Joins the frames of a loop into one strip. It strides most of a screen at a time, so few frames
 * are decoded, and in rising order. Only where a stride finds no overlap does it go back, halving
 * the stride until it does or has found a break.
 */
public final class Joiner {
  /** The first stride shares most of the screen, to tell a sweep from a scroll beyond doubt. */
  private static final double FIRST_STRIDE = 0.4;

  /** Later ones share a fifth, which is more than an erase bar and the clock's error. */
  private static final double STRIDE = 0.8;

  /** Of a screen: a third of a beat or so. */
  private static final double STRIDE_CUT = 0.1;

  /** After so many breaks that the clock did not foresee, the screen shows something else. */
  private static final int MOST_BREAKS_IN_A_ROW = 8;

  private static final int MOST_UNFORESEEN_BREAKS = 64;

  /** A piece of a loop that is shorter than this part of a screen holds no beat. */
  private static final int PIECES_A_SCREEN = 8;

  /**
   * Where the strip lies on the screen.
   *
   * @param view what is decoded: the data, and a margin on every side
   * @param sweepX see {@link Still#pieces}
   */
  public record Place(Box data, Box view, int sweepX, Mode mode) {
    public Box dataInView() {
      return Box.at(
          data.left() - view.left(), data.top() - view.top(), data.width(), data.height());
    }
  }

  /**
   * A joined strip.
   *
   * @param moves whether the frames sweep or scroll at a steady speed
   * @param isErratic whether frames change in ways that no strip does
   * @param gaveUp whether the later frames were left out, since they would not join
   * @param clockSecondsPerColumn the time scale by the frame times, if it contradicts the stated
   *     one; otherwise NaN
   */
  public record Joined(
      Raster pixels,
      int[] breaks,
      boolean moves,
      boolean isErratic,
      boolean gaveUp,
      double clockSecondsPerColumn) {}

  private final ScreenFrames screens;
  private final Place place;
  private final SweepSpeed speed;
  private final int width;
  private final List<Chain.Piece> pieces = new ArrayList<>();
  private final List<FrameStep> steps = new ArrayList<>();
  private long columnCount;
  private int breaksInARow;
  private int unforeseenBreaks;
  private boolean gaveUp;
  private boolean stirs;
  private double followedTime;
  private double stride = STRIDE;

  public Joiner(ScreenFrames screens, Place place, double secondsPerColumn) {
    this.screens = screens;
    this.place = place;
    width = place.data().width();
    speed = new SweepSpeed(screens, width, secondsPerColumn);
  }

  /**
   * Follows the strip from one frame to another, once. What was drawn before the first is left out.
   */
  public List<FrameStep> follow(int first, int last) throws UnmeasurableException {
    var chain = new Chain(load(first));
    int stale = first == 0 ? 0 : width;
    int at = first;
    int failedAt = first;
    int failures = 0;
    int limit = last;
    while (at < last
        && breaksInARow < MOST_BREAKS_IN_A_ROW
        && unforeseenBreaks < MOST_UNFORESEEN_BREAKS) {
      Frame before = chain.last();
      boolean wasFull = chain.isFull();
      Frame next = load(speed.next(at, limit, chain.hasMoved() ? stride : FIRST_STRIDE));
      double predicted = speed.columns(at, next.index());
      OptionalInt advance = chain.add(at, next, predicted);
      if (advance.isPresent()) {
        note(before, at, next, advance.getAsInt(), wasFull && chain.isFull());
      } else if (next.index() == at + 1) {
        keep(chain.finish(stale, sweepXOf(before), place.mode()));
        stale = noteBreak(before, next, predicted, wasFull);
        chain = new Chain(next);
      } else {
        failedAt = failures++ == 0 ? next.index() : Math.min(failedAt, next.index());
        limit = (at + failedAt) / 2;
        continue;
      }
      if (failures == 1 && advance.isPresent() && next.index() < failedAt) {
        // The shared columns were dark, and will be again.
        stride = Math.max(FIRST_STRIDE, stride - STRIDE_CUT);
      }
      at = next.index();
      failures = at < failedAt ? failures : 0;
      // One frame that fails may be a glitch, and is passed over; after two, the break is sought.
      limit = failures > 1 ? failedAt : last;
    }
    keep(chain.finish(stale, sweepXOf(chain.last()), place.mode()));
    followedTime = speed.interval(first, at);
    stirs = chain.stirsInPlace();
    gaveUp = at < last || (stale > 0 && first == 0 && pieces.size() == 1);
    return List.copyOf(steps);
  }

  private Frame load(int index) throws UnmeasurableException {
    Cancelling.check();
    return new Frame(index, screens.decoder().picture(index, place.view()), place.dataInView());
  }

  /** The header marks the first frame's sweep line, which then moves on by the clock. */
  private int sweepXOf(Frame frame) {
    double moved = frame.index() == 0 ? 0 : speed.columns(0, frame.index());
    return place.sweepX() > 0 && moved >= 0
        ? (int) ((place.sweepX() + Math.round(moved)) % width)
        : 0;
  }

  private void note(Frame before, int from, Frame after, int advance, boolean areFull) {
    speed.learn(from, after.index(), advance);
    if (advance > 0) {
      breaksInARow = 0;
      double perTime = advance / speed.interval(from, after.index());
      steps.add(FrameStep.of(before, after, perTime, advance, areFull));
    }
  }

  /** Returns how many columns of the later frame are old, and may be in the strip already. */
  private int noteBreak(Frame before, Frame after, double newColumns, boolean wasFull) {
    steps.add(FrameStep.of(before, after, Double.NaN, 0, wasFull && new Blanks(after, 0).isFull()));
    if (!(newColumns > STRIDE * width)) {
      breaksInARow++;
      unforeseenBreaks++;
    }
    if (pieces.isEmpty()) {
      return 0;
    }
    return Double.isNaN(newColumns) ? width : (int) Math.max(0, width - newColumns);
  }

  private void keep(List<Chain.Piece> more) throws UnmeasurableException {
    for (Chain.Piece piece : more) {
      if (piece.width() > (screens.count() > 1 ? width / PIECES_A_SCREEN : 0)) {
        pieces.add(piece);
        columnCount += piece.width();
        Limits.STRIP_PIXELS.check(columnCount * place.view().height());
      }
    }
  }

  /** The strip that was followed, held against the clock. That may decode more frames. */
  public Joined result() throws UnmeasurableException {
    if (pieces.isEmpty()) {
      throw UnmeasurableException.because(
          ScreenCode.BLANK_STRIP, "its strip is blank; record it again with the trace running");
    }
    var check = new ClockCheck(this::load, speed, width, pieces);
    IntStream.Builder breaks = IntStream.builder();
    int start = 0;
    for (Chain.Piece piece : pieces) {
      if (start > 0) {
        breaks.add(start);
      }
      for (int slip : check.slipsIn(piece)) {
        breaks.add(start + slip);
      }
      start += piece.width();
    }
    return new Joined(
        JoinedColumns.splice(pieces.stream().flatMap(piece -> piece.parts().stream()).toList()),
        breaks.build().toArray(),
        check.movesSteadily(unforeseenBreaks, followedTime),
        unforeseenBreaks > 0 || stirs,
        gaveUp,
        1 / check.contradictingSpeed());
  }
}
