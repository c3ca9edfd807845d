package org.pwv.core.ultrasound.join;

import java.util.Optional;

/**
 * How a strip went on from one frame to a later one.
 *
 * @param from where the earlier frame was, as far as that is now known
 * @param seam a column in the middle of those that both show
 * @param columns how many are new; zero when the picture stood still
 */
record Move(Position from, Position to, int seam, int columns) {
  /** Some screens fill from the left before they scroll, but none scrolls after a whole sweep. */
  private static final double LONGEST_FILL_SCREENS = 1.2;

  /** A frozen screen may get callipers and labels, but most of what it shows stays. */
  private static final int UNCHANGED_FOR_EACH_CHANGED = 3;

  /** No usable screen shows more heartbeats than this. */
  private static final int BEATS_A_SCREEN = 16;

  /** A cursor or a blinking sign changes this many columns of a blank screen. */
  private static final int MOST_STRAY_COLUMNS = 3;

  /**
   * Empty when the frames share no columns.
   *
   * @param predicted the new columns by the clock, or NaN
   */
  static Optional<Move> between(FramePair pair, Position at, double predicted) {
    return switch (at.motion()) {
      case UNKNOWN -> first(pair, predicted).or(() -> still(pair, at));
      case SCROLL -> scroll(pair, at, predicted).or(() -> still(pair, at));
      case SWEEP ->
          Unswept.after(pair, at, predicted)
              .or(
                  () ->
                      at.swept() <= LONGEST_FILL_SCREENS * pair.width()
                          ? scroll(pair, at, predicted)
                          : Optional.empty())
              .or(() -> Unswept.byClock(pair, at, predicted));
    };
  }

  static Move none(Position at) {
    return new Move(at, at, at.oldest(), 0);
  }

  /** Like beats can pass for either motion, so the one that explains more columns is taken. */
  private static Optional<Move> first(FramePair pair, double predicted) {
    Optional<Unswept> unswept = Unswept.anywhere(pair);
    Optional<ScrollSearch.Match> match = new ScrollSearch(pair).find(predicted, Double.NaN);
    if (match.isPresent() && match.get().support() > unswept.map(Unswept::support).orElse(0.0)) {
      return match.map(found -> scrolled(pair, Position.START, found));
    }
    return unswept.flatMap(part -> part.asFirstMove(predicted));
  }

  private static Optional<Move> scroll(FramePair pair, Position at, double predicted) {
    return new ScrollSearch(pair)
        .find(predicted, at.mismatch())
        .filter(match -> !isEarlierBeat(pair, match))
        .map(match -> scrolled(pair, at, match));
  }

  /** A frozen screen matches itself a heartbeat on, but far better where it stands. */
  private static boolean isEarlierBeat(FramePair pair, ScrollSearch.Match match) {
    int unchanged = pair.count(1, 0, pair.width());
    return unchanged > match.shared()
        && unchanged > UNCHANGED_FOR_EACH_CHANGED * pair.count(-1, 0, pair.width())
        && match.shift() > pair.width() / BEATS_A_SCREEN;
  }

  private static Move scrolled(FramePair pair, Position at, ScrollSearch.Match match) {
    int seam =
        at.oldest() + Math.floorMod(match.seamX() + at.leftEdge() - at.oldest(), pair.width());
    int oldest = seam - match.seamX() + match.shift();
    double least = at.mismatch() < match.mismatch() ? at.mismatch() : match.mismatch();
    var to = new Position(Position.Motion.SCROLL, oldest, oldest, 0, 0, 0, least);
    return new Move(at, to, seam, Math.max(1, oldest - at.oldest()));
  }

  private static Optional<Move> still(FramePair pair, Position at) {
    int changed = pair.count(-1, 0, pair.width());
    int unchanged = pair.count(1, 0, pair.width());
    return changed <= MOST_STRAY_COLUMNS || unchanged > UNCHANGED_FOR_EACH_CHANGED * changed
        ? Optional.of(none(at))
        : Optional.empty();
  }
}
