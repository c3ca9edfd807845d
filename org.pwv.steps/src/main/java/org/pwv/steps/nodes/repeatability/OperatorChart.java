package org.pwv.steps.nodes.repeatability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.variance.TwoWayAnova.Cell;
import org.pwv.core.stats.variance.VarianceComponents;
import org.pwv.core.stats.variance.Variances;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** Each subject's replicates, operator beside operator. The unit may be empty. */
record OperatorChart(String quantity, String unit) {
  private static final List<Ink> INKS =
      List.of(
          Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.VERMILION, Ink.PURPLE, Ink.SKY, Ink.BLACK, Ink.GREY);
  private static final double SUBJECT_WIDTH = 0.6;
  private static final int MOST_NAMED_SUBJECTS = 20;

  Section section(OperatorAnalysis analysis, Optional<OperatorAnalysis> uncautioned) {
    Study study = analysis.study();
    VarianceComponents components = analysis.components();
    String squared = unit.isEmpty() ? "" : "(" + unit + ")²";
    var table =
        new ArrayList<>(List.of(List.of("Source", "df", "Mean square", "F", "p", "Variance")));
    analysis
        .sources()
        .forEach(
            (name, c) ->
                table.add(
                    List.of(
                        name,
                        Integer.toString(c.source().freedom()),
                        Section.number(c.source().meanSquare(), 3),
                        Section.number(c.f(), 2),
                        Section.pValue(c.p()),
                        Section.number(varianceOf(name, components.variances()), 3))));
    var section =
        new Section("", title(study), analysis.status())
            .headline("repeatability")
            .fact("Repeatability", components.repeatability().value(), 3, squared)
            .fact("Repeatability, 95% interval", components.repeatability(), 3, squared)
            .fact("Reproducibility", components.reproducibility().value(), 3, squared)
            .fact("Reproducibility, 95% interval", components.reproducibility(), 3, squared)
            .fact("Two replicates agree within", analysis.coefficient(), 2, unit)
            .fact("ICC", components.variances().reliability(), 3, "")
            .fact("Variances by", components.isReml() ? "REML" : "mean squares")
            .chart(chart(study))
            .table(table);
    if (study.cautionedCount() > 0) {
      double strict =
          uncautioned.map(a -> a.components().repeatability().value()).orElse(Double.NaN);
      section.fact("Repeatability without cautioned values", strict, 3, squared);
    }
    return study.subjects().size() > MOST_NAMED_SUBJECTS
        ? section
        : section.fact("Subjects, from 1", String.join(", ", study.subjects()));
  }

  private static double varianceOf(String source, Variances variances) {
    return switch (source) {
      case "subject" -> variances.subject();
      case "operator" -> variances.operator();
      // Without replicates, the interaction's line stands for the residual.
      case "interaction" ->
          Double.isNaN(variances.interaction()) ? variances.residual() : variances.interaction();
      default -> variances.residual();
    };
  }

  static String title(Study study) {
    return "Repeatability of " + study.method();
  }

  private Chart chart(Study study) {
    var chart =
        new Chart(
                "Replicates and their means",
                "Subject, in the table's order",
                unit.isEmpty() ? quantity : quantity + " (" + unit + ")")
            .xRange(0.5, study.subjects().size() + 0.5);
    int operators = study.operators().size();
    double width = SUBJECT_WIDTH / operators;
    for (int operator = 0; operator < operators; operator++) {
      int own = operator;
      List<Cell> cells = study.cells().stream().filter(cell -> cell.operator() == own).toList();
      double offset = 1 + (operator + 0.5) * width - SUBJECT_WIDTH / 2;
      Ink ink = INKS.get(operator % INKS.size());
      chart
          .points(
              study.operators().get(operator).isEmpty()
                  ? ""
                  : "Operator " + study.operators().get(operator),
              ink,
              cells.stream()
                  .flatMapToDouble(c -> Arrays.stream(c.values()).map(v -> c.subject() + offset))
                  .toArray(),
              cells.stream().flatMapToDouble(c -> Arrays.stream(c.values())).toArray())
          .line(
              own == operators - 1 ? "Mean" : "",
              Ink.BLACK,
              cells.stream().flatMapToDouble(c -> dash(c.subject() + offset, width / 2)).toArray(),
              cells.stream().flatMapToDouble(c -> dash(Numbers.mean(c.values()), 0)).toArray());
    }
    return study.subjects().size() * operators > MOST_NAMED_SUBJECTS ? chart.wide() : chart;
  }

  private static DoubleStream dash(double centre, double reach) {
    return DoubleStream.of(centre - reach, centre + reach, Double.NaN);
  }
}
