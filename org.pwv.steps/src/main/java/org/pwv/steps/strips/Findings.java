package org.pwv.steps.strips;

/** Turns what is wrong with beats into statuses. */
public final class Findings {
  private Findings() {}

  /** A status with further findings. Reasons to reject hide mere cautions. */
  public static String add(String status, List<Finding> findings) {
    if (!Status.isUsable(status)) {
      return status;
    }
    String reasons = findings.stream().filter(Finding::rejects).map(Finding::text).collect(Collectors.joining("; "));
    if (!reasons.isEmpty()) {
      return reasons;
    }
    String flagged = status.isEmpty() ? Status.OK : status;
    for (Finding finding : findings) {
      flagged = Status.caution(flagged, finding.text());
    }
    return flagged;
  }

  /** The status of a recording whose beats have these statuses. A few bad beats are ordinary. */
  public static String ofRecording(List<String> statuses) {
    long usable = statuses.stream().filter(Status::isUsable).count();
    List<String> faulty = statuses.stream().filter(s -> Status.verdict(s) != Verdict.GOOD).toList();
    if (usable == 0) {
      return "no beat can be used; the first: " + statuses.get(0);
    }
    if (faulty.isEmpty()) {
      return Status.OK;
    }
    boolean alike = faulty.size() == statuses.size() && faulty.stream().distinct().count() == 1;
    return alike
        ? faulty.get(0)
        : Status.caution(Status.OK, faulty.size() + " of " + statuses.size() + " beats flagged or rejected");
  }
}
