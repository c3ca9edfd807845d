package org.pwv.steps.nodes.report.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pwv.steps.framework.Version;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.report.results.MethodSummary;
import org.pwv.steps.nodes.report.results.StudyResults;
import org.pwv.steps.nodes.series.Pairing;
import org.pwv.steps.nodes.series.Series;

/** A draft of a paper's methods, which names only what was done in this study. */
public final class MethodsText {
  /** The part is "measurement", "statistics", "settings" or "reference". */
  public record Paragraph(String part, String text) {}

  private final StudyResults study;
  private final Set<Citation> cited = EnumSet.noneOf(Citation.class);

  private MethodsText(StudyResults study) {
    this.study = study;
  }

  public static List<Paragraph> of(StudyResults study, boolean usesCautioned) {
    var text = new MethodsText(study);
    var paragraphs = new ArrayList<Paragraph>();
    paragraphs.add(new Paragraph("measurement", text.measurement()));
    paragraphs.add(new Paragraph("statistics", text.statistics(usesCautioned)));
    text.settings().forEach(line -> paragraphs.add(new Paragraph("settings", line)));
    text.cited.forEach(paper -> paragraphs.add(new Paragraph("reference", paper.inFull())));
    return paragraphs;
  }

  private Stream<Series> series() {
    return study.methods().stream().map(MethodSummary::series);
  }

  private List<String> distinct(String column) {
    return series().flatMap(s -> s.distinct(column).stream()).distinct().toList();
  }

  private String measurement() {
    var text = new StringJoiner(" ");
    int operators = distinct("operator").size();
    int visits = distinct("visit").size();
    text.add(
        "The study had %s%s%s."
            .formatted(
                counted(study.subjects().size(), "subject"),
                operators > 1 ? ", examined by " + operators + " operators" : "",
                visits > 1 ? ", with repeat visits" : ""));
    List<String> versions = distinct("version");
    if (!versions.isEmpty()) {
      text.add("Pulse wave velocity (PWV) was estimated with PWV Nodes " + listed(versions) + ".");
    }
    series().forEach(series -> text.add(new EstimatorText(series, cited).sentence()));
    long corrected =
        series()
            .flatMap(Series::observations)
            .filter(o -> Columns.isYes(o.text(Columns.CORRECTED.name())))
            .count();
    if (corrected > 0) {
      text.add("Manual corrections were applied to " + counted(corrected, "result") + ".");
    }
    return text.toString();
  }

  private String statistics(boolean usesCautioned) {
    var text = new StringJoiner(" ");
    int failed = study.methods().stream().mapToInt(MethodSummary::failedCount).sum();
    int values = study.methods().stream().mapToInt(MethodSummary::valueCount).sum();
    int cautioned = series().mapToInt(Series::cautionedCount).sum();
    text.add("Statistics were computed with PWV Nodes " + Version.CURRENT + ".");
    text.add(
        usesCautioned
            ? "Of %s, %s gave no value and %s carried a caution%s."
                .formatted(
                    counted(failed + values, "result"),
                    orNone(failed),
                    orNone(cautioned),
                    cautioned > 0 ? "; these were kept" : "")
            : "Of %s, %s gave no value or were left out for a caution."
                .formatted(counted(failed + values, "result"), orNone(failed)));
    if (!study.compared().isEmpty()) {
      agreement(text);
    }
    if (study.methods().stream().anyMatch(m -> m.withinSubject().freedom() > 0)) {
      text.add(
          "The within-subject coefficient of variation is the pooled SD of each subject's repeats,"
              + " over all operators and visits, divided by the mean.");
    }
    if (!study.groupings().isEmpty()) {
      text.add(
          "Subjects' means were compared by %s with one-way analysis of variance, without adjustment for multiple tests."
              .formatted(listed(study.groupings().stream().map(Grouped::name).toList())));
    }
    if (!study.ageTrends().isEmpty()) {
      text.add("Subjects' means were regressed on age by least squares.");
    }
    return text.add("Confidence intervals are 95%.").toString();
  }

  private void agreement(StringJoiner text) {
    text.add(
        "Each method was compared with %s by its bias (method minus reference), its limits of agreement, the bias ± 1.96 SD%s, and its root mean square error."
            .formatted(study.referenceLabel(), Citation.BLAND_ALTMAN.into(cited)));
    study.compared().stream()
        .flatMap(method -> method.pairing().stream())
        .filter(Pairing::hasRepeats)
        .collect(
            Collectors.groupingBy(
                MethodsText::repeats,
                LinkedHashMap::new,
                Collectors.mapping(p -> p.a().label(), Collectors.toList())))
        .forEach(
            (how, labels) ->
                text.add(
                    (labels.size() == study.compared().size()
                            ? "Repeats "
                            : "Repeats of " + listed(labels) + " ")
                        + how));
    if (study.compared().stream().anyMatch(method -> method.grade().isPresent())) {
      text.add(
          "Agreement was graded by the ARTERY Society's thresholds%s: excellent for a bias of at most 0.5 m/s with an SD of at most 0.8 m/s, and acceptable for a bias under 1.0 m/s with an SD of at most 1.5 m/s. These were written for the validation of carotid-femoral devices, and serve here as a yardstick."
              .formatted(Citation.WILKINSON.into(cited)));
    }
  }

  private static String repeats(Pairing pairing) {
    String singles =
        "; every subject weighed the same, and the within-subject variance was added so that the"
            + " limits hold for single measurements.";
    return switch (pairing.model()) {
      case PAIRED -> "were paired by examination" + singles;
      case INDEPENDENT -> "were taken as independent" + singles;
      case MEAN -> "were averaged, so the limits hold for subjects' means.";
    };
  }

  /** Each distinct {@code settings} cell once, after the methods that it made. */
  private List<String> settings() {
    Map<String, List<String>> methods = new LinkedHashMap<>();
    series()
        .forEach(
            series ->
                series
                    .distinct("settings")
                    .forEach(
                        cell ->
                            methods
                                .computeIfAbsent(cell, key -> new ArrayList<>())
                                .add(series.label())));
    return methods.entrySet().stream()
        .map(entry -> "Settings of " + listed(entry.getValue()) + ": " + entry.getKey() + ".")
        .toList();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String orNone(int count) {
    return count == 0 ? "none" : Integer.toString(count);
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return (last > 0 ? String.join(", ", names.subList(0, last)) + " and " : "") + names.get(last);
  }
}
