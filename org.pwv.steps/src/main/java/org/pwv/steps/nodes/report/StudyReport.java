package org.pwv.steps.nodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.report.figures.AgreementFigures;
import org.pwv.steps.nodes.report.figures.Captioned;
import org.pwv.steps.nodes.report.figures.GroupFigure;
import org.pwv.steps.nodes.report.figures.TrendFigures;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.report.results.MethodSummary;
import org.pwv.steps.nodes.report.results.QualityGrid;
import org.pwv.steps.nodes.report.results.StudyResults;
import org.pwv.steps.nodes.report.results.Trend;
import org.pwv.steps.nodes.report.text.MethodsText;
import org.pwv.steps.nodes.series.MethodPair;
import org.pwv.steps.nodes.series.Pairing;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;
import org.pwv.steps.nodes.series.SeriesReader;

/** Sets all of a study's methods side by side, as a paper would. */
public final class StudyReport implements Step {
  private static final List<Port> INPUTS =
      SeriesReader.ports(
          "Results with a subject, a method and a value, or with one column a method.",
          "More results; or a table of subjects that only brings age and groups.");
  private static final SeriesReader READER =
      new SeriesReader(INPUTS, SeriesReader.Joining.OTHER_EXAMINATIONS);
  private static final GroupChoice GROUP_CHOICE = new GroupChoice(READER);

  private static final Port COMPARISON =
      Port.of(
          "comparison",
          "One row a method: subjects (n), failed, cautioned and missing examinations, bias, limits"
              + " and RMSE of single values against the reference, within-subject CV and ARTERY"
              + " grade. The reference's own row is last.");
  private static final Port QUALITY =
      Port.of(
          "quality",
          "One row for each subject and method, with all its values and what needs attention. The"
              + " subjects who most need it come first.");
  private static final Port GROUPS =
      Port.of(
          "groups",
          "Each method's subject means, summarised for all subjects and for each group, with the"
              + " p-value of a one-way analysis of variance.");
  private static final Port TRENDS =
      Port.of("trends", "The lines of each method on age, and of fitted on reference beta.");
  private static final Port METHODS =
      Port.of(
          "methods",
          "A draft of a paper's methods, from the versions and settings in the rows, and its"
              + " references. One row a paragraph.");

  private record Illustration(Port port, String title, Function<StudyResults, Captioned> drawer) {
    static Illustration of(String name, String title, Function<StudyResults, Captioned> drawer) {
      return new Illustration(Port.image(name, title + "."), title, drawer);
    }
  }

  private static final List<Illustration> FIGURES =
      List.of(
          Illustration.of("forest", "Forest plot of bias and limits", AgreementFigures::forest),
          Illustration.of("bland-altman", "Bland–Altman plots", AgreementFigures::blandAltman),
          Illustration.of("by-group", "Results by group", GroupFigure::of),
          Illustration.of("by-age", "Results against age", TrendFigures::byAge),
          Illustration.of("beta", "Fitted against reference beta", TrendFigures::beta),
          Illustration.of(
              "pwv-pressure", "PWV against pressure", TrendFigures::pwvAgainstPressure));

  private static final Setting<String> REFERENCE =
      Setting.text(
              "reference",
              "Reference method",
              "The method against which the others are compared. With none it is truth, where an input"
                  + " has that; otherwise there are no bias, limits or grades.",
              "")
          .in("Comparison");

  private static final Description DESCRIPTION =
      new Description(
          "study-report",
          "StudyReportNodeFactory",
          "Study Report",
          "Compares all of a study's methods in one table, with figures and a methods text for a paper.",
          """
          Takes the pwv tables of any estimators: up to five here, and any number in the command. \
          Gives one table and a forest plot of their agreement with a reference, a grid of subjects \
          by methods that shows who needs attention and why, results by group and against age, and \
          the stiffness index and PWV(P) curves of Visco BH PWV.

          Repeats are paired as in Method Agreement, and never count as further subjects. The ARTERY \
          grade was written for carotid-femoral devices; for any other method it is only a yardstick.

          Figures are 85 or 175 mm wide. The command writes each as SVG and as PNG at 300 dpi, and \
          skips those that the data cannot give.""",
          List.of("forest plot", "ARTERY", "figures", "publication", "method comparison"),
          INPUTS,
          Stream.concat(
                  Stream.of(COMPARISON, QUALITY, GROUPS, TRENDS, METHODS),
                  FIGURES.stream().map(Illustration::port))
              .toList(),
          Stream.concat(
                  Stream.of(
                      REFERENCE,
                      GroupChoice.GROUPS,
                      GroupChoice.AGE_LIMITS,
                      GroupChoice.AGE_COLUMN,
                      Pairing.REPEATS.advanced()),
                  READER.settings().stream())
              .toList(),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    READER.check(setup);
    GROUP_CHOICE.check(setup);
    return Map.of(
        COMPARISON,
        MethodSummary.COLUMNS
            .schema()
            .plus(MethodSummary.UNCAUTIONED.schema())
            .plus(StatusColumns.SCHEMA)
            .plus(Run.PROVENANCE),
        QUALITY,
        QualityGrid.COLUMNS.schema().plus(StatusColumns.SCHEMA),
        GROUPS,
        Grouped.COLUMNS.schema(),
        TRENDS,
        Trend.COLUMNS.schema(),
        METHODS,
        Schema.of(Column.text("part"), Column.text("text")));
  }

  @Override
  public boolean carriesStudyColumns() {
    return false;
  }

  @Override
  public void execute(Run run) {
    StudyResults study = analyse(run);
    if (study.methods().isEmpty()) {
      FIGURES.forEach(figure -> run.draw(figure.port(), Drawing.blank("The inputs have no rows.")));
      return;
    }
    var sections = new ReportSections(study);
    writeComparison(study, sections, run);
    illustrate(FIGURES.subList(0, 1), study, run);
    QualityGrid grid = QualityGrid.of(study.methods(), study.subjects());
    grid.rows().stream()
        .flatMap(List::stream)
        .forEach(
            entry -> run.add(QUALITY, QualityGrid.COLUMNS.cells(entry).status(entry.status())));
    run.show(() -> sections.quality(grid));
    List<MethodSummary> doubtful =
        study.methods().stream().filter(m -> !m.status().isOk()).toList();
    if (!doubtful.isEmpty()) {
      run.show(() -> sections.cautions(doubtful));
    }
    illustrate(FIGURES.subList(1, FIGURES.size()), study, run);
    writeGroups(study, sections, run);
    List<MethodsText.Paragraph> paragraphs =
        MethodsText.of(study, READER.usesCautioned(run.setup()));
    paragraphs.forEach(
        p -> run.add(METHODS, new Cells().set("part", p.part()).set("text", p.text())));
    run.show(() -> ReportSections.methods(paragraphs));
  }

  private static StudyResults analyse(Run run) {
    Setup setup = run.setup();
    List<Series> all = READER.read(run, GROUP_CHOICE.named(setup));
    List<String> subjects =
        all.stream()
            .flatMap(s -> s.subjects().keySet().stream())
            .filter(s -> !s.isEmpty())
            .distinct()
            .toList();
    Optional<Series> reference = reference(run.get(REFERENCE), all);
    boolean isGraded = !READER.unit(setup).isEmpty();
    var methods = new ArrayList<MethodSummary>();
    for (Series series : all) {
      run.checkCancelled();
      if (reference.filter(r -> r.label().equals(series.label())).isEmpty()) {
        Optional<Pairing> pairing =
            reference.map(r -> Pairing.of(series, r, run.get(Pairing.REPEATS), List.of()));
        methods.add(MethodSummary.of(series, pairing, subjects, isGraded));
      }
    }
    reference.ifPresent(r -> methods.add(MethodSummary.of(r, Optional.empty(), subjects, false)));
    List<Series> ordered = methods.stream().map(MethodSummary::series).toList();
    String quantity = READER.quantity(setup);
    return new StudyResults(
        quantity,
        READER.unit(setup),
        subjects,
        reference,
        methods,
        GROUP_CHOICE.groupings(run, all, subjects),
        GROUP_CHOICE.age(run).stream()
            .flatMap(age -> ordered.stream().flatMap(s -> Trend.onAge(s, age, quantity).stream()))
            .toList(),
        ordered.stream().flatMap(series -> Trend.ofBeta(series).stream()).toList());
  }

  private static Optional<Series> reference(String name, List<Series> all) {
    return name.isEmpty() || all.isEmpty()
        ? all.stream().filter(series -> series.method().equals(MethodPair.TRUTH)).findFirst()
        : Optional.of(MethodPair.reference(name, REFERENCE, all));
  }

  private static void writeComparison(StudyResults study, ReportSections sections, Run run) {
    Status shared =
        study.reference().isPresent() || study.methods().size() == 1
            ? Status.OK
            : Status.OK.caution(
                SeriesCode.NO_REFERENCE,
                "no reference, so no bias or limits; name one in %s",
                REFERENCE.mention());
    run.warnUnlessOk("comparison", shared);
    for (MethodSummary method : study.methods()) {
      Cells row = MethodSummary.COLUMNS.cells(method).status(method.status().and(shared));
      method.uncautioned().map(MethodSummary.UNCAUTIONED::cells).ifPresent(row::with);
      run.add(COMPARISON, row);
      run.warnUnlessOk(method.label(), method.status());
    }
    run.show(() -> sections.comparison(shared));
  }

  private static void writeGroups(StudyResults study, ReportSections sections, Run run) {
    for (Series series : study.measured()) {
      Stream.concat(Stream.of(Grouped.whole(study.subjects())), study.groupings().stream())
          .flatMap(grouped -> grouped.lines(series).stream())
          .forEach(line -> run.add(GROUPS, Grouped.COLUMNS.cells(line)));
    }
    Stream.concat(study.ageTrends().stream(), study.betaTrends().stream())
        .forEach(trend -> run.add(TRENDS, Trend.COLUMNS.cells(trend)));
    if (!study.groupings().isEmpty()) {
      run.show(sections::groups);
    }
  }

  private static void illustrate(List<Illustration> figures, StudyResults study, Run run) {
    for (Illustration each : figures) {
      Captioned figure = each.drawer().apply(study);
      run.draw(each.port(), figure.drawing());
      if (!figure.drawing().isBlank()) {
        run.show(() -> ReportSections.figure(each.title(), each.port(), figure));
      }
    }
  }
}
