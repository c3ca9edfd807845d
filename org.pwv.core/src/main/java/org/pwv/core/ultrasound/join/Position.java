package org.pwv.core.ultrasound.join;

/**
 * Which part of the strip a frame shows, in columns of time from any origin.
 *
 * @param oldest its oldest column; it shows a screen's width from there, with any erase bar last
 * @param leftEdge a column that it would show at x = 0, from which the others wrap around
 * @param swept how far a sweep has gone in all
 * @param earlier how much less {@code oldest} may be, where the strip is dark and the clock set it
 * @param later how much more it may be
 * @param mismatch that of the scroll's best match so far; see {@link ScrollSearch.Match}
 */
record Position(
    Motion motion, int oldest, int leftEdge, int swept, int earlier, int later, double mismatch) {
  enum Motion {
    UNKNOWN,
    SWEEP,
    SCROLL
  }

  static final Position START = new Position(Motion.UNKNOWN, 0, 0, 0, 0, 0, Double.NaN);

  boolean isKnown() {
    return motion != Motion.UNKNOWN;
  }
}
