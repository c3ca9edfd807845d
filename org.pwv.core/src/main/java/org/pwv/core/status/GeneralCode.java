package org.pwv.core.status;

/** Cautions and reasons that any node may give. */
public enum GeneralCode implements Code {
  /** The input's status had no code: a user wrote it, or a release before codes. */
  STATED,
  /** There is nothing to measure. */
  NO_ROWS,
  /** More than a tenth of the beats, loops or rows could not be used. */
  MANY_UNUSED,
  /** Values lie far outside physiology, which mostly comes from a wrong unit or scale. */
  IMPLAUSIBLE_VALUES,
  /** Rows are pooled although a column seems to tell them apart. */
  ROWS_POOLED,
  /** The input is of a kind that another node takes. */
  FOR_ANOTHER_NODE,
  /** A correction is faulty, or matches nothing. */
  CORRECTION_UNUSED,
  /** Corrections name subjects that are not in the input. */
  CORRECTIONS_OF_OTHERS,
  /** A correction accepted what would not have been used. */
  ACCEPTED_BY_CORRECTION,
  /** A correction rejected it. */
  REJECTED_BY_CORRECTION,
  /** A file could not be read or written. */
  FILE_ERROR,
  /** A fault of this software. */
  INTERNAL_ERROR
}
