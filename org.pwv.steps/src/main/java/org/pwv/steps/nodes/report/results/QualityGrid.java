package org.pwv.steps.nodes.report.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.agreement.PairedSample;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.nodes.series.Observation;
import org.pwv.steps.nodes.series.Pairing;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;

/**
 * Every subject by every method, those who most need attention first.
 *
 * @param shared for each method that has any, the cautions that all its values carry. They say
 *     nothing of one subject, so no cell repeats them.
 */
public record QualityGrid(List<List<Entry>> rows, Map<String, Status> shared) {
  private static final int FEWEST_TO_SHARE = 4;

  /** Normal differences stray this many SDs once in 16,000 times. */
  private static final double OUTLYING_SDS = 4;

  /** However tight the rest, a value within a tenth of where it is expected is no outlier. */
  private static final double OUTLYING_SHARE = 0.1;

  /** One subject by one method, with all its replicates. */
  public record Entry(
      String subject,
      String method,
      List<Observation> observations,
      int missingCount,
      Status status) {
    /** Each value in the table's order, and a dash for each failure. */
    public String values() {
      return observations.stream()
          .map(each -> Section.number(each.value(), 2))
          .collect(Collectors.joining(", "));
    }

    private int count(Predicate<Observation> kind) {
      return (int) observations.stream().filter(kind).count();
    }
  }

  public static final WideTable<Entry> COLUMNS =
      new WideTable<Entry>()
          .text("subject", Entry::subject)
          .text("method", Entry::method)
          .integer("n_values", e -> e.count(Observation::isUsable))
          .integer("n_failed", e -> e.count(each -> !each.isUsable()))
          .integer("n_cautioned", e -> e.count(Observation::isCautioned))
          .integer("n_missing", Entry::missingCount)
          .number(
              "mean",
              e -> Numbers.mean(e.observations.stream().mapToDouble(Observation::value).toArray()))
          .text("values", Entry::values);

  public static QualityGrid of(List<MethodSummary> methods, List<String> subjects) {
    Map<String, Status> shared = new LinkedHashMap<>();
    List<List<Entry>> rows = subjects.stream().<List<Entry>>map(s -> new ArrayList<>()).toList();
    for (MethodSummary method : methods) {
      Series series = method.series();
      Status common = sharedCautions(series);
      if (!common.isOk()) {
        shared.put(series.label(), common);
      }
      Map<String, Status> outliers = outliers(method);
      int usual = series.usualCount();
      for (int i = 0; i < subjects.size(); i++) {
        String subject = subjects.get(i);
        List<Observation> own = series.observations(subject);
        Status status = status(own, usual, common).and(outliers.getOrDefault(subject, Status.OK));
        rows.get(i)
            .add(new Entry(subject, series.label(), own, Math.max(0, usual - own.size()), status));
      }
    }
    return new QualityGrid(
        rows.stream()
            .sorted(
                Comparator.comparingLong((List<Entry> row) -> -count(row, s -> !s.isUsable()))
                    .thenComparingLong(row -> -count(row, s -> !s.isOk())))
            .toList(),
        shared);
  }

  public long needingAttention() {
    return rows.stream().filter(row -> count(row, status -> !status.isOk()) > 0).count();
  }

  private static long count(List<Entry> row, Predicate<Status> kind) {
    return row.stream().map(Entry::status).filter(kind).count();
  }

  private static Status sharedCautions(Series series) {
    List<Status> all =
        series.observations().filter(Observation::isUsable).map(Observation::status).toList();
    return all.size() < FEWEST_TO_SHARE
        ? Status.OK
        : new Status(
            true,
            all.get(0).findings().stream()
                .filter(f -> all.stream().allMatch(status -> status.findings().contains(f)))
                .toList());
  }

  private static Status status(List<Observation> own, int usual, Status shared) {
    if (own.isEmpty()) {
      return Status.refused(SeriesCode.NOT_EXAMINED, "not examined");
    }
    Map<Finding, List<String>> places = new LinkedHashMap<>();
    for (int i = 0; i < own.size(); i++) {
      for (Finding finding : own.get(i).status().findings()) {
        places.computeIfAbsent(finding, key -> new ArrayList<>()).add(place(own.get(i), i));
      }
    }
    shared.findings().forEach(places::remove);
    var findings = new ArrayList<Finding>();
    places.forEach(
        (finding, where) ->
            findings.add(
                where.size() == own.size()
                    ? finding
                    : finding.withText(String.join(" and ", where) + ": " + finding.text())));
    var status = new Status(own.stream().anyMatch(Observation::isUsable), findings);
    return own.size() < usual
        ? status.caution(
            SeriesCode.NOT_EXAMINED, "%d of the usual %d examinations", own.size(), usual)
        : status;
  }

  private static String place(Observation observation, int index) {
    String design =
        Observation.DESIGN.stream()
            .filter(column -> !observation.text(column).isEmpty())
            .map(column -> column + " " + observation.text(column))
            .collect(Collectors.joining(", "));
    return design.isEmpty() ? "value " + (index + 1) : design;
  }

  /** The subjects with a value that departs from the reference far more than the others do. */
  private static Map<String, Status> outliers(MethodSummary method) {
    Map<String, Status> outliers = new HashMap<>();
    if (method.differences().isEmpty() || method.pairing().isEmpty()) {
      return outliers;
    }
    Pairing pairing = method.pairing().get();
    double usual = Numbers.median(method.differences().get().singles());
    double reach = OUTLYING_SDS * Numbers.robustSd(method.differences().get().singles());
    for (Pairing.Partners subject : pairing.paired()) {
      double least = Math.max(reach, OUTLYING_SHARE * Math.abs(subject.values().meanB()));
      Arrays.stream(
              new PairedSample(List.of(subject.values()), pairing.model()).singleDifferences())
          .filter(difference -> Math.abs(difference - usual) > least)
          .findFirst()
          .ifPresent(
              difference ->
                  outliers.put(
                      subject.subject(),
                      Status.OK.caution(
                          SeriesCode.OUTLYING_DIFFERENCE,
                          "differs from %s by %+.2f, where %+.2f is usual",
                          pairing.b().label(),
                          difference,
                          usual)));
    }
    return outliers;
  }
}
