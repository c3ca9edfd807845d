package org.pwv.core.recording;

import java.util.Optional;

/**
 * How far a strip moved to the left between two frames.
 *
 * @param ambiguity the mismatch at that shift over the least mismatch well away from it
 */
record Scroll(int shift, double ambiguity) {
  private static final int MOST_COLUMNS_COMPARED = 96;
  private static final int LEAST_OVERLAP = 12;
  private static final int WELL_AWAY = 3;

  /** Similar heartbeats match to about 0.85; only the same speckle matches better. */
  private static final double CERTAIN = 0.7;

  private static final double LIKELY = 0.92;
  private static final double TIMING_SLACK_COLUMNS = 1.5;

  /** The best shift close to the one that the frame times predict. */
  static Optional<Scroll> near(double predicted, Frame before, Frame after) {
    int slack = Math.max(12, before.width() / 16);
    int middle = (int) Math.min(predicted, 2 * before.width());
    return best(before, after, Math.max(0, middle - slack), middle + slack);
  }

  static Optional<Scroll> anywhere(Frame before, Frame after) {
    return best(before, after, 0, before.width());
  }

  boolean isCertain() {
    return ambiguity < CERTAIN;
  }

  /** Whether weak evidence from the pixels agrees with the clock. */
  boolean confirms(double predicted) {
    return ambiguity < LIKELY && Math.abs(shift - predicted) <= TIMING_SLACK_COLUMNS;
  }

  private static Optional<Scroll> best(Frame before, Frame after, int least, int wanted) {
    int most = Math.min(wanted, before.width() - Math.max(LEAST_OVERLAP, before.width() / 25));
    double[] mismatches = new double[Math.max(0, most - least + 1)];
    int best = 0;
    for (int i = 0; i < mismatches.length; i++) {
      mismatches[i] = mismatch(before, after, least + i);
      best = mismatches[i] < mismatches[best] ? i : best;
    }
    int shift = least + best;
    if (best >= mismatches.length - 1 || (best == 0 && shift > 0)) {
      return Optional.empty();
    }
    double rival = shift < WELL_AWAY ? Double.POSITIVE_INFINITY : mismatch(before, after, 0);
    for (int i = 0; i < mismatches.length; i++) {
      // Much shorter overlaps may be all diastole, and match for want of anything in them.
      int distance = Math.abs(i - best);
      if (distance >= WELL_AWAY && distance <= (before.width() - shift) / 4 + WELL_AWAY) {
        rival = Math.min(rival, mismatches[i]);
      }
    }
    return Optional.of(new Scroll(shift, mismatches[best] / rival));
  }

  private static double mismatch(Frame before, Frame after, int shift) {
    int overlap = before.width() - shift;
    int count = Math.min(MOST_COLUMNS_COMPARED, overlap);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int x = i * overlap / count;
      sum += before.difference(x + shift, after, x);
    }
    return (double) sum / count;
  }
}
