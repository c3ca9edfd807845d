package org.pwv.steps.framework.figure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;

/** An axis: its title with the unit, and the values at its start and end. */
public record Axis(String title, double start, double end) {
  private static final double MARGIN = 0.07;

  /** Holds every finite value, with a margin. */
  public static Axis around(String title, double[]... values) {
    double[] all = Numbers.finite(Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray());
    if (all.length == 0) {
      return new Axis(title, 0, 1);
    }
    double low = Numbers.min(all);
    double high = Numbers.max(all);
    double margin = high - low > 1e-9 * Math.abs(high) ? MARGIN * (high - low) : 1;
    return new Axis(title, low - margin, high + margin);
  }

  /** Rows numbered from 0, from the top down. */
  public static Axis ofRows(int count) {
    return new Axis("", count - 0.5, -0.5);
  }

  /** With free room at its end, as a share of its length. */
  public Axis extended(double share) {
    return new Axis(title, start, end + share * (end - start));
  }

  public double[] ends() {
    return new double[] {start, end};
  }

  /** How far along a value lies, from 0 to 1. */
  double share(double value) {
    return (value - start) / (end - start);
  }

  /** Round values, at most about this many, all with the same decimals. */
  List<BigDecimal> ticks(double most) {
    double rough = (end - start) / Math.max(3, most);
    var power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(FastMath.log10(rough)));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(multiple -> power.multiply(BigDecimal.valueOf(multiple)).stripTrailingZeros())
            .filter(each -> each.doubleValue() >= 0.9 * rough)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(start / step.doubleValue()),
            (long) Math.floor(end / step.doubleValue()))
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
        .toList();
  }
}
