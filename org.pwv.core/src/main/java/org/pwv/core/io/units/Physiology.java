package org.pwv.core.io.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.pwv.core.signal.Numbers;

/** Wide limits on what arteries do, and the unit that would explain values beyond them. */
public final class Physiology {
  private record Range(
      String what, ToDoubleFunction<double[]> measure, double low, double high, List<Unit> others) {
    boolean holds(double value) {
      return value >= low && value <= high;
    }
  }

  private static final Map<Quantity, Optional<Range>> RANGES = new ConcurrentHashMap<>();

  private Physiology() {}

  /** Says what is odd about values in the quantity's usual unit, when they are far off. */
  public static Optional<String> doubt(Quantity quantity, double[] values) {
    return RANGES
        .computeIfAbsent(quantity, Physiology::rangeOf)
        .flatMap(range -> doubt(range, quantity.unit(), values));
  }

  private static Optional<String> doubt(Range range, Unit usual, double[] values) {
    double size = range.measure().applyAsDouble(values);
    // A flat curve has no scale to judge; the estimators give their own reason for it.
    if (!Double.isFinite(size) || size == 0 || range.holds(size)) {
      return Optional.empty();
    }
    String advice =
        range.others().stream()
            .filter(unit -> range.holds(unit.to(usual).apply(size)))
            .findFirst()
            .map(unit -> "the values are likely in " + unit.symbol())
            .orElse("check the column and its unit");
    return Optional.of(
        "%s is %s %s, outside the plausible %s to %s: %s"
            .formatted(
                range.what(),
                brief(size),
                usual.symbol(),
                brief(range.low()),
                brief(range.high()),
                advice));
  }

  /** The other units are in order of likelihood. */
  private static Optional<Range> rangeOf(Quantity quantity) {
    return Optional.ofNullable(
        switch (quantity) {
          case TIME -> range("time step", Physiology::step, 1e-5, 0.19, "ms µs");
          case ECG -> range("ECG's span", Physiology::span, 0.03, 30, "µV V");
          case PRESSURE -> range("median pressure", Numbers::median, 25, 250, "kPa Pa dyn/cm²");
          case DIAMETER -> range("median diameter", Numbers::median, 1, 90, "cm m µm");
          case RADIUS -> range("median radius", Numbers::median, 0.5, 45, "cm m µm");
          case AREA -> range("median area", Numbers::median, 10, 6400, "cm² m²");
          case PWV -> range("median PWV", Numbers::median, 0.5, 50, "cm/s mm/s");
          case VELOCITY -> range("peak velocity", Physiology::peak, 0.03, 7, "cm/s mm/s");
          case WALL_VELOCITY -> range("peak wall velocity", Physiology::peak, 0.2, 500, "m/s µm/s");
          case FLOW, FLOW_ASCENDING, FLOW_DESCENDING ->
              range("peak flow", Physiology::peak, 2, 3000, "mL/min L/s m³/s mm³/s");
          case POSITION -> range("span of the positions", Physiology::span, 8, 1500, "cm m µm");
          case PATH_LENGTH -> range("path length", Numbers::median, 35, 2000, "cm m");
          case SAMPLING_RATE -> null;
        });
  }

  private static Range range(
      String what, ToDoubleFunction<double[]> measure, double low, double high, String others) {
    List<Unit> units =
        Arrays.stream(others.split(" ")).map(s -> Unit.parse(s).orElseThrow()).toList();
    return new Range("the " + what, measure, low, high, units);
  }

  /** The median gap between distinct times, so that repeats and row order do not matter. */
  private static double step(double[] times) {
    double[] sorted = Numbers.finite(times);
    Arrays.sort(sorted);
    double[] gaps = new double[Math.max(0, sorted.length - 1)];
    Arrays.setAll(gaps, i -> sorted[i + 1] > sorted[i] ? sorted[i + 1] - sorted[i] : Double.NaN);
    return Numbers.median(gaps);
  }

  private static double span(double[] values) {
    return Numbers.max(values) - Numbers.min(values);
  }

  private static double peak(double[] values) {
    return Math.max(Numbers.max(values), -Numbers.min(values));
  }

  private static String brief(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
  }
}
