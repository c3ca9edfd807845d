package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Columns that a sweep has not redrawn between two frames: the newest of the earlier frame, and the
 * oldest of the later. They may wrap around the right edge.
 *
 * @param drawn how many of them show anything
 */
record Unswept(int firstX, int length, int drawn) {
  /** Compression disturbs a column far less than it differs from those a few places away. */
  private static final double UNCHANGED_SHARE = 0.35;

  private static final int WIDEST_BLEMISH = 2;
  private static final int LEAST_DRAWN = 8;

  /**
   * Finds the stretch that shows two frames to be of one sweep.
   *
   * @param oldestX where the earlier frame's oldest column is, or -1 when that is not yet known
   * @param predicted the columns drawn in between by the clock, or NaN
   */
  static Optional<Unswept> between(Frame before, Frame after, int oldestX, double predicted) {
    int width = before.width();
    return all(before, after).stream()
        .filter(part -> part.length == width || part.isEvidence(predicted, width))
        .filter(part -> oldestX < 0 || part.reaches(oldestX, width))
        .max(Comparator.comparingInt(Unswept::length));
  }

  boolean isMostlyDrawn() {
    return drawn >= 0.6 * length;
  }

  /** Whether it is only screen that is yet to be filled, and holds none of the newest columns. */
  boolean isEmptyScreen(Frame before) {
    int end = firstX + length;
    return !isMostlyDrawn()
        && IntStream.range(end - length / 4, end)
                .filter(x -> before.isDrawn(x % before.width()))
                .count()
            < Math.min(LEAST_DRAWN, length / 8.0);
  }

  /** Whether this is evidence enough, and not a dark spell or the furniture beside the strip. */
  private boolean isEvidence(double predicted, int width) {
    if (drawn < LEAST_DRAWN) {
      return length >= width / 3 && !(predicted >= width);
    }
    boolean asPredicted = Math.abs(width - length - predicted) < 0.1 * width;
    boolean atAnEdge = firstX == 0 || firstX + length >= width;
    return length >= width / 5 || asPredicted || (!atAnEdge && length >= width / 25);
  }

  /** Whether it holds the newest columns, which lie an erase bar to the left of the oldest. */
  private boolean reaches(int oldestX, int width) {
    return Math.floorMod(oldestX - firstX, width) <= length + 24 + 0.15 * width;
  }

  private static List<Unswept> all(Frame before, Frame after) {
    int width = before.width();

    boolean[] same = new boolean[width];
    for (int x = 0; x < width; x++) {
      same[x] = before.difference(x, after, x) <= UNCHANGED_SHARE * before.texture(x);
    }
    int start = firstRedrawn(same);
    if (start < 0) {
      return List.of(new Unswept(0, width, width));
    }

    var parts = new ArrayList<Unswept>();
    int from = start;
    while (from < start + width) {
      int end = endOfStretch(same, from, start + width);
      if (end > from) {
        long drawn = IntStream.range(from, end).filter(x -> before.isDrawn(x % width)).count();
        parts.add(new Unswept(from % width, end - from, (int) drawn));
      }
      from = end + 1;
    }
    return parts;
  }

  /** The start of a change that is wider than a blemish, such as a cursor; or -1. */
  private static int firstRedrawn(boolean[] same) {
    return IntStream.range(0, same.length)
        .filter(
            x -> IntStream.rangeClosed(x, x + WIDEST_BLEMISH).noneMatch(i -> same[i % same.length]))
        .findFirst()
        .orElse(-1);
  }

  private static int endOfStretch(boolean[] same, int from, int limit) {
    if (!same[from % same.length]) {
      return from;
    }
    int end = from;
    for (int x = from; x < limit && x - end <= WIDEST_BLEMISH; x++) {
      end = same[x % same.length] ? x + 1 : end;
    }
    return end;
  }
}
