package org.pwv.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** One row of results. The target is empty for a figure that has none. */
record Figure(String what, String value, String target) {
  static Figure of(String what, String value) {
    return new Figure(what, value, "");
  }

  static Figure seconds(String what, double seconds) {
    return of(what, number(seconds) + " s");
  }

  static Figure atMost(String what, double value, double limit, String unit) {
    return judged(what, number(value) + unit, "at most " + number(limit) + unit, value <= limit);
  }

  static Figure atLeast(String what, double value, double limit, String unit) {
    return judged(what, number(value) + unit, "at least " + number(limit) + unit, value >= limit);
  }

  static Figure judged(String what, String value, String target, boolean met) {
    return new Figure(what, value, target + (met ? ": met" : ": **missed**"));
  }

  /** Three significant digits. */
  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "no result";
  }

  static String table(List<Figure> figures) {
    return figures.stream()
        .map(figure -> "| " + figure.what + " | " + figure.value + " | " + figure.target + " |")
        .collect(Collectors.joining("\n", "| Measured | Result | Target |\n|---|---|---|\n", ""));
  }
}
