package org.pwv.core.ultrasound.join;

/**
 * How far a strip moved to the left between two frames.
 *
 * @param seamX a column of the earlier frame, in the middle of those that both show
 * @param ambiguity the mismatch at that shift over the least mismatch well away from it
 */
record Scroll(int shift, int seamX, double ambiguity) {
  static final Scroll NONE = new Scroll(0, 0, 0);

  /** Similar heartbeats match far worse than this; it takes the same speckle. */
  private static final double CERTAIN = 0.7;

  private static final double LIKELY = 0.92;
  private static final double TIMING_SLACK_COLUMNS = 1.5;

  boolean isCertain() {
    return ambiguity < CERTAIN;
  }

  /** Whether weak evidence from the pixels agrees with the clock. */
  boolean confirms(double predicted) {
    return ambiguity < LIKELY && Math.abs(shift - predicted) <= TIMING_SLACK_COLUMNS;
  }
}
