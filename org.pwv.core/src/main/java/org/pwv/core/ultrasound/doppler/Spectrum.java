package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * One side of a Doppler spectrum. Its places count outward from the first row beyond the baseline.
 *
 * @param outward -1 for the side above the baseline, and 1 for the side below
 */
record Spectrum(int[][] columns, int firstRow, int outward) {
  private static final double CLICK_S = 0.008;
  private static final int WIDEST_MEDIAN = 9;
  private static final int SURVEYED_COLUMNS = 1000;

  /** The usual brightness of noise and of flow. */
  record Levels(double noise, double flow) {
    double contrast() {
      return flow - noise;
    }
  }

  /** The side as far as a row, or the end of the data, in every {@code stride}-th column. */
  static Spectrum of(Echoes echoes, double baselineRow, int outward, double lastRow, int stride) {
    int first = (int) Math.round(baselineRow) + outward;
    int last = (int) Math.round(Math.max(0, Math.min(echoes.rows() - 1, lastRow)));
    int size = first < 0 || first >= echoes.rows() ? 0 : Math.max(0, (last - first) * outward + 1);
    int[][] columns = new int[echoes.columns() / stride][size];
    for (int c = 0; c < columns.length; c++) {
      int[] values = echoes.column(c * stride);
      for (int place = 0; place < size; place++) {
        columns[c][place] = values[first + outward * place];
      }
    }
    return new Spectrum(columns, first, outward);
  }

  int size() {
    return columns[0].length;
  }

  Spectrum every(int stride) {
    int[][] kept = new int[columns.length / stride][];
    Arrays.setAll(kept, c -> columns[c * stride]);
    return new Spectrum(kept, firstRow, outward);
  }

  boolean isBlank(int column) {
    return Arrays.stream(columns[column]).allMatch(value -> value <= 1);
  }

  double row(double place) {
    return firstRow + outward * place;
  }

  /** A median along time, which removes valve clicks and speckle but does not move a flank. */
  Spectrum withoutClicks(double secondsPerColumn) {
    int reach =
        (int) Math.max(1, Math.min(WIDEST_MEDIAN / 2, Math.round(CLICK_S / secondsPerColumn)));
    int[][] window = new int[2 * reach + 1][size()];
    int[][] medians = new int[columns.length][];
    for (int c = 0; c < columns.length; c++) {
      for (int k = 0; k < window.length; k++) {
        int source = columns.length - 1 - Math.abs(columns.length - 1 - Math.abs(c + k - reach));
        System.arraycopy(columns[source], 0, window[k], 0, size());
      }
      for (int end = window.length - 1; end >= reach; end--) {
        for (int k = 0; k < end; k++) {
          order(window[k], window[k + 1]);
        }
      }
      medians[c] = window[reach].clone();
    }
    return new Spectrum(medians, firstRow, outward);
  }

  private static void order(int[] low, int[] high) {
    for (int i = 0; i < low.length; i++) {
      int least = Math.min(low[i], high[i]);
      high[i] += low[i] - least;
      low[i] = least;
    }
  }

  /**
   * Of the two classes that Otsu's threshold parts: the dark one's upper quartile, the other's
   * median.
   */
  Levels levels() {
    int[] counts = new int[256];
    for (int c = 0; c < columns.length; c += Math.max(1, columns.length / SURVEYED_COLUMNS)) {
      for (int value : columns[c]) {
        counts[value]++;
      }
    }
    int split = otsu(counts);
    return new Levels(
        Echoes.quantile(Arrays.copyOf(counts, split), 0.75),
        split + Echoes.quantile(Arrays.copyOfRange(counts, split, counts.length), 0.5));
  }

  private static int otsu(int[] counts) {
    double all = Arrays.stream(counts).sum();
    double total = 0;
    for (int level = 0; level < counts.length; level++) {
      total += (double) level * counts[level];
    }
    double[] parting = new double[counts.length];
    double dark = 0;
    double sum = 0;
    for (int split = 1; split < counts.length; split++) {
      dark += counts[split - 1];
      sum += (split - 1.0) * counts[split - 1];
      double gap = sum * all - total * dark;
      parting[split] = dark > 0 && dark < all ? gap * gap / (dark * (all - dark)) : 0;
    }
    return Numbers.argMax(parting, 1, parting.length);
  }

  /** The place at which the fastest flow has faded for good; what lies beyond is not spectrum. */
  int reach(Levels levels, double shareOfTime) {
    double[] bright = Filters.median(Echoes.rowQuantiles(columns, 1 - shareOfTime), 3);
    double lit = levels.noise() + 0.35 * levels.contrast();
    int longestGap = Math.max(8, size() / 8);
    int reach = 0;
    for (int place = 0;
        place < size() && place - reach <= (reach == 0 ? 3 : 1) * longestGap;
        place++) {
      reach = bright[place] > lit ? place + 1 : reach;
    }
    return reach;
  }
}
