package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;
import org.pwv.core.ultrasound.screen.ScreenCode;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/**
 * Joins the frames of a loop into one strip. It strides most of a screen at a time, so few frames
 * are decoded; where a stride finds no overlap, it halves it until it does or has found a break.
 */
public final class Joiner {
  private static final double FIRST_STRIDE = 0.4;
  private static final double STRIDE = 0.8;
  private static final int MOST_FAILURES = 8;
  private static final int MOST_SURPRISES = 64;

  /**
   * Where the strip lies on the screen.
   *
   * @param view what is decoded: the data, and a margin on every side
   * @param sweepX see {@link Still#pieces}
   */
  public record Place(Box data, Box view, int sweepX) {
    public Box dataInView() {
      return Box.at(
          data.left() - view.left(), data.top() - view.top(), data.width(), data.height());
    }
  }

  /**
   * A joined strip.
   *
   * @param startsFull whether the first frame is drawn from side to side
   * @param moves whether any two frames were seen to sweep or scroll
   * @param gaveUp whether the later frames were left out, since they would not join
   */
  public record Joined(
      Raster pixels,
      int[] breaks,
      List<FrameStep> strides,
      boolean startsFull,
      boolean moves,
      boolean gaveUp) {}

  private final ScreenFrames screens;
  private final Place place;
  private final SweepSpeed pace;
  private final int width;
  private final List<List<Raster>> pieces = new ArrayList<>();
  private final List<FrameStep> strides = new ArrayList<>();
  private long columnCount;
  private int failuresInARow;
  private int surprises;
  private boolean moves;

  public Joiner(ScreenFrames screens, Place place, double secondsPerColumn) {
    this.screens = screens;
    this.place = place;
    width = place.data().width();
    pace = new SweepSpeed(screens, width, secondsPerColumn);
  }

  /** Joins the frames from one to another, once. What was drawn before the first is left out. */
  public Joined join(int first, int last) throws UnmeasurableException {
    var chain = new Chain(load(first));
    boolean startsFull = chain.last().isFull();
    int stale = first == 0 ? 0 : width;
    int at = first;
    int failedAt = first;
    int limit = last;
    while (at < last && failuresInARow < MOST_FAILURES && surprises < MOST_SURPRISES) {
      Frame before = chain.last();
      Frame next = load(pace.next(at, limit, chain.hasMoved() ? STRIDE : FIRST_STRIDE));
      double predicted = pace.columns(at, next.index());
      boolean adjacent = next.index() == at + 1;
      boolean afterPause = adjacent && pace.pausesBefore(next.index());
      OptionalInt advance =
          (afterPause ? new Chain(before) : chain).add(next, predicted, !adjacent);
      boolean wasFrozen = afterPause && advance.orElse(0) < 0.6 * predicted;
      if (afterPause && !wasFrozen) {
        advance = chain.add(next, predicted, false);
      }
      if (advance.isPresent() && !wasFrozen) {
        note(before, at, next, advance.getAsInt());
      } else if (adjacent) {
        keep(chain.finish(stale, sweepXOf(chain.last())));
        stale = noteBreak(before, next, advance.isPresent() ? advance.getAsInt() : predicted);
        chain = new Chain(next);
      } else {
        failedAt = next.index();
        limit = (at + failedAt) / 2;
        continue;
      }
      at = next.index();
      limit = failedAt > at ? failedAt : last;
    }
    keep(chain.finish(stale, sweepXOf(chain.last())));
    return result(startsFull, at < last || (stale > 0 && first == 0 && pieces.size() == 1));
  }

  private Frame load(int index) throws UnmeasurableException {
    return new Frame(index, screens.decoder().picture(index, place.view()), place.dataInView());
  }

  /** The header marks the first frame's sweep line, which then moves on by the clock. */
  private int sweepXOf(Frame frame) {
    double moved = frame.index() == 0 ? 0 : pace.columns(0, frame.index());
    return place.sweepX() > 0 && moved >= 0
        ? (int) ((place.sweepX() + Math.round(moved)) % width)
        : 0;
  }

  private void note(Frame before, int from, Frame after, int advance) {
    pace.learn(from, after.index(), advance);
    if (advance > 0) {
      moves = true;
      failuresInARow = 0;
      strides.add(
          FrameStep.of(before, after, advance / pace.interval(from, after.index()), advance));
    }
  }

  /** Returns how many columns of the later frame are old, and may be in the strip already. */
  private int noteBreak(Frame before, Frame after, double newColumns) {
    strides.add(FrameStep.of(before, after, Double.NaN, 0));
    if (!(newColumns > STRIDE * width)) {
      failuresInARow++;
      surprises++;
    }
    if (pieces.isEmpty()) {
      return 0;
    }
    return Double.isNaN(newColumns) ? width : (int) Math.max(0, width - newColumns);
  }

  private void keep(List<List<Raster>> more) throws UnmeasurableException {
    for (List<Raster> piece : more) {
      if (JoinedColumns.width(piece) > width / 8) {
        pieces.add(piece);
        columnCount += JoinedColumns.width(piece);
        Limits.STRIP_PIXELS.check(columnCount * place.view().height());
      }
    }
  }

  private Joined result(boolean startsFull, boolean gaveUp) throws UnmeasurableException {
    if (pieces.isEmpty()) {
      throw UnmeasurableException.because(
          ScreenCode.BLANK_STRIP, "its strip is blank; record it again with the trace running");
    }
    int[] breaks = new int[pieces.size() - 1];
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] = (i == 0 ? 0 : breaks[i - 1]) + JoinedColumns.width(pieces.get(i));
    }
    Raster pixels = JoinedColumns.splice(pieces.stream().flatMap(List::stream).toList());
    return new Joined(pixels, breaks, List.copyOf(strides), startsFull, moves, gaveUp);
  }
}
