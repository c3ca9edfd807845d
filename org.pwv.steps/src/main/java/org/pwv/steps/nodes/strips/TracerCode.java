package org.pwv.steps.nodes.strips;

import org.pwv.core.status.Code;

/** Why a tracer cannot use its inputs. */
enum TracerCode implements Code {
  /** The beats table has no beat of the recording. */
  NO_BEATS_LISTED,
  /** The beats table does not fit the recording. */
  BEATS_MISMATCH,
  /** A beat spans too few columns. */
  BEAT_TOO_FEW_COLUMNS
}
