package org.pwv.steps.nodes.repeatability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pwv.core.stats.variance.VarianceComponents;
import org.pwv.core.stats.variance.VarianceComponents.Effects;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.series.SeriesReader;

/** Parts the variance of repeated measurements among subjects, operators and chance. */
public final class Repeatability implements Step {
  private static final Port PWV =
      Port.of(
              "pwv",
              "One row a measurement, with its subject and operator. Rows whose status is a reason are not used.")
          .andMore();
  private static final Port REPEATABILITY =
      Port.of(
          "repeatability",
          "One row a method: repeatability and reproducibility as variances, their components,"
              + " p-values, the repeatability coefficient and the intraclass correlation.");
  private static final Port ANOVA =
      Port.of(
          "anova",
          "The analysis of variance, one row a method and source. Its variances come from the mean squares, and may be negative.");
  private static final SeriesReader READER =
      new SeriesReader(List.of(PWV), SeriesReader.Joining.ALWAYS);

  private static final Setting<Effects> EFFECTS =
      Setting.choice(
              "effects",
              "Effects",
              "\"random\" takes the subjects and operators as samples of all, and tests each against"
                  + " their interaction. \"fixed\" speaks only of those in the study, and tests each"
                  + " against the residual.",
              Effects.RANDOM)
          .in("Model");
  private static final Setting<String> OPERATOR_COLUMN =
      Setting.column(
              "operator-column",
              "Operator column",
              "Who measured; or another factor, such as the day or scanner. A table without one has a single operator.",
              PWV,
              Columns.OPERATOR)
          .prominent();

  private static final Description DESCRIPTION =
      new Description(
          "repeatability",
          "RepeatabilityNodeFactory",
          "Repeatability",
          "Finds each method's repeatability and reproducibility, by a two-way ANOVA of subject and operator.",
          """
          Repeatability is the variance when one operator measures one subject again. \
          Reproducibility is the variance that a change of operator adds: that of the operators \
          plus that of their interaction with the subjects (Persson et al. 2001).

          Rows with the same subject and operator are replicates, also across visits. Their numbers may differ, and an \
          operator need not have seen every subject; the variances are then fitted by REML. With a single operator there is \
          repeatability alone. A negative estimate of a variance is reported as zero.""",
          List.of(
              "reproducibility", "ANOVA", "variance components", "gauge R&R", "operator", "ICC"),
          List.of(PWV),
          List.of(REPEATABILITY, ANOVA),
          Stream.concat(Stream.of(OPERATOR_COLUMN, EFFECTS), READER.settings().stream()).toList(),
          true);

  private static final WideTable<Study> DESIGN =
      new WideTable<Study>()
          .text("method", Study::method)
          .integer("n", study -> study.values().length)
          .integer("n_subjects", study -> study.subjects().size())
          .integer("n_operators", study -> study.operators().size())
          .integer("n_unused", Study::unusedCount)
          .integer("n_cautioned", Study::cautionedCount)
          .text("balanced", study -> Columns.yesNo(VarianceComponents.isBalanced(study.cells())));

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    READER.check(setup);
    operatorColumn(setup);
    return Map.of(
        REPEATABILITY,
        DESIGN
            .schema()
            .plus(OperatorAnalysis.STATISTICS.schema())
            .plus(OperatorAnalysis.UNCAUTIONED.schema())
            .plus(StatusColumns.SCHEMA)
            .plus(Run.PROVENANCE),
        ANOVA,
        Schema.of(Columns.METHOD, Column.text("source"))
            .plus(OperatorAnalysis.SOURCE.schema())
            .plus(Run.PROVENANCE));
  }

  /** The name of the chosen or guessed column, which may be in a later input alone. */
  private static String operatorColumn(Setup setup) {
    String chosen = setup.get(OPERATOR_COLUMN);
    if (READER.hasColumn(setup, chosen)) {
      return chosen;
    }
    Field field = setup.optionalField(OPERATOR_COLUMN);
    return field.isPresent()
        ? setup.schema(PWV).names().get(field.index())
        : Columns.OPERATOR.name();
  }

  @Override
  public boolean carriesStudyColumns() {
    return false;
  }

  @Override
  public void execute(Run run) {
    String operator = operatorColumn(run.setup());
    var chart = new OperatorChart(READER.quantity(run.setup()), READER.unit(run.setup()));
    Effects effects = run.get(EFFECTS);
    run.forEach(
        READER.read(run, List.of(operator)),
        series -> {
          Study study = Study.of(series, operator);
          return new Job(
              study.method(),
              out -> {
                OperatorAnalysis analysis = OperatorAnalysis.of(study, effects);
                Optional<OperatorAnalysis> uncautioned =
                    study.cautionedCount() == 0
                        ? Optional.of(analysis)
                        : OperatorAnalysis.ifPossible(
                            Study.of(series.withoutCautioned(), operator), effects);
                write(analysis, uncautioned, out);
                out.show(() -> chart.section(analysis, uncautioned));
              },
              (reason, out) -> {
                out.add(REPEATABILITY, DESIGN.cells(study).status(reason));
                out.show(() -> new Section("", OperatorChart.title(study), reason));
              });
        });
  }

  private static void write(
      OperatorAnalysis analysis, Optional<OperatorAnalysis> uncautioned, Results out) {
    Study study = analysis.study();
    Cells row = DESIGN.cells(study).with(OperatorAnalysis.STATISTICS.cells(analysis));
    uncautioned.map(OperatorAnalysis.UNCAUTIONED::cells).ifPresent(row::with);
    out.add(REPEATABILITY, row.status(analysis.status()));
    analysis
        .sources()
        .forEach(
            (name, source) ->
                out.add(
                    ANOVA,
                    OperatorAnalysis.SOURCE
                        .cells(source)
                        .set(Columns.METHOD, study.method())
                        .set("source", name)));
    out.warnUnlessOk(study.method(), analysis.status());
  }
}
