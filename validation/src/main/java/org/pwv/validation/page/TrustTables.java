package org.pwv.validation.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Markdown;

/** How far statuses and intervals can be trusted, as tables and as targets. */
final class TrustTables {
  private static final double MOST_SILENT_PERCENT = 20;
  private static final double MOST_DOUBTED_PERCENT = 25;

  private TrustTables() {}

  static String statuses(Map<String, Attempts> rows) {
    List<List<String>> lines = new ArrayList<>();
    rows.forEach(
        (name, attempts) -> {
          Attempts wrong = attempts.wrong();
          Attempts right = attempts.right();
          lines.add(
              List.of(
                  name,
                  Markdown.format("%.0f%%", attempts.refusedPercent()),
                  share(wrong.plainOkPercent(), wrong),
                  share(100 - right.plainOkPercent(), right)));
        });
    return Markdown.table(
        List.of("Results", "Refused", "Wrong, plain `ok`", "Right, cautioned"), lines);
  }

  /** Few wrong results may pass in silence, and few right ones may be doubted. */
  static List<Check> statusChecks(Map<String, Attempts> rows) {
    List<Check> checks = new ArrayList<>();
    rows.forEach(
        (name, attempts) -> {
          if (attempts.wrong().size() > 0) {
            double silent = attempts.wrong().plainOkPercent();
            checks.add(Check.atMost(MOST_SILENT_PERCENT, name + ": wrong, plain `ok`", silent));
          }
          double doubted = 100 - attempts.right().plainOkPercent();
          checks.add(Check.atMost(MOST_DOUBTED_PERCENT, name + ": right, cautioned", doubted));
        });
    return checks;
  }

  static String coverage(Attempts repeats) {
    return Markdown.table(
        List.of("Intervals that hold (%)", "their mean", "the truth"),
        repeats.methods().stream()
            .map(
                method ->
                    List.of(
                        Markdown.code(method),
                        Markdown.number(holdingTheMean(repeats.by(method)), 0),
                        Markdown.number(repeats.by(method).holdingPercent(Attempt::truth), 0)))
            .toList());
  }

  static List<Check> coverageChecks(Attempts repeats) {
    return repeats.methods().stream()
        .map(
            method ->
                Check.ofCoverage(
                    Markdown.code(method) + " coverage (%)", holdingTheMean(repeats.by(method))))
        .toList();
  }

  private static double holdingTheMean(Attempts repeats) {
    double mean = repeats.meanValue();
    return repeats.holdingPercent(each -> mean);
  }

  private static String share(double percent, Attempts whole) {
    return whole.size() == 0 ? "none" : Markdown.format("%.0f%% of %d", percent, whole.size());
  }
}
