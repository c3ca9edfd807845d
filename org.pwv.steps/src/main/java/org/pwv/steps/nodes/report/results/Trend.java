package org.pwv.steps.nodes.report.results;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Regression;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.nodes.series.Covariate;
import org.pwv.steps.nodes.series.Series;

/** The least-squares line through one method's subjects, each of which is one point. */
public record Trend(
    Series series, String xName, String yName, double[] x, double[] y, Regression line) {
  private static final int FEWEST_SUBJECTS = 3;

  public static final WideTable<Trend> COLUMNS =
      new WideTable<Trend>()
          .text("method", t -> t.series.label())
          .text("x", Trend::xName)
          .text("y", Trend::yName)
          .integer("n", t -> t.x.length)
          .estimate("slope", t -> t.line.slope())
          .estimate("intercept", t -> t.line.intercept())
          .estimate("pearson_r", t -> t.line.r())
          .number("p", t -> t.line.p());

  public static Optional<Trend> onAge(Series series, Covariate age, String valueName) {
    return of(
        series,
        age.name(),
        valueName,
        s -> age.number(series, s),
        s -> Numbers.mean(series.values(s)));
  }

  /** The fitted stiffness index against the one from the beat's extremes. */
  public static Optional<Trend> ofBeta(Series series) {
    return of(
        series, "beta_ref", "beta", s -> series.mean(s, "beta_ref"), s -> series.mean(s, "beta"));
  }

  /** Empty where too few subjects have both numbers, or x does not vary. */
  private static Optional<Trend> of(
      Series series,
      String xName,
      String yName,
      ToDoubleFunction<String> xOf,
      ToDoubleFunction<String> yOf) {
    List<String> subjects =
        series.measured().stream()
            .filter(s -> Double.isFinite(xOf.applyAsDouble(s) + yOf.applyAsDouble(s)))
            .toList();
    double[] x = subjects.stream().mapToDouble(xOf).toArray();
    double[] y = subjects.stream().mapToDouble(yOf).toArray();
    return Optional.of(new Trend(series, xName, yName, x, y, Regression.of(x, y)))
        .filter(t -> x.length >= FEWEST_SUBJECTS && Double.isFinite(t.line.slope().value()));
  }
}
