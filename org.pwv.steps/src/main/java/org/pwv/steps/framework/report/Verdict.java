package org.pwv.steps.framework.report;

/** How far a result can be trusted. The page lists the worst first. */
public enum Verdict {
  FAILED,
  DOUBTFUL,
  GOOD
}
