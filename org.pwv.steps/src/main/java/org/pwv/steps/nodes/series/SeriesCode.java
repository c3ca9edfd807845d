package org.pwv.steps.nodes.series;

import org.pwv.core.status.Code;

/** Cautions and reasons that lie in how a study's rows fit together. */
public enum SeriesCode implements Code {
  /** A row lacks its value, its subject or its operator, or a subject lacks a covariate. */
  INCOMPLETE_ROWS,
  /** An examination has no row for this method. */
  NOT_EXAMINED,
  /** Values that carry a caution of their own went into the result, or were left out of it. */
  CAUTIONED_VALUES,
  /** A subject's visits count as repeats of one subject. */
  VISITS_AS_REPEATS,
  /** Rows that nothing tells apart count as repeats. */
  UNLABELLED_REPEATS,
  /** A method's rows were made with different settings. */
  MIXED_SETTINGS,
  /** The status column is the user's own, and excludes no row. */
  OWN_STATUS_COLUMN,
  /** Subjects or repeats have no partner in the other method. */
  UNPAIRED,
  /** The two methods' repeats could not be paired, and count as independent. */
  REPEATS_NOT_PAIRED,
  /** A value departs from the reference far more than the method's others do. */
  OUTLYING_DIFFERENCE,
  /** There is no method to compare with. */
  NO_REFERENCE
}
