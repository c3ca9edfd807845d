package org.pwv.core.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Columns that a sweep has not redrawn between two frames: the newest of the earlier frame, and the
 * oldest of the later. They may wrap around the right edge.
 *
 * @param detail their texture, as a share of the average column's
 */
record Unswept(int firstX, int length, double detail) {
  /** Compression disturbs a column far less than it differs from those a few places away. */
  private static final double UNCHANGED_SHARE = 0.35;

  private static final int NEIGHBOUR = 4;
  private static final int WIDEST_BLEMISH = 2;
  private static final int LEAST_LENGTH = 6;

  /**
   * Finds the stretch that shows two frames to be of one sweep.
   *
   * @param oldestX where the earlier frame's oldest column is, or -1 when that is not yet known
   * @param predicted the columns drawn in between by the clock, or NaN
   */
  static Optional<Unswept> between(Frame before, Frame after, int oldestX, double predicted) {
    int width = before.width();
    return all(before, after).stream()
        .filter(part -> part.length >= LEAST_LENGTH)
        .filter(part -> part.length == width || !(predicted >= width) || part.detail > 0.5)
        .filter(
            part -> oldestX < 0 ? part.standsAlone(predicted, width) : part.reaches(oldestX, width))
        .max(Comparator.comparingInt(Unswept::length));
  }

  /** Whether this is evidence enough, and not a dark spell or the furniture beside the strip. */
  private boolean standsAlone(double predicted, int width) {
    boolean asPredicted = Math.abs(width - length - predicted) < 0.12 * width;
    boolean atAnEdge = firstX == 0 || firstX + length >= width;
    return length >= width / 3
        || (length >= width / 25 && detail > 0.1 && (asPredicted || !atAnEdge));
  }

  /** Whether it holds the newest columns, which lie an erase bar to the left of the oldest. */
  private boolean reaches(int oldestX, int width) {
    return Math.floorMod(oldestX - firstX, width) <= length + 24 + 0.15 * width;
  }

  private static List<Unswept> all(Frame before, Frame after) {
    int width = before.width();
    int[] texture = IntStream.range(0, width).map(x -> texture(before, x)).toArray();
    boolean[] same = new boolean[width];
    for (int x = 0; x < width; x++) {
      same[x] = before.difference(x, after, x) <= UNCHANGED_SHARE * texture[x];
    }
    int start = firstRedrawn(same);
    if (start < 0) {
      return List.of(new Unswept(0, width, 1));
    }
    double usualTexture = IntStream.of(texture).average().orElse(0);
    var parts = new ArrayList<Unswept>();
    int from = start;
    while (from < start + width) {
      int end = endOfStretch(same, from, start + width);
      if (end > from) {
        double mean = IntStream.range(from, end).map(x -> texture[x % width]).average().orElse(0);
        parts.add(new Unswept(from % width, end - from, mean / usualTexture));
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

  private static int texture(Frame frame, int x) {
    int width = frame.width();
    return Math.min(
        frame.difference(x, frame, Math.floorMod(x - NEIGHBOUR, width)),
        frame.difference(x, frame, (x + NEIGHBOUR) % width));
  }
}
