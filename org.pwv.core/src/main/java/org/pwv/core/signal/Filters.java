package org.pwv.core.signal;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Filters that shift nothing in time. Each stretch between gaps is filtered on its own. */
public final class Filters {
  /** The damping of the two sections of a fourth-order Butterworth filter. */
  private static final double[] DAMPINGS = {
    2 * FastMath.cos(Math.PI / 8), 2 * FastMath.cos(3 * Math.PI / 8)
  };

  private static final double SETTLING_PERIODS = 4;

  private Filters() {}

  /**
   * A fourth-order Butterworth filter run forward and backward, which halves the amplitude at the
   * cut-off. A signal that holds nothing above the cut-off is returned as it is.
   */
  public static Signal lowPass(Signal signal, double cutoffHz) {
    double cycles = cutoffHz * signal.stepS();
    return cycles >= 0.49
        ? signal
        : signal.withValues(Stretch.transformEach(signal.values(), v -> butterworth(v, cycles)));
  }

  /** The rate of change a second, by five-point central differences; fewer points at the ends. */
  public static Signal derivative(Signal signal) {
    return signal.withValues(
        Stretch.transformEach(signal.values(), v -> differences(v, signal.stepS())));
  }

  /** A Gaussian-weighted mean, which never overshoots. */
  public static double[] gaussian(double[] values, double sdSamples) {
    double[] weights = new double[(int) Math.ceil(3 * sdSamples) + 1];
    Arrays.setAll(weights, k -> k == 0 ? 1 : FastMath.exp(-0.5 * k * k / (sdSamples * sdSamples)));
    return Stretch.transformEach(values, v -> weightedMeans(v, weights));
  }

  /** The median of the samples within {@code reach} of each; fewer at the ends. */
  public static double[] median(double[] values, int reach) {
    return Stretch.transformEach(values, v -> medians(v, reach));
  }

  private static double[] medians(double[] values, int reach) {
    double[] medians = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      var window = new Stretch(Math.max(0, i - reach), Math.min(values.length, i + reach + 1));
      medians[i] = Numbers.median(window.of(values));
    }
    return medians;
  }

  private static double[] weightedMeans(double[] values, double[] weights) {
    double[] means = new double[values.length];
    int reach = weights.length - 1;
    for (int i = 0; i < values.length; i++) {
      double sum = 0;
      double total = 0;
      for (int j = Math.max(0, i - reach); j <= Math.min(values.length - 1, i + reach); j++) {
        sum += weights[Math.abs(j - i)] * values[j];
        total += weights[Math.abs(j - i)];
      }
      means[i] = sum / total;
    }
    return means;
  }

  private static double[] differences(double[] v, double stepS) {
    double[] rates = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(v.length - 1, i + 1);
      rates[i] =
          i >= 2 && i < v.length - 2
              ? (8 * (v[after] - v[before]) - (v[i + 2] - v[i - 2])) / (12 * stepS)
              : (v[after] - v[before]) / ((after - before) * stepS);
    }
    return rates;
  }

  /** The ends are continued by point reflection, which keeps their level and slope. */
  private static double[] butterworth(double[] values, double cyclesPerSample) {
    int last = values.length - 1;
    int pad = (int) Math.min(last, Math.ceil(SETTLING_PERIODS / cyclesPerSample));
    double[] padded = new double[values.length + 2 * pad];
    System.arraycopy(values, 0, padded, pad, values.length);
    for (int k = 1; k <= pad; k++) {
      padded[pad - k] = 2 * values[0] - values[k];
      padded[pad + last + k] = 2 * values[last] - values[last - k];
    }
    double warped = FastMath.tan(Math.PI * cyclesPerSample);
    for (int direction : new int[] {1, -1}) {
      for (double damping : DAMPINGS) {
        runSection(padded, warped, damping, direction);
      }
    }
    return Arrays.copyOfRange(padded, pad, pad + values.length);
  }

  /** One second-order section, in place, starting at rest on the first value that it meets. */
  private static void runSection(double[] values, double warped, double damping, int direction) {
    double scale = 1 / (1 + damping * warped + warped * warped);
    double gain = warped * warped * scale;
    double feedback1 = 2 * (warped * warped - 1) * scale;
    double feedback2 = (1 - damping * warped + warped * warped) * scale;
    int first = direction > 0 ? 0 : values.length - 1;
    double level = values[first];
    double state1 = 0;
    double state2 = 0;
    for (int i = first; i >= 0 && i < values.length; i += direction) {
      double in = gain * (values[i] - level);
      double out = in + state1;
      state1 = 2 * in - feedback1 * out + state2;
      state2 = in - feedback2 * out;
      values[i] = out + level;
    }
  }
}
