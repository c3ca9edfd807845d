package org.pwv.core.signal;

import java.util.Arrays;

/** Summaries of arrays. NaN marks a missing value and is skipped; no value at all gives NaN. */
public final class Numbers {
  private Numbers() {}

  public static double[] finite(double[] values) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        kept[count++] = value;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  public static double mean(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        sum += value;
        count++;
      }
    }
    return sum / count;
  }

  /** The sample standard deviation, with n - 1; NaN for fewer than two values. */
  public static double sd(double[] values) {
    double[] kept = finite(values);
    double mean = mean(kept);
    double squares = 0;
    for (double value : kept) {
      squares += (value - mean) * (value - mean);
    }
    return kept.length < 2 ? Double.NaN : Math.sqrt(squares / (kept.length - 1));
  }

  public static double sumOfSquares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Double.isFinite(value) ? value * value : 0;
    }
    return sum;
  }

  /** The least stride at which {@link #everyNth} keeps no more than so many values. */
  public static int strideFor(int size, int most) {
    return 1 + Math.max(0, size - 1) / most;
  }

  /** The first value, and each that lies a whole number of strides after it. */
  public static double[] everyNth(double[] values, int stride) {
    double[] kept = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(kept, i -> values[i * stride]);
    return kept;
  }

  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** Each value of one array less that of another. */
  public static double[] difference(double[] from, double[] less) {
    double[] difference = new double[from.length];
    for (int i = 0; i < from.length; i++) {
      difference[i] = from[i] - less[i];
    }
    return difference;
  }

  /** Each value times a factor, plus an offset. */
  public static double[] scaled(double[] values, double factor, double offset) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      scaled[i] = values[i] * factor + offset;
    }
    return scaled;
  }

  /** As {@link Math#max}, where neither is NaN. Code that runs only briefly gets it far sooner. */
  public static double greater(double one, double other) {
    return one > other ? one : other;
  }

  /** The change from each value to the next. */
  public static double[] steps(double[] values) {
    double[] steps = new double[Math.max(0, values.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = values[i + 1] - values[i];
    }
    return steps;
  }

  /** The median of several series at each of their first {@code size} places. */
  public static double[] medianOfEach(double[][] series, int size) {
    double[] medians = new double[size];
    double[] atPlace = new double[series.length];
    for (int i = 0; i < size; i++) {
      for (int s = 0; s < series.length; s++) {
        atPlace[s] = series[s][i];
      }
      medians[i] = median(atPlace);
    }
    return medians;
  }

  /** The quantile by linear interpolation, as R's type 7. */
  public static double quantile(double[] values, double fraction) {
    double[] kept = finite(values);
    if (kept.length == 0 || Double.isNaN(fraction)) {
      return Double.NaN;
    }
    double rank = Math.max(0, Math.min(1, fraction)) * (kept.length - 1);
    int below = (int) rank;
    Selection.place(kept, below);
    return rank == below
        ? kept[below]
        : kept[below] + (rank - below) * (kept[argMin(kept, below + 1, kept.length)] - kept[below]);
  }

  /** The median absolute deviation, scaled to equal the SD of normal data. */
  public static double robustSd(double[] values) {
    return robustSd(values, median(values));
  }

  /** The same, where the median is known. */
  public static double robustSd(double[] values, double median) {
    double[] deviations = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      deviations[i] = Math.abs(values[i] - median);
    }
    return 1.4826 * median(deviations);
  }

  public static double min(double[] values) {
    return values.length == 0 ? Double.NaN : values[argMin(values, 0, values.length)];
  }

  public static double max(double[] values) {
    return values.length == 0 ? Double.NaN : values[argMax(values, 0, values.length)];
  }

  /** The first index of the least value in [from, to). */
  public static int argMin(double[] values, int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      if (values[i] < values[best] || Double.isNaN(values[best])) {
        best = i;
      }
    }
    return best;
  }

  /** The first index of the greatest value in [from, to). */
  public static int argMax(double[] values, int from, int to) {
    int best = from;
    double most = Double.NaN;
    for (int i = from; i < to; i++) {
      if (values[i] > most || Double.isNaN(most)) {
        best = i;
        most = values[i];
      }
    }
    return best;
  }

  /** The value at a fractional index, held level beyond the ends. */
  public static double interpolate(double[] values, double index) {
    int last = values.length - 1;
    double inside = index < 0 ? 0 : index > last ? last : index;
    int left = (int) inside;
    double share = inside - left;
    return share == 0 ? values[left] : values[left] + share * (values[left + 1] - values[left]);
  }

  /** The fractional index of the vertex of the parabola through a peak and its neighbours. */
  public static double refinePeak(double[] values, int index) {
    if (index <= 0 || index >= values.length - 1) {
      return index;
    }
    double bend = values[index - 1] - 2 * values[index] + values[index + 1];
    double shift = 0.5 * (values[index - 1] - values[index + 1]) / bend;
    return Math.abs(shift) <= 1 ? index + shift : index;
  }

  /** Rounds away digits that no recording supports, which keeps tables short. Never gives -0. */
  public static double toMillionths(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  public static double[] toMillionths(double[] values) {
    double[] rounded = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = toMillionths(values[i]);
    }
    return rounded;
  }
}
