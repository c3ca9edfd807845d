package org.pwv.core.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;

/**
 * Turns the rows of a table into even signals. Rows may be unsorted, uneven, repeated or missing.
 * Every signal made by one clock has the same start, step and size.
 */
public final class SampleClock {
  private static final int FEWEST_SAMPLES = 4;
  private static final int MOST_FILLED_SAMPLES = 2_000_000;
  private static final double BRIDGED_STEPS = 2.5;
  private static final double BRIDGED_S = 0.02;
  private static final double SAME_PLACE_STEPS = 1e-6;

  /** Beyond this share of the range, the rows of one time belong to different recordings. */
  private static final double REPEAT_TOLERANCE = 0.02;

  private final int[] slotOfRow;
  private final double[] slotTimesS;
  private final double stepS;
  private final int size;

  private SampleClock(int[] slotOfRow, double[] slotTimesS, double stepS, int size) {
    this.slotOfRow = slotOfRow;
    this.slotTimesS = slotTimesS;
    this.stepS = stepS;
    this.size = size;
  }

  /** The clock of a time column. It runs from the first time to the last at the usual step. */
  public static SampleClock of(double[] timesS) throws UnmeasurableException {
    int[] slotOfRow = new int[timesS.length];
    Arrays.fill(slotOfRow, -1);
    double[] times = new double[timesS.length];
    int count = 0;
    for (int row : rowsInOrder(timesS)) {
      if (count == 0 || timesS[row] > times[count - 1]) {
        times[count++] = timesS[row];
      }
      slotOfRow[row] = count - 1;
    }
    if (count < FEWEST_SAMPLES) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES,
          "too few samples: %d with a time of their own; check the time column",
          count);
    }
    times = Arrays.copyOf(times, count);
    double spanS = times[count - 1] - times[0];
    double steps = Math.rint(spanS / usualStepS(times));
    if (steps > MOST_FILLED_SAMPLES + 2.0 * count) {
      throw UnmeasurableException.because(
          SignalCode.UNUSABLE_TIMES,
          "the times span %.4g s and are nearly all gap; give each recording its own name",
          spanS);
    }
    undoRounding(times, spanS / steps);
    return new SampleClock(slotOfRow, times, spanS / steps, (int) steps + 1);
  }

  public double stepS() {
    return stepS;
  }

  public int distinctTimes() {
    return slotTimesS.length;
  }

  /** A column of the same rows, bridging one missing sample or 20 ms, whichever is longer. */
  public Signal signal(String name, double[] values) throws UnmeasurableException {
    return signal(name, values, usualBridgeS());
  }

  /** As {@link #signal(String, double[])}, from only some rows of the column. */
  public Signal signal(String name, double[] values, int[] rows) throws UnmeasurableException {
    return resample(name, meanOfEachTime(name, values, rows), usualBridgeS());
  }

  /**
   * A column of the same rows, by cubic interpolation. The rows of one time are averaged.
   *
   * @param name what the column holds, for the reason
   * @param longestBridgeS samples further apart than this have a gap of NaN between them
   */
  public Signal signal(String name, double[] values, double longestBridgeS)
      throws UnmeasurableException {
    int[] rows = IntStream.range(0, values.length).toArray();
    return resample(name, meanOfEachTime(name, values, rows), longestBridgeS);
  }

  private double usualBridgeS() {
    return Math.max(BRIDGED_STEPS * stepS, BRIDGED_S);
  }

  private Signal resample(String name, double[] means, double longestBridgeS)
      throws UnmeasurableException {
    double[] x = new double[means.length];
    double[] y = new double[means.length];
    int known = 0;
    for (int slot = 0; slot < means.length; slot++) {
      if (!Double.isNaN(means[slot])) {
        x[known] = indexOfSlot(slot);
        y[known++] = means[slot];
      }
    }
    if (known < FEWEST_SAMPLES) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES, "too few samples: %d of %s; check that column", known, name);
    }
    double[] even = interpolate(Arrays.copyOf(x, known), y, longestBridgeS / stepS);
    return new Signal(slotTimesS[0], stepS, even);
  }

  private double indexOfSlot(int slot) {
    double index = (slotTimesS[slot] - slotTimesS[0]) / stepS;
    return Math.abs(index - Math.rint(index)) < SAME_PLACE_STEPS ? Math.rint(index) : index;
  }

  private double[] meanOfEachTime(String name, double[] values, int[] rows)
      throws UnmeasurableException {
    double[] means = new double[slotTimesS.length];
    int[] counts = new int[means.length];
    double disagreement = 0;
    for (int row : rows) {
      int slot = slotOfRow[row];
      if (slot >= 0 && Double.isFinite(values[row])) {
        double change = values[row] - means[slot];
        disagreement += counts[slot] == 0 ? 0 : Math.abs(change);
        means[slot] += change / ++counts[slot];
      }
    }
    double range = disagreement == 0 ? 0 : Numbers.max(values) - Numbers.min(values);
    if (disagreement > REPEAT_TOLERANCE * rows.length * range) {
      throw UnmeasurableException.because(
          SignalCode.UNUSABLE_TIMES,
          "many times occur more than once with different values of %s; give each subject or"
              + " recording its own name, or export the times with more decimals",
          name);
    }
    Arrays.setAll(means, slot -> counts[slot] == 0 ? Double.NaN : means[slot]);
    return means;
  }

  /** Hermite's cubic, with the slope at each sample taken between its neighbours. */
  private double[] interpolate(double[] x, double[] y, double longestBridge) {
    double[] even = new double[size];
    Arrays.fill(even, Double.NaN);
    for (int k = 0; k < x.length; k++) {
      if (x[k] == Math.rint(x[k])) {
        even[(int) x[k]] = y[k];
      }
      if (k == x.length - 1 || x[k + 1] - x[k] > longestBridge) {
        continue;
      }
      double width = x[k + 1] - x[k];
      int before = k > 0 && x[k] - x[k - 1] <= longestBridge ? k - 1 : k;
      int after = k + 2 < x.length && x[k + 2] - x[k + 1] <= longestBridge ? k + 2 : k + 1;
      double rise = y[k + 1] - y[k];
      double bendIn = width * (y[k + 1] - y[before]) / (x[k + 1] - x[before]) - rise;
      double bendOut = width * (y[after] - y[k]) / (x[after] - x[k]) - rise;
      for (int i = (int) x[k] + 1; i < x[k + 1]; i++) {
        double u = (i - x[k]) / width;
        even[i] = y[k] + u * rise + u * (1 - u) * ((1 - u) * bendIn - u * bendOut);
      }
    }
    return even;
  }

  private static int[] rowsInOrder(double[] timesS) {
    int[] rows = new int[timesS.length];
    int count = 0;
    boolean sorted = true;
    for (int row = 0; row < timesS.length; row++) {
      if (Double.isFinite(timesS[row])) {
        sorted &= count == 0 || timesS[rows[count - 1]] <= timesS[row];
        rows[count++] = row;
      }
    }
    rows = Arrays.copyOf(rows, count);
    return sorted
        ? rows
        : Arrays.stream(rows)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> timesS[row]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The mean of the steps near the median, so that neither gaps nor rounded times bias it. */
  private static double usualStepS(double[] times) {
    double[] steps = Numbers.steps(times);
    double median = Numbers.median(steps);
    for (int i = 0; i < steps.length; i++) {
      steps[i] = steps[i] < 1.75 * median ? steps[i] : Double.NaN;
    }
    return Numbers.mean(steps);
  }

  /** Times printed with few decimals go back on the even clock that they were rounded from. */
  private static void undoRounding(double[] times, double stepS) {
    double[] even = new double[times.length];
    double worstS = 0;
    boolean apart = true;
    for (int i = 0; i < times.length; i++) {
      even[i] = times[0] + stepS * Math.rint((times[i] - times[0]) / stepS);
      worstS = Math.max(worstS, Math.abs(even[i] - times[i]));
      apart &= i == 0 || even[i] > even[i - 1];
    }
    if (apart && (worstS <= 0.01 * stepS || worstS <= lastDecimalS(times))) {
      System.arraycopy(even, 0, times, 0, times.length);
    }
  }

  private static double lastDecimalS(double[] times) {
    for (double scale : new double[] {1e2, 1e3, 1e4}) {
      if (Arrays.stream(times).allMatch(t -> Math.abs(t * scale - Math.rint(t * scale)) < 1e-6)) {
        return 1 / scale;
      }
    }
    return 0;
  }
}
