package org.pwv.core.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Stretch;

/**
 * Frames that overlap one after another, and so make one unbroken piece of strip.
 *
 * <p>Each two are cut in the middle of the columns that both show. So the clock only chooses which
 * frames to compare, and its errors cannot lose or double a column.
 */
final class Chain {
  private static final double DEAD_SHARE = 0.35;
  private static final int LIVE_COLUMNS = 6;

  private final int width;
  private final long[] changes;
  private Frame last;
  private @Nullable Tape tape;
  private int leftEdge;
  private int oldest;
  private int swept;
  private boolean startsSweeping;
  private boolean scrolls;

  Chain(Frame first) {
    last = first;
    width = first.width();
    changes = new long[width];
  }

  Frame last() {
    return last;
  }

  boolean hasMoved() {
    return tape != null;
  }

  /**
   * Adds a later frame, and gives the number of its new columns; empty when it does not overlap.
   *
   * @param predicted that number by the clock, or NaN
   */
  OptionalInt add(Frame next, double predicted) throws UnmeasurableException {
    // Some screens fill from the left before they scroll, but none scrolls after a whole sweep.
    boolean mayScroll = swept <= 1.2 * width;
    Optional<Scroll> likely = Optional.empty();
    if (mayScroll) {
      likely =
          Double.isNaN(predicted)
              ? Scroll.anywhere(last, next)
              : Scroll.near(predicted, last, next);
    }
    Optional<Scroll> certain = likely.filter(this::showsScrolling);
    if (certain.isEmpty() && !scrolls) {
      int oldestX = tape == null ? -1 : Math.floorMod(oldest - leftEdge, width);
      Optional<Unswept> unswept = Unswept.between(last, next, oldestX, predicted);
      if (unswept.isPresent()) {
        return OptionalInt.of(sweep(next, unswept.get()));
      }
    }
    if (certain.isEmpty() && mayScroll) {
      certain = Scroll.anywhere(last, next).filter(this::showsScrolling);
    }
    Optional<Scroll> found =
        certain.isPresent() ? certain : likely.filter(scroll -> scroll.confirms(predicted));
    return found.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(scroll(next, found.get().shift()));
  }

  /**
   * The chain's columns, without blank ends. A frame on its own may give two pieces.
   *
   * @param stale how many of the first frame's oldest columns to leave out
   * @param sweepX see {@link Still#pieces}
   */
  List<List<Raster>> finish(int stale, int sweepX) throws UnmeasurableException {
    if (tape == null) {
      List<Raster> pieces = Still.pieces(last, sweepX);
      return pieces.stream()
          .filter(piece -> stale == 0 || pieces.size() == 1)
          .map(piece -> Tape.cut(List.of(piece), stale, piece.width()))
          .toList();
    }
    tape.extendTo(oldest + width, last, leftEdge);
    boolean seenWhole = scrolls || swept >= width;
    List<Raster> parts =
        seenWhole
            ? tape.parts(deadColumns(0, 1), width - deadColumns(width - 1, -1))
            : tape.parts(0, width);
    int from = Math.max(stale, blankStart(parts));
    return List.of(Tape.cut(parts, from, Tape.width(parts) - blankEnd(parts)));
  }

  private boolean showsScrolling(Scroll scroll) {
    return scroll.isCertain() && (scroll.shift() > 0 || scrolls);
  }

  private int scroll(Frame next, int shift) throws UnmeasurableException {
    if (shift == 0) {
      return 0;
    }
    int seamX = (width + shift) / 2;
    int seam = oldest + Math.floorMod(seamX + leftEdge - oldest, width);
    moveTo(next, seam);
    scrolls = true;
    leftEdge = seam - seamX + shift;
    oldest = leftEdge;
    return shift;
  }

  private int sweep(Frame next, Unswept unswept) throws UnmeasurableException {
    if (unswept.length() == width) {
      return 0;
    }
    if (tape == null) {
      startsSweeping = true;
      oldest = unswept.firstX() + unswept.length() - width;
    }
    // The middle of the shared columns lies in the newer half of the last frame.
    int earliest = oldest + width / 4;
    int half = unswept.length() / 2;
    int seam = earliest + Math.floorMod(unswept.firstX() + half + leftEdge - earliest, width);
    moveTo(next, seam);
    int advance = seam - half - oldest;
    oldest += advance;
    swept += advance;
    return Math.max(0, advance);
  }

  private void moveTo(Frame next, int seam) throws UnmeasurableException {
    if (tape == null) {
      tape = new Tape(oldest);
    }
    tape.extendTo(seam, last, leftEdge);
    for (int x = 0; x < width; x++) {
      changes[x] += last.difference(x, next, x);
    }
    last = next;
  }

  /** Columns at one edge that never change: the region is wider than the strip there. */
  private int deadColumns(int edgeX, int inward) {
    long[] inwards = new long[width];
    Arrays.setAll(inwards, i -> changes[edgeX + inward * i]);
    int dead = 0;
    long liveliest = 0;
    for (int count = 1; count < width / 3; count++) {
      liveliest = Math.max(liveliest, inwards[count - 1]);
      long beyond = Arrays.stream(inwards, count, count + LIVE_COLUMNS).min().orElse(0);
      dead = liveliest < DEAD_SHARE * beyond ? count : dead;
    }
    return dead;
  }

  /** A sweep starts at about its erase bar; one that is not blank costs a few columns. */
  private int blankStart(List<Raster> parts) {
    Raster start = Tape.splice(Tape.cut(parts, 0, 3 * width / 2));
    return Blanks.in(start, last.data()).stream()
        .filter(blank -> blank.from() <= (startsSweeping ? width / 8 : 0))
        .mapToInt(Stretch::to)
        .max()
        .orElse(startsSweeping ? unseenBar() : 0);
  }

  private int blankEnd(List<Raster> parts) {
    int length = Tape.width(parts);
    Raster end = Tape.splice(Tape.cut(parts, length - width, length));
    return Blanks.in(end, last.data()).stream()
        .filter(blank -> end.width() - blank.to() <= (scrolls ? 0 : width / 8))
        .mapToInt(blank -> end.width() - blank.from())
        .max()
        .orElse(scrolls ? 0 : unseenBar());
  }

  private int unseenBar() {
    return Math.max(4, width / 80);
  }
}
