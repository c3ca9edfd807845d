package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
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
  private static final int SLIGHT_SHIFT = 6;
  private static final double MOST_LEAD = 1.5;

  private final int width;
  private final DeadEdges edges;
  private Frame last;
  private @Nullable JoinedColumns tape;
  private int leftEdge;
  private int oldest;
  private int swept;
  private boolean startsSweeping;
  private boolean scrolls;

  Chain(Frame first) {
    last = first;
    width = first.width();
    edges = new DeadEdges(width);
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
   * @param mayRetry whether a nearer frame can be tried instead
   */
  OptionalInt add(Frame next, double predicted, boolean mayRetry) throws UnmeasurableException {
    // Some screens fill from the left before they scroll, but none scrolls after a whole sweep.
    boolean mayScroll = swept <= 1.2 * width;
    Optional<Scroll> near =
        mayScroll && predicted >= 0
            ? new ScrollSearch(last, next).near(predicted)
            : Optional.empty();
    int oldestX = tape == null ? -1 : Math.floorMod(oldest - leftEdge, width);
    Optional<Unswept> unswept =
        scrolls ? Optional.empty() : Unswept.between(last, next, oldestX, predicted);
    // Similar beats and erase bars can match by chance, but a scroll leaves nothing in its place.
    boolean staysPut =
        unswept
            .filter(part -> part.isMostlyDrawn() && (hasMoved() || part.length() > width / 5))
            .isPresent();
    Optional<Scroll> scroll =
        near.filter(found -> showsScrolling(found) && !(staysPut && found.shift() > SLIGHT_SHIFT));
    if (scroll.isEmpty() && mayScroll && unswept.filter(Unswept::isMostlyDrawn).isEmpty()) {
      scroll = new ScrollSearch(last, next).anywhere().filter(this::showsScrolling);
      // Far ahead of the clock, the match may be the next heartbeat.
      if (mayRetry
          && scroll.filter(far -> far.shift() > MOST_LEAD * predicted + width / 8.0).isPresent()) {
        return OptionalInt.empty();
      }
    }
    if (scroll.isEmpty() && unswept.isPresent()) {
      return OptionalInt.of(sweep(next, unswept.get()));
    }
    scroll = scroll.or(() -> near.filter(likely -> likely.confirms(predicted)));
    return scroll.isEmpty() ? OptionalInt.empty() : OptionalInt.of(scroll(next, scroll.get()));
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
          .map(piece -> JoinedColumns.cut(List.of(piece), stale, piece.width()))
          .toList();
    }
    tape.extendTo(oldest + width, last, leftEdge);
    boolean seenWhole = scrolls || swept >= width;
    List<Raster> parts =
        seenWhole ? tape.parts(edges.left(), width - edges.right()) : tape.parts(0, width);
    int from = Math.max(stale, blankStart(parts));
    return List.of(JoinedColumns.cut(parts, from, JoinedColumns.width(parts) - blankEnd(parts)));
  }

  private boolean showsScrolling(Scroll scroll) {
    return scroll.isCertain() && (scroll.shift() > 0 || scrolls);
  }

  private int scroll(Frame next, Scroll scroll) throws UnmeasurableException {
    int shift = scroll.shift();
    if (shift == 0) {
      return 0;
    }
    int seamX = scroll.seamX();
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
    if (tape == null && unswept.isEmptyScreen(last)) {
      last = next; // It still shows all that was ever drawn.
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
      tape = new JoinedColumns(oldest);
    }
    tape.extendTo(seam, last, leftEdge);
    edges.compare(last, next);
    last = next;
  }

  /** A sweep starts at about its erase bar; one that is not blank costs a few columns. */
  private int blankStart(List<Raster> parts) {
    Raster start = JoinedColumns.splice(JoinedColumns.cut(parts, 0, 3 * width / 2));
    return blankLead(Blanks.in(start, last.data()), startsSweeping);
  }

  private int blankEnd(List<Raster> parts) {
    int length = JoinedColumns.width(parts);
    Raster end = JoinedColumns.splice(JoinedColumns.cut(parts, length - width, length));
    var mirrored = new ArrayList<Stretch>();
    for (Stretch blank : Blanks.in(end, last.data())) {
      mirrored.add(0, new Stretch(end.width() - blank.to(), end.width() - blank.from()));
    }
    return blankLead(mirrored, !scrolls);
  }

  /** The length of a start that is mostly blank: a grid or a label may stand in it. */
  private int blankLead(List<Stretch> blanks, boolean sweeps) {
    int lead = sweeps ? Math.max(4, width / 80) : 0;
    int blankColumns = 0;
    for (Stretch blank : blanks) {
      blankColumns += blank.size();
      boolean isNear = blank.from() <= (sweeps ? width / 8 : 0);
      boolean followsClosely = blank.from() <= lead + width / 8 && 2 * blankColumns > blank.to();
      lead = isNear || followsClosely ? blank.to() : lead;
    }
    return lead;
  }
}
