package org.pwv.core.signal;

import java.util.Arrays;

/** Evenly spaced samples; NaN marks a gap. The array is shared, and nobody writes to it. */
public record Signal(double startS, double stepS, double[] values) {
  public int size() {
    return values.length;
  }

  public double rateHz() {
    return 1 / stepS;
  }

  /** The time of a sample, or of a place between two. */
  public double timeS(double index) {
    return startS + index * stepS;
  }

  public double[] timesS() {
    double[] times = new double[values.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = timeS(i);
    }
    return times;
  }

  /** The fractional index of a time. */
  public double indexAt(double timeS) {
    return (timeS - startS) / stepS;
  }

  /** The value by linear interpolation, held level beyond the ends. */
  public double valueAt(double timeS) {
    return Numbers.interpolate(values, indexAt(timeS));
  }

  /** So many values, read at even steps from a time on. */
  public double[] valuesFrom(double fromS, double everyS, int count) {
    double[] read = new double[count];
    for (int i = 0; i < count; i++) {
      read[i] = valueAt(fromS + i * everyS);
    }
    return read;
  }

  /** The samples [from, to), at their own times. */
  public Signal slice(int from, int to) {
    return new Signal(timeS(from), stepS, Arrays.copyOfRange(values, from, to));
  }

  public Signal withValues(double[] others) {
    return new Signal(startS, stepS, others);
  }
}
