package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/** Slides one frame over another to find where they show the same columns. */
final class ScrollSearch {
  private static final int MOST_COLUMNS_COMPARED = 96;
  private static final int LEAST_OVERLAP = 12;
  private static final int WELL_AWAY = 3;
  private static final double STIRRING_SHARE = 0.1;
  private static final double BAR_SHARE = 0.3;

  private final Frame before;
  private final Frame after;
  private final int width;

  /** Columns that stand still, such as a grid on an empty screen, would match one another. */
  private final boolean[] stirs;

  private final boolean[] litBefore;
  private final boolean[] litAfter;
  private final int[] shared;

  ScrollSearch(Frame before, Frame after) {
    this.before = before;
    this.after = after;
    width = before.width();
    shared = new int[width];
    stirs = new boolean[width];
    litBefore = lit(before);
    litAfter = lit(after);
    for (int x = 0; x < width; x++) {
      stirs[x] = before.difference(x, after, x) > STIRRING_SHARE * before.texture(x);
    }
  }

  /** The best shift close to the one that the frame times predict. */
  Optional<Scroll> near(double predicted) {
    int slack = Math.max(LEAST_OVERLAP, width / 16);
    int middle = (int) Math.min(predicted, 2 * width);
    return best(Math.max(0, middle - slack), middle + slack);
  }

  Optional<Scroll> anywhere() {
    return best(0, width);
  }

  private Optional<Scroll> best(int least, int wanted) {
    if (listShared(0) < LEAST_OVERLAP && before.isFull()) {
      return Optional.of(Scroll.NONE);
    }
    int most = Math.min(wanted, width - Math.max(LEAST_OVERLAP, width / 25));
    double[] mismatches = new double[Math.max(0, most - least + 1)];
    Arrays.setAll(mismatches, i -> mismatch(least + i));
    int best = Numbers.argMin(mismatches, 0, mismatches.length);
    int shift = least + best;
    if (best >= mismatches.length - 1
        || (best == 0 && shift > 0)
        || Double.isNaN(mismatches[best])) {
      return Optional.empty();
    }
    double rival = shift < WELL_AWAY ? Double.NaN : mismatch(0);
    for (int i = 0; i < mismatches.length; i++) {
      // Much shorter overlaps may be all diastole, and match for want of anything in them.
      int distance = Math.abs(i - best);
      if (distance >= WELL_AWAY
          && distance <= (width - shift) / 4 + WELL_AWAY
          && (mismatches[i] < rival || Double.isNaN(rival))) {
        rival = mismatches[i];
      }
    }
    int middle = listShared(shift) / 2;
    return Optional.of(new Scroll(shift, shared[middle], mismatches[best] / rival));
  }

  /** Drawn columns, less an erase bar, whose compression noise would match another bar's. */
  private static boolean[] lit(Frame frame) {
    double[] levels = IntStream.range(0, frame.width()).mapToDouble(frame::brightness).toArray();
    double least = BAR_SHARE * Numbers.quantile(levels, 0.25);
    boolean[] lit = new boolean[levels.length];
    for (int x = 0; x < lit.length; x++) {
      lit[x] = levels[x] > least;
    }
    return lit;
  }

  /** NaN where too little is drawn in both frames. */
  private double mismatch(int shift) {
    int available = listShared(shift);
    int count = Math.min(MOST_COLUMNS_COMPARED, available);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int x = shared[i * available / count];
      sum += before.difference(x, after, x - shift);
    }
    return count < LEAST_OVERLAP ? Double.NaN : (double) sum / count;
  }

  /** Lists the earlier frame's live columns that meet live ones of the later, and counts them. */
  private int listShared(int shift) {
    int count = 0;
    for (int x = shift; x < width; x++) {
      if (stirs[x] && stirs[x - shift] && litBefore[x] && litAfter[x - shift]) {
        shared[count++] = x;
      }
    }
    return count;
  }
}
