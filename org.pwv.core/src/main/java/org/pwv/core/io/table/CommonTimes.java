package org.pwv.core.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/**
 * Puts curves that each have their own times on common ones: those of the most finely sampled,
 * followed or preceded by those of any curve that was recorded at another time.
 */
public final class CommonTimes {
  /** Times that differ by less than this share of a step were rounded from the same. */
  private static final double SAME_TIME_STEPS = 0.02;

  /** Samples further apart than this have a gap between them, which is not filled. */
  private static final double LONGEST_STEPS = 2.5;

  private static final int CUBIC_POINTS = 4;

  private final List<double[]> curves;
  private final double[] steps;
  private final double[] times;
  private final double tolerance;

  private CommonTimes(List<double[]> curves) {
    this.curves = curves;
    steps = curves.stream().mapToDouble(CommonTimes::usualStep).toArray();
    int[] finestFirst =
        IntStream.range(0, steps.length)
            .boxed()
            .sorted(Comparator.comparingDouble(curve -> steps[curve]))
            .mapToInt(Integer::intValue)
            .toArray();
    double finest = steps[finestFirst[0]];
    tolerance = Double.isNaN(finest) ? 0 : SAME_TIME_STEPS * finest;
    double[] all = new double[0];
    for (int curve : finestFirst) {
      all = extended(all, curves.get(curve), steps[curve]);
    }
    times = all;
  }

  /** Empty unless the times of each curve rise throughout. */
  public static Optional<CommonTimes> of(List<double[]> curves) {
    boolean rise =
        curves.stream()
            .allMatch(own -> IntStream.range(1, own.length).allMatch(i -> own[i] > own[i - 1]));
    return rise ? Optional.of(new CommonTimes(curves)) : Optional.empty();
  }

  private static double usualStep(double[] times) {
    return Numbers.median(
        IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray());
  }

  /** A curve that reaches only a sample or two further adds no times, which would be uneven. */
  private double[] extended(double[] known, double[] own, double step) {
    if (known.length == 0 || own.length == 0) {
      return known.length == 0 ? own : known;
    }
    double first = known[0];
    double last = known[known.length - 1];
    boolean startsSooner = !(first - own[0] < LONGEST_STEPS * step);
    boolean endsLater = !(own[own.length - 1] - last < LONGEST_STEPS * step);
    return DoubleStream.concat(
            Arrays.stream(known),
            Arrays.stream(own)
                .filter(
                    t ->
                        (startsSooner && t < first - tolerance)
                            || (endsLater && t > last + tolerance)))
        .sorted()
        .toArray();
  }

  public int size() {
    return times.length;
  }

  public double time(int index) {
    return times[index];
  }

  /** Which of a curve's samples was taken at a common time; -1 when none was. */
  public int sampleAt(int curve, int index) {
    double[] own = curves.get(curve);
    int next = firstFrom(own, times[index] - tolerance);
    return next < own.length && own[next] <= times[index] + tolerance ? next : -1;
  }

  /** The cubic through a curve's four nearest samples; NaN beyond its ends and across a gap. */
  public double interpolated(int curve, int index, IntToDoubleFunction values) {
    double[] own = curves.get(curve);
    double time = times[index];
    int next = firstFrom(own, time);
    if (own.length < CUBIC_POINTS
        || next == 0
        || next == own.length
        || own[next] - own[next - 1] > LONGEST_STEPS * steps[curve]) {
      return Double.NaN;
    }
    int first = Math.min(Math.max(0, next - CUBIC_POINTS / 2), own.length - CUBIC_POINTS);
    double sum = 0;
    for (int i = first; i < first + CUBIC_POINTS; i++) {
      double weight = 1;
      for (int other = first; other < first + CUBIC_POINTS; other++) {
        weight *= other == i ? 1 : (time - own[other]) / (own[i] - own[other]);
      }
      sum += weight * values.applyAsDouble(i);
    }
    return sum;
  }

  private static int firstFrom(double[] sorted, double time) {
    int place = Arrays.binarySearch(sorted, time);
    return place >= 0 ? place : -place - 1;
  }
}
