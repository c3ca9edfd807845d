package org.pwv.steps.nodes.trimmed;

import org.pwv.core.status.Code;

/** What is wrong with a trimmed mean. */
enum SummaryCode implements Code {
  /** The row has no number. */
  VALUE_MISSING,
  /** The values are too few, or too much alike, to give an interval. */
  NO_INTERVAL
}
