package org.pwv.core.beats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/** What the beat finders ask of a signal's samples. */
final class Samples {
  private Samples() {}

  /** The same samples played more slowly: every time is multiplied by the factor. */
  static Signal slowed(Signal signal, double factor) {
    return new Signal(signal.startS() * factor, signal.stepS() * factor, signal.values());
  }

  static double[] scaled(double[] timesS, double factor) {
    return Arrays.stream(timesS).map(timeS -> timeS * factor).toArray();
  }

  /** How many samples a duration takes: at least one, and at most all. */
  static int in(Signal signal, double durationS) {
    return (int) Math.max(1, Math.min(signal.size(), Math.round(durationS / signal.stepS())));
  }

  static Stretch around(int centre, int reach, int size) {
    return new Stretch(
        Math.max(0, Math.min(size - 1, centre - reach)), Math.min(size, centre + reach + 1));
  }

  static int greatestNear(double[] values, int centre, int reach) {
    Stretch near = around(centre, reach, values.length);
    return Numbers.argMax(values, near.from(), near.to());
  }

  /** The samples that are the greatest within a time on both sides. */
  static IntStream summits(Signal signal, double withinS) {
    double[] values = signal.values();
    int reach = in(signal, withinS);
    return IntStream.range(0, values.length)
        .filter(i -> greatestNear(values, i, 1) == i && greatestNear(values, i, reach) == i);
  }

  /** The greatest value of each block of samples. The last block takes the remainder. */
  static double[] greatestOfBlocks(double[] values, int block) {
    double[] greatest = new double[Math.max(1, values.length / block)];
    Arrays.setAll(
        greatest,
        b -> {
          int to = b == greatest.length - 1 ? values.length : (b + 1) * block;
          return values[Numbers.argMax(values, b * block, to)];
        });
    return greatest;
  }

  /** The running median of some blocks' values, and never less than a floor. */
  static double[] usualOfBlocks(double[] greatest, int blocksEachSide, double floor) {
    return Arrays.stream(Filters.median(greatest, blocksEachSide))
        .map(local -> Math.max(local, floor))
        .toArray();
  }
}
