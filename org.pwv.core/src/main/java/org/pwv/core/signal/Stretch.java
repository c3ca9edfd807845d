package org.pwv.core.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** The consecutive indices [from, to). */
public record Stretch(int from, int to) {
  private static final boolean[] ALL_FALSE = new boolean[1024];

  /** The longest runs of indices below {@code size} that pass a test, in order. */
  public static List<Stretch> where(int size, IntPredicate test) {
    List<Stretch> runs = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= size; i++) {
      if (i == size || !test.test(i)) {
        if (i > from) {
          runs.add(new Stretch(from, i));
        }
        from = i + 1;
      }
    }
    return runs;
  }

  /** The longest runs of true, in order. Far quicker than a test for each pixel of a strip. */
  public static List<Stretch> whereTrue(boolean[] flags) {
    List<Stretch> runs = new ArrayList<>();
    int from = nextTrue(flags, 0);
    while (from < flags.length) {
      int to = from + 1;
      while (to < flags.length && flags[to]) {
        to++;
      }
      runs.add(new Stretch(from, to));
      from = nextTrue(flags, to);
    }
    return runs;
  }

  /** The JVM compares arrays many flags at a time. */
  private static int nextTrue(boolean[] flags, int from) {
    for (int at = from; at < flags.length; at += ALL_FALSE.length) {
      int count = Math.min(ALL_FALSE.length, flags.length - at);
      int found = Arrays.mismatch(flags, at, at + count, ALL_FALSE, 0, count);
      if (found >= 0) {
        return at + found;
      }
    }
    return flags.length;
  }

  public static List<Stretch> betweenGaps(double[] values) {
    return where(values.length, i -> Double.isFinite(values[i]));
  }

  /** Transforms each stretch between gaps on its own; the gaps stay. */
  static double[] transformEach(double[] values, UnaryOperator<double[]> transform) {
    double[] result = new double[values.length];
    Arrays.fill(result, Double.NaN);
    for (Stretch stretch : betweenGaps(values)) {
      System.arraycopy(
          transform.apply(stretch.of(values)), 0, result, stretch.from, stretch.size());
    }
    return result;
  }

  public int size() {
    return to - from;
  }

  /** A copy of this part of an array. */
  public double[] of(double[] values) {
    return Arrays.copyOfRange(values, from, to);
  }

  public int[] of(int[] values) {
    return Arrays.copyOfRange(values, from, to);
  }
}
