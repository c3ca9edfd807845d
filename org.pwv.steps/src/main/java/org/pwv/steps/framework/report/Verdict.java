package org.pwv.steps.framework.report;

import org.pwv.core.status.Status;

/** How far a result can be trusted. The page lists the worst first. */
public enum Verdict {
  FAILED,
  DOUBTFUL,
  GOOD;

  public static Verdict of(Status status) {
    if (!status.isUsable()) {
      return FAILED;
    }
    return status.isOk() ? GOOD : DOUBTFUL;
  }
}
