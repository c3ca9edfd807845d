package org.pwv.steps.nodes.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.BlandAltman;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.report.Verdict;
import org.pwv.steps.nodes.agreement.Pairing.Subject;

/** Bland-Altman, identity and covariate plots of a quantity, whose unit may be empty. */
record AgreementCharts(String quantity, String unit) {
  static Section failure(String title, String reason) {
    return new Section("", title, Verdict.FAILED, reason);
  }

  Section of(Comparison comparison) {
    Pairing pairing = comparison.pairing();
    BlandAltman limits = comparison.limits();
    String status = comparison.status();
    var section =
        new Section("", pairing.label(), StatusText.verdict(status), status)
            .headline("agreement")
            .fact("Subjects", Integer.toString(limits.bias().n()))
            .fact("Bias", limits.bias().value(), 2, unit)
            .fact(
                "Limits of agreement",
                new Estimate(0, limits.lowerLimit().value(), limits.upperLimit().value(), 0),
                2,
                unit)
            .fact("Concordance", comparison.concordance().lin().value(), 3, "");
    if (pairing.hasRepeats()) {
      section.fact(
          "Repeats",
          "points are subjects' means; limits are for "
              + (pairing.repeats() == Pairing.Repeats.MEAN
                  ? "those means"
                  : "single measurements"));
    }
    return section
        .chart(blandAltman(comparison))
        .chart(identity(comparison))
        .table(
            List.of(
                List.of("Statistic", "Value", "95% interval", "p"),
                row("Bias", limits.bias(), limits.p()),
                row("Lower limit", limits.lowerLimit(), Double.NaN),
                row("Upper limit", limits.upperLimit(), Double.NaN),
                row(
                    "Proportional bias (slope)",
                    comparison.trend().slope(),
                    comparison.trend().p()),
                row("Least-squares slope", comparison.line().slope(), Double.NaN),
                row("Deming slope", comparison.deming().slope(), Double.NaN),
                row("Pearson r", comparison.line().r(), comparison.line().p()),
                row("Lin's concordance", comparison.concordance().lin(), Double.NaN),
                row("ICC, absolute agreement", comparison.concordance().absolute(), Double.NaN)));
  }

  Section of(Association association) {
    String title = association.series().label() + " and " + association.covariate();
    String status = association.status();
    if (!StatusText.isUsable(status)) {
      return failure(title, status);
    }
    var chart =
        new Chart(
                "Association",
                association.covariate(),
                withUnit(quantity + ", " + association.series().label()))
            .points("Subjects", Ink.BLUE, association.x(), association.y());
    double[] ends = ends(association.x());
    return new Section("", title, StatusText.verdict(status), status)
        .fact("Subjects", Integer.toString(association.x().length))
        .chart(chart.line("Least squares", Ink.ORANGE, ends, along(ends, association.line()::at)))
        .table(
            List.of(
                List.of("Statistic", "Value", "95% interval", "p"),
                row("Slope", association.line().slope(), association.line().p()),
                row("Pearson r", association.line().r(), association.line().p())));
  }

  private Chart blandAltman(Comparison comparison) {
    Pairing pairing = comparison.pairing();
    BlandAltman limits = comparison.limits();
    double[] means = comparison.each(Subject::mean);
    double[] ends = ends(means);
    return new Chart(
            "Bland–Altman: " + pairing.a().label() + " − " + pairing.b().label(),
            withUnit("Mean " + quantity),
            withUnit("Difference"))
        .horizontals("No difference", Ink.GREY, 0)
        .horizontals("Bias", Ink.BLACK, limits.bias().value())
        .horizontals(
            "Limits", Ink.VERMILION, limits.lowerLimit().value(), limits.upperLimit().value())
        .line("Trend", Ink.ORANGE, ends, along(ends, comparison.trend()::at))
        .points("Subjects", Ink.BLUE, means, comparison.each(Subject::difference));
  }

  private Chart identity(Comparison comparison) {
    Pairing pairing = comparison.pairing();
    double[] a = comparison.each(Subject::meanA);
    double[] b = comparison.each(Subject::meanB);
    double low = Math.min(Numbers.min(a), Numbers.min(b));
    double high = Math.max(Numbers.max(a), Numbers.max(b));
    double margin = high > low ? 0.05 * (high - low) : 1;
    double[] diagonal = {low - margin, high + margin};
    double[] ends = ends(b);
    return new Chart(
            "Against identity", withUnit(pairing.b().label()), withUnit(pairing.a().label()))
        .xRange(diagonal[0], diagonal[1])
        .yRange(diagonal[0], diagonal[1])
        .dashed("Identity", Ink.GREY, diagonal, diagonal)
        .line("Least squares", Ink.ORANGE, ends, along(ends, comparison.line()::at))
        .dashed("Deming", Ink.GREEN, ends, along(ends, comparison.deming()::at))
        .points("Subjects", Ink.BLUE, b, a);
  }

  private String withUnit(String label) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  private static List<String> row(String name, Estimate estimate, double p) {
    return List.of(
        name,
        Section.number(estimate.value(), 3),
        Section.interval(estimate, 3),
        Double.isNaN(p) ? "" : Section.pValue(p));
  }

  private static double[] ends(double[] values) {
    return new double[] {Numbers.min(values), Numbers.max(values)};
  }

  private static double[] along(double[] x, DoubleUnaryOperator line) {
    return Arrays.stream(x).map(line).toArray();
  }
}
