package org.pwv.steps.common;

import org.pwv.steps.report.Verdict;

/**
 * The {@code status} column: "ok", "ok: " and a caution for a value that is used but flagged, or
 * else the reason why the row is not to be used.
 */
public final class Status {
  public static final String OK = "ok";
  private static final String CAUTION = "ok: ";

  private Status() {}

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
}
