package org.pwv.steps.nodes.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.pwv.core.stats.Descriptives;
import org.pwv.core.stats.agreement.ArteryGrade;
import org.pwv.core.stats.agreement.BlandAltman;
import org.pwv.core.stats.agreement.Differences;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.report.GridRow;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.report.Verdict;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.nodes.report.figures.AgreementFigures;
import org.pwv.steps.nodes.report.figures.Captioned;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.report.results.MethodSummary;
import org.pwv.steps.nodes.report.results.QualityGrid;
import org.pwv.steps.nodes.report.results.StudyResults;
import org.pwv.steps.nodes.report.text.MethodsText;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;

/** The cards of the report's page, each of which keeps its place. */
record ReportSections(StudyResults study) {
  private static final int MOST_GRID_ROWS = 500;

  Section comparison(Status status) {
    boolean hasReference = study.reference().isPresent();
    Section section =
        card(
                hasReference ? "Comparison with " + study.referenceLabel() : "Methods side by side",
                status)
            .headline("study report");
    var rows = new ArrayList<List<String>>();
    rows.add(
        List.of(
            "Method",
            "Subjects",
            "Values",
            "Failed",
            "Cautioned",
            "Missing",
            study.withUnit("Mean (SD)"),
            "Bias (95% CI)",
            "Limits of agreement",
            "RMSE",
            "Within-subject CV (%)",
            "ARTERY grade"));
    study.methods().forEach(method -> rows.add(line(method)));
    section.table(rows);
    List<MethodSummary> cautioned =
        study.compared().stream()
            .filter(m -> m.pairing().filter(p -> p.cautionedCount() > 0).isPresent())
            .toList();
    if (!cautioned.isEmpty()) {
      section.table(withoutCautioned(cautioned));
    }
    section.paragraph(
        "Subjects are those compared. Values, failed, cautioned and missing count examinations."
            + (study.compared().stream().anyMatch(m -> m.grade().isPresent())
                ? " The ARTERY grade was " + ArteryGrade.SCOPE + "."
                : ""));
    return section;
  }

  /** What is doubtful about each comparison, beside the limits that then serve better. */
  Section cautions(List<MethodSummary> methods) {
    var rows =
        new ArrayList<>(
            List.of(List.of("Method", "Limits as ratios", "As percentiles", "Cautions")));
    for (MethodSummary method : methods) {
      Optional<Differences> differences = method.differences();
      rows.add(
          List.of(
              method.label(),
              differences.map(d -> AgreementFigures.range(d.ratio(BlandAltman::range))).orElse("–"),
              differences.map(d -> AgreementFigures.range(d.percentiles())).orElse("–"),
              method.status().message()));
    }
    return card(
            "Cautions about the comparison",
            needingALook(methods.size(), study.methods().size(), "methods"))
        .table(rows);
  }

  private static List<String> line(MethodSummary method) {
    return List.of(
        method.label(),
        Integer.toString(method.subjectCount()),
        Integer.toString(method.valueCount()),
        Integer.toString(method.failedCount()),
        Integer.toString(method.series().cautionedCount()),
        Integer.toString(method.missingCount()),
        meanAndSd(method.ofMeans()),
        AgreementFigures.withInterval(method.limit(BlandAltman::bias)),
        AgreementFigures.range(method.limit(BlandAltman::range)),
        Section.number(method.rmse(), 2),
        Section.number(method.withinSubject().cvPercent(), 1),
        method.grade().map(Setting::spell).orElse("–"));
  }

  private static List<List<String>> withoutCautioned(List<MethodSummary> methods) {
    var rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Without cautioned values",
                    "Subjects",
                    "Bias (95% CI)",
                    "Limits of agreement",
                    "RMSE")));
    for (MethodSummary method : methods) {
      rows.add(
          method
              .uncautioned()
              .map(
                  d ->
                      List.of(
                          method.label(),
                          Integer.toString(d.limits().bias().n()),
                          AgreementFigures.withInterval(d.limits().bias()),
                          AgreementFigures.range(d.limits().range()),
                          Section.number(d.rmse(), 2)))
              .orElse(List.of(method.label(), "too few", "–", "–", "–")));
    }
    return rows;
  }

  Section quality(QualityGrid grid) {
    var header = new ArrayList<>(List.of("Subject"));
    study.methods().forEach(method -> header.add(method.label()));
    Section section =
        card(
                "Subjects by method",
                needingALook(grid.needingAttention(), grid.rows().size(), "subjects"))
            .grid(
                header,
                grid.rows().stream().limit(MOST_GRID_ROWS).map(ReportSections::row).toList());
    grid.shared()
        .forEach(
            (method, status) ->
                section.paragraph("Every value of " + method + ": " + status.message() + "."));
    return grid.rows().size() > MOST_GRID_ROWS
        ? section.paragraph(
            "These are the first " + MOST_GRID_ROWS + "; the quality table has all.")
        : section;
  }

  /** What several methods share is said once. */
  private static GridRow row(List<QualityGrid.Entry> entries) {
    Status worst = Status.sum(entries.stream().map(QualityGrid.Entry::status).toList());
    var cells =
        new ArrayList<>(List.of(new GridRow.Marked(entries.get(0).subject(), Verdict.of(worst))));
    Map<String, List<String>> methodsByReason = new LinkedHashMap<>();
    for (QualityGrid.Entry entry : entries) {
      cells.add(new GridRow.Marked(entry.values(), Verdict.of(entry.status())));
      for (Finding finding : entry.status().findings()) {
        methodsByReason
            .computeIfAbsent(finding.text(), key -> new ArrayList<>())
            .add(entry.method());
      }
    }
    var note = new StringJoiner("\n");
    methodsByReason.forEach(
        (reason, methods) ->
            note.add(
                (methods.size() > 1 && methods.size() == entries.size()
                        ? "All methods"
                        : String.join(", ", methods))
                    + " – "
                    + reason));
    return new GridRow(cells, note.toString());
  }

  private static Status needingALook(long count, int total, String noun) {
    return count == 0
        ? Status.OK
        : Status.OK.caution(
            SeriesCode.CAUTIONED_VALUES, "%s that need attention: %d of %d", noun, count, total);
  }

  Section groups() {
    Section section = card(study.withUnit("Groups: mean (SD) of " + study.quantity()), Status.OK);
    for (Grouped grouped : study.groupings()) {
      var header = new ArrayList<>(List.of("By " + grouped.name()));
      header.addAll(grouped.groups().keySet());
      header.add("p");
      var rows = new ArrayList<List<String>>(List.of(header));
      for (Series series : study.measured()) {
        List<Grouped.Line> lines = grouped.lines(series);
        var row = new ArrayList<>(List.of(series.label()));
        lines.forEach(line -> row.add(meanAndSd(line.of()) + ", n = " + line.of().mean().n()));
        row.add(Section.pValue(lines.get(0).p()));
        rows.add(row);
      }
      section.table(rows);
    }
    return section;
  }

  static Section figure(String title, Port port, Captioned figure) {
    return card(title, Status.OK).figure(port.name(), figure.caption(), figure.drawing());
  }

  static Section methods(List<MethodsText.Paragraph> paragraphs) {
    Section section = card("Methods text and references", Status.OK);
    paragraphs.forEach(paragraph -> section.paragraph(paragraph.text()));
    return section;
  }

  private static String meanAndSd(Descriptives of) {
    return Section.number(of.mean().value(), 2) + " (" + Section.number(of.sd(), 2) + ")";
  }

  private static Section card(String title, Status status) {
    return new Section("", title, status).leads();
  }
}
