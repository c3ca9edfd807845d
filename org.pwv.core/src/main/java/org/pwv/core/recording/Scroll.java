package org.pwv.core.recording;

import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.signal.Numbers;

/**
 * How far a strip moved to the left between two frames.
 *
 * @param seamX a column of the earlier frame, in the middle of those that both show
 * @param ambiguity the mismatch at that shift over the least mismatch well away from it
 */
record Scroll(int shift, int seamX, double ambiguity) {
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
    Arrays.setAll(mismatches, i -> mismatch(before, after, least + i));
    int best = Numbers.argMin(mismatches, 0, mismatches.length);
    int shift = least + best;
    if (best >= mismatches.length - 1 || (best == 0 && shift > 0) || Double.isNaN(mismatches[best])) {
      return Optional.empty();
    }
    double rival = shift < WELL_AWAY ? Double.NaN : mismatch(before, after, 0);
    for (int i = 0; i < mismatches.length; i++) {
      // Much shorter overlaps may be all diastole, and match for want of anything in them.
      int distance = Math.abs(i - best);
      if (distance >= WELL_AWAY
          && distance <= (before.width() - shift) / 4 + WELL_AWAY
          && (mismatches[i] < rival || Double.isNaN(rival))) {
        rival = mismatches[i];
      }
    }
    int[] shared = shared(before, after, shift);
    return Optional.of(new Scroll(shift, shared[shared.length / 2], mismatches[best] / rival));
  }

  /** NaN where too little is drawn in both frames. */
  private static double mismatch(Frame before, Frame after, int shift) {
    int[] shared = shared(before, after, shift);
    int count = Math.min(MOST_COLUMNS_COMPARED, shared.length);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int x = shared[i * shared.length / count];
      sum += before.difference(x, after, x - shift);
    }
    return count < LEAST_OVERLAP ? Double.NaN : (double) sum / count;
  }

  /** The columns of the earlier frame that are drawn, and meet a drawn one of the later. */
  private static int[] shared(Frame before, Frame after, int shift) {
    int[] columns = new int[before.width() - shift];
    int count = 0;
    for (int x = shift; x < before.width(); x++) {
      if (before.isDrawn(x) && after.isDrawn(x - shift)) {
        columns[count++] = x;
      }
    }
    return Arrays.copyOf(columns, count);
  }
}
