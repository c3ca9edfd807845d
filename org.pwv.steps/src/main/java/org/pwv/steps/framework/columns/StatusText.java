package org.pwv.steps.framework.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.report.Verdict;

/**
 * TRANSITIONAL: use Status. The {@code status} column: "ok", "ok: " and a caution for a value that
 * is used but flagged, or else the reason why the row is not to be used.
 */
public final class StatusText {
  public static final String OK = "ok";
  private static final String CAUTION = "ok: ";

  private static final double TOLERATED_LOSS = 0.1;

  private StatusText() {}

  /** Adds a caution to a usable status. */
  public static String caution(String status, String caution) {
    return status.startsWith(CAUTION) ? status + "; " + caution : CAUTION + caution;
  }

  /** A table from elsewhere has no status, and its rows are usable. */
  public static boolean isUsable(String status) {
    return status.isEmpty() || status.equals(OK) || status.startsWith(CAUTION);
  }

  /** The caution of a flagged status; empty for any other. */
  public static String cautionOf(String status) {
    return status.startsWith(CAUTION) ? status.substring(CAUTION.length()) : "";
  }

  public static Verdict verdict(String status) {
    if (!isUsable(status)) {
      return Verdict.FAILED;
    }
    return status.startsWith(CAUTION) ? Verdict.DOUBTFUL : Verdict.GOOD;
  }

  /** The first reason among the statuses; without one, all their cautions, each once. */
  public static String join(String... statuses) {
    return Arrays.stream(statuses)
        .filter(status -> !isUsable(status))
        .findFirst()
        .orElseGet(() -> withCautions(cautionsOf(List.of(statuses))));
  }

  /**
   * The status of a result made from the usable ones of some rows: their cautions, and one more if
   * many rows were lost. Without a usable row, the commonest reason.
   *
   * @param noun what the rows are, in the plural
   */
  public static String summary(List<String> statuses, String noun) {
    List<String> reasons = statuses.stream().filter(status -> !isUsable(status)).toList();
    if (reasons.size() == statuses.size()) {
      return commonest(reasons);
    }
    var cautions = new ArrayList<>(cautionsOf(statuses));
    if (reasons.size() > TOLERATED_LOSS * statuses.size()) {
      cautions.add(
          reasons.size()
              + " of "
              + statuses.size()
              + " "
              + noun
              + " could not be used: "
              + commonest(reasons));
    }
    return withCautions(cautions);
  }

  /** The most frequent status, and of equally frequent ones the first. */
  public static String commonest(List<String> statuses) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    statuses.forEach(status -> counts.merge(status, 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("no rows");
  }

  /** Passes a caution or a reason on to the run's warning. */
  public static void warnUnlessOk(Results out, String source, String status) {
    if (verdict(status) != Verdict.GOOD) {
      out.warn(source + ": " + (isUsable(status) ? cautionOf(status) : status));
    }
  }

  private static List<String> cautionsOf(List<String> statuses) {
    return statuses.stream()
        .distinct()
        .map(StatusText::cautionOf)
        .filter(caution -> !caution.isEmpty())
        .flatMap(caution -> Arrays.stream(caution.split("; ")))
        .distinct()
        .toList();
  }

  private static String withCautions(List<String> cautions) {
    return cautions.isEmpty() ? OK : CAUTION + String.join("; ", cautions);
  }
}
