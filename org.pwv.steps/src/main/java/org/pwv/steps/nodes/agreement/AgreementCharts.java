package org.pwv.steps.nodes.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Normality;
import org.pwv.core.stats.Regression;
import org.pwv.core.stats.agreement.BlandAltman;
import org.pwv.core.stats.agreement.Differences;
import org.pwv.core.stats.agreement.PairedSample;
import org.pwv.core.stats.agreement.PairedSample.Values;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.nodes.series.Pairing;

/** Bland-Altman, identity and covariate plots of a quantity, whose unit may be empty. */
record AgreementCharts(String quantity, String unit) {
  private static final List<String> HEADER = List.of("Statistic", "Value", "95% interval", "p");

  Section of(Comparison comparison) {
    Pairing pairing = comparison.pairing();
    BlandAltman limits = comparison.limits();
    var section =
        new Section("", pairing.label(), comparison.status())
            .headline("agreement")
            .fact("Subjects", Integer.toString(limits.bias().n()))
            .fact("Bias", limits.bias().value(), 2, unit)
            .fact("Limits of agreement", limits.range(), 2, unit)
            .fact("Concordance", comparison.ofSingles().lin().value(), 3, "");
    if (pairing.hasRepeats()) {
      boolean ofMeans = pairing.model() == PairedSample.Model.MEAN;
      section.fact(
          "Repeats",
          ofMeans
              ? "limits are for the subjects' means"
              : pairing.repeats() + "; limits are for single measurements");
    }
    if (pairing.cautionedCount() > 0) {
      section.fact(
          "Without cautioned values",
          comparison
              .uncautioned()
              .map(strict -> summary(strict.differences().limits()))
              .orElse("too few remain"));
    }
    return section
        .chart(blandAltman(comparison))
        .chart(identity(comparison))
        .chart(normalPlot(comparison))
        .table(statistics(comparison));
  }

  private static String summary(BlandAltman limits) {
    return "%d subjects, bias %s, limits %s"
        .formatted(
            limits.bias().n(),
            Section.number(limits.bias().value(), 2),
            Section.interval(limits.range(), 2));
  }

  private static List<List<String>> statistics(Comparison comparison) {
    BlandAltman limits = comparison.limits();
    Differences differences = comparison.differences();
    var rows =
        new ArrayList<>(
            List.of(
                HEADER,
                row("Bias", limits.bias(), limits.p()),
                row("Lower limit", limits.lowerLimit()),
                row("Upper limit", limits.upperLimit()),
                row("2.5th percentile", differences.percentiles().low(), Double.NaN),
                row("97.5th percentile", differences.percentiles().high(), Double.NaN),
                row("Ratio", differences.ratio(BlandAltman::bias)),
                row("Lower limit of the ratio", differences.ratio(BlandAltman::lowerLimit)),
                row("Upper limit of the ratio", differences.ratio(BlandAltman::upperLimit)),
                row("Shapiro–Wilk W", differences.normality().w(), differences.normality().p()),
                row(
                    "Proportional bias (slope)",
                    differences.trend().slope(),
                    differences.trend().p()),
                row(
                    "Growth of scatter (slope)",
                    differences.spread().slope(),
                    differences.spread().p()),
                row("Least-squares slope", comparison.line().slope()),
                row("Deming slope", comparison.deming().slope()),
                row("Passing–Bablok slope", comparison.passingBablok().slope()),
                row("Pearson r", comparison.line().r(), comparison.line().p()),
                row("Lin's concordance, single measurements", comparison.ofSingles().lin()),
                row("ICC (absolute), single measurements", comparison.ofSingles().absolute())));
    if (comparison.pairing().hasRepeats()) {
      rows.add(row("Lin's concordance, subjects' means", comparison.ofMeans().lin()));
      rows.add(row("ICC (absolute), subjects' means", comparison.ofMeans().absolute()));
    }
    return rows;
  }

  Section of(Association association) {
    String label = association.series().label();
    String name = association.covariate().name();
    var section = new Section("", label + " and " + name, association.status());
    if (association.model().isEmpty()) {
      return section;
    }
    var chart = new Chart("Association", name, withUnit(quantity + ", " + label));
    List<String> levels = association.levels();
    if (levels.isEmpty()) {
      double[] ends = ends(association.x());
      Regression line = Regression.of(association.x(), association.y());
      chart.line("Least squares", Ink.ORANGE, ends, along(ends, line::at));
    } else {
      chart.categories(levels);
    }
    var rows = new ArrayList<>(List.of(HEADER));
    for (Association.Term term : association.terms()) {
      String what = levels.isEmpty() ? "Slope" : term.level() + " − " + levels.get(0);
      rows.add(row(what, term.slope().estimate(), term.slope().p()));
      if (term.adjusted().estimate().n() > 0) {
        rows.add(row(what + ", adjusted", term.adjusted().estimate(), term.adjusted().p()));
      }
    }
    double p = association.model().get().p();
    rows.add(
        levels.isEmpty()
            ? row("Pearson r", association.correlation(), p)
            : row("Any difference (F test)", Double.NaN, p));
    return section
        .fact("Subjects", Integer.toString(association.subjects().size()))
        .chart(chart.points("Subjects", Ink.BLUE, association.x(), association.y()))
        .table(rows);
  }

  private Chart blandAltman(Comparison comparison) {
    Pairing pairing = comparison.pairing();
    PairedSample sample = comparison.sample();
    BlandAltman limits = comparison.limits();
    double[] means = sample.each(Values::mean);
    double[] ends = ends(means);
    var chart =
        new Chart(
            "Bland–Altman: " + pairing.a().label() + " − " + pairing.b().label(),
            withUnit("Mean " + quantity),
            withUnit("Difference"));
    if (pairing.hasRepeats() && pairing.model() == PairedSample.Model.PAIRED) {
      chart.points(
          "Single pairs",
          Ink.SKY,
          sample.eachSingle((a, b) -> (a + b) / 2),
          sample.singleDifferences());
    }
    return chart
        .horizontals("No difference", Ink.GREY, 0)
        .horizontals("Bias", Ink.BLACK, limits.bias().value())
        .horizontals(
            "Limits", Ink.VERMILION, limits.lowerLimit().value(), limits.upperLimit().value())
        .line("Trend", Ink.ORANGE, ends, along(ends, comparison.differences().trend()::at))
        .points("Subjects", Ink.BLUE, means, sample.each(Values::difference));
  }

  private Chart normalPlot(Comparison comparison) {
    double[] sorted =
        Arrays.stream(comparison.sample().each(Values::difference)).sorted().toArray();
    double[] scores = Normality.scores(sorted.length);
    double[] ends = ends(scores);
    double[] normal = along(ends, z -> Numbers.mean(sorted) + z * Numbers.sd(sorted));
    return new Chart("Normal plot", "Normal score", withUnit("Difference"))
        .dashed("Normal", Ink.GREY, ends, normal)
        .points("Subjects", Ink.BLUE, scores, sorted);
  }

  private Chart identity(Comparison comparison) {
    Pairing pairing = comparison.pairing();
    double[] a = comparison.sample().each(Values::meanA);
    double[] b = comparison.sample().each(Values::meanB);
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
        .dashed("Passing–Bablok", Ink.PURPLE, ends, along(ends, comparison.passingBablok()::at))
        .points("Subjects", Ink.BLUE, b, a);
  }

  private String withUnit(String label) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  private static List<String> row(String name, Estimate estimate) {
    return row(name, estimate, Double.NaN);
  }

  private static List<String> row(String name, double value, double p) {
    return row(name, Estimate.withoutInterval(value, 0), p);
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
