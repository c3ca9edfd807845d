package org.pwv.validation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.pwv.core.signal.Numbers;

/** Errors as percentages of the truth. NaN is a failure to give a number. */
record Errors(double[] percents) {
  static final Errors NONE = new Errors(new double[0]);

  static double percent(double estimate, double truth) {
    return 100 * (estimate / truth - 1);
  }

  static Errors of(double estimate, double truth) {
    return new Errors(new double[] {percent(estimate, truth)});
  }

  /** One method's errors in a column, for each subject of the truth. */
  static Errors of(Method method, String column, Rows estimates, Rows truth) {
    Rows own = estimates.where("method", method.label());
    return new Errors(
        truth.by("subject").entrySet().stream()
            .mapToDouble(
                subject ->
                    percent(
                        own.where("subject", subject.getKey()).number(column),
                        subject.getValue().number(column)))
            .toArray());
  }

  static Errors of(Method method, Rows estimates, Rows truth) {
    return of(method, "pwv_m_per_s", estimates, truth);
  }

  Errors plus(Errors more) {
    return new Errors(
        DoubleStream.concat(Arrays.stream(percents), Arrays.stream(more.percents)).toArray());
  }

  double bias() {
    return Numbers.mean(percents);
  }

  double spread() {
    return Numbers.sd(percents);
  }

  double meanAbsolute() {
    return Numbers.mean(Arrays.stream(percents).map(Math::abs).toArray());
  }

  /** The largest absolute error; NaN after any failure, which meets no target. */
  double worst() {
    return Arrays.stream(percents).map(Math::abs).max().orElse(Double.NaN);
  }

  double failedPercent() {
    return 100.0 * (percents.length - Numbers.finite(percents).length) / percents.length;
  }

  /** As in "+1.2 ± 3.4 (5% fail)". */
  String summary() {
    if (Double.isNaN(bias())) {
      return "all fail";
    }
    String failures =
        failedPercent() > 0 ? Markdown.format(" (%.0f%% fail)", Math.ceil(failedPercent())) : "";
    return Markdown.signed(bias()) + " ± " + Markdown.number(spread(), 1) + failures;
  }
}
