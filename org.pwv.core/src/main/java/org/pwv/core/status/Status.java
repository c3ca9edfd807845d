package org.pwv.core.status;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Whether a result may be used, and what is wrong with it.
 *
 * @param findings the cautions of a usable result, or else the reasons against using it
 */
public record Status(boolean isUsable, List<Finding> findings) {
  public static final Status OK = new Status(true, List.of());

  private static final String OK_TEXT = "ok";
  private static final String CAUTION_PREFIX = "ok: ";
  private static final String SEPARATOR = "; ";

  /** The share of a result's beats or rows that may be lost without a caution. */
  private static final double TOLERATED_LOSS = 0.1;

  public Status {
    findings = List.copyOf(findings.size() < 2 ? findings : new LinkedHashSet<>(findings));
    if (!isUsable && findings.isEmpty()) {
      throw new IllegalArgumentException("A refusal needs a reason");
    }
  }

  /** A caution where the result is usable, and otherwise a reason. */
  public static Status of(boolean isUsable, Finding finding) {
    return new Status(isUsable, List.of(finding));
  }

  public static Status refused(Finding reason) {
    return new Status(false, List.of(reason));
  }

  public static Status refused(Code code, String format, Object... arguments) {
    return refused(Finding.of(code, format, arguments));
  }

  /** Adds a caution. A refused result stays refused, for its own reason. */
  public Status caution(Finding caution) {
    return and(new Status(true, List.of(caution)));
  }

  public Status caution(Code code, String format, Object... arguments) {
    return caution(Finding.of(code, format, arguments));
  }

  /** The reasons of both; without any, the cautions of both. */
  public Status and(Status other) {
    if (isOk()) {
      return other;
    }
    if (other.isOk() || isUsable != other.isUsable) {
      return other.isUsable ? this : other;
    }
    var both = new ArrayList<>(findings);
    both.addAll(other.findings);
    return new Status(isUsable, both);
  }

  /** Every reason that the checks of one result found; without one, all their cautions. */
  public static Status sum(Collection<Status> checks) {
    return checks.stream().reduce(OK, Status::and);
  }

  /** The first refusal among the statuses; without one, all their cautions, each once. */
  public static Status all(Collection<Status> statuses) {
    return statuses.stream()
        .distinct()
        .reduce(OK, (sofar, next) -> sofar.isUsable ? sofar.and(next) : sofar);
  }

  /**
   * The status of a result made from the usable ones of some rows: their cautions, and one more if
   * many rows were lost. Without a usable row, the commonest reason.
   *
   * @param noun what the rows are, in the plural
   */
  public static Status summary(List<Status> statuses, String noun) {
    List<Status> refusals = statuses.stream().filter(status -> !status.isUsable).toList();
    if (refusals.size() == statuses.size()) {
      return commonest(refusals);
    }
    Status usable = all(statuses.stream().filter(Status::isUsable).toList());
    return refusals.size() > TOLERATED_LOSS * statuses.size()
        ? usable.caution(
            GeneralCode.MANY_UNUSED,
            "%d of %d %s could not be used: %s",
            refusals.size(),
            statuses.size(),
            noun,
            commonest(refusals).message())
        : usable;
  }

  /** The most frequent status, and of equally frequent ones the first. */
  public static Status commonest(List<Status> statuses) {
    Map<Status, Integer> counts = new LinkedHashMap<>();
    statuses.forEach(status -> counts.merge(status, 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElseGet(() -> refused(GeneralCode.NO_ROWS, "no rows"));
  }

  /** Usable, with no caution. */
  public boolean isOk() {
    return findings.isEmpty();
  }

  public boolean has(Code code) {
    for (Finding finding : findings) {
      if (finding.is(code)) {
        return true;
      }
    }
    return false;
  }

  /** This status without its cautions of one kind. A refusal stays. */
  public Status withoutCaution(Code code) {
    return isUsable && has(code)
        ? new Status(true, findings.stream().filter(finding -> !finding.is(code)).toList())
        : this;
  }

  /** Rewords each finding, as to say where it arose. */
  public Status reworded(UnaryOperator<String> words) {
    return new Status(
        isUsable, findings.stream().map(each -> each.withText(words.apply(each.text()))).toList());
  }

  /** Ends each finding of one kind with a remedy that only the caller knows, such as a setting. */
  public Status advising(Code code, String remedy) {
    return new Status(
        isUsable,
        findings.stream()
            .map(each -> each.is(code) ? each.withText(each.text() + SEPARATOR + remedy) : each)
            .toList());
  }

  /** The cautions or reasons in words; empty when there is none. */
  public String message() {
    // The separator must not stand inside one of several findings, or they could not be read back.
    return findings.size() == 1
        ? findings.get(0).text()
        : findings.stream()
            .map(each -> each.text().replace(SEPARATOR, ", "))
            .collect(joining(SEPARATOR));
  }

  /** The {@code status} cell: "ok", "ok: " and the cautions, or the reasons. */
  public String text() {
    if (isOk()) {
      return OK_TEXT;
    }
    return isUsable ? CAUTION_PREFIX + message() : message();
  }

  /** The {@code status_codes} cell: one code for each finding, in the order of {@link #text}. */
  public String codes() {
    if (findings.size() == 1) {
      return findings.get(0).code();
    }
    return isOk() ? "" : findings.stream().map(Finding::code).collect(joining(" "));
  }

  /**
   * Reads a row's two cells. The text decides, since users edit it: a row without one is usable,
   * and codes that do not fit it are dropped.
   */
  public static Status read(String text, String codes) {
    if (text.isEmpty() || text.equals(OK_TEXT)) {
      return OK;
    }
    boolean isUsable = text.startsWith(CAUTION_PREFIX);
    String message = isUsable ? text.substring(CAUTION_PREFIX.length()) : text;
    String[] ids = codes.isBlank() ? new String[0] : codes.strip().split(" +", -1);
    String[] parts =
        ids.length == 1 || (ids.length == 0 && !isUsable)
            ? new String[] {message}
            : message.split(SEPARATOR, -1);
    var findings = new ArrayList<Finding>();
    for (int i = 0; i < parts.length; i++) {
      findings.add(
          new Finding(ids.length == parts.length ? ids[i] : GeneralCode.STATED.id(), parts[i]));
    }
    return new Status(isUsable, findings);
  }
}
