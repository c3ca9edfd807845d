package org.pwv.core.ultrasound.tissue;

import org.pwv.core.status.Code;

/** What is wrong with the walls of a colour loop. */
public enum TissueCode implements Code {
  /** No two walls move against each other. */
  NO_WALLS,
  /** The rows or columns that were set do not lie on the walls. */
  WALL_REGION_MISPLACED,
  /** Many of the wall's velocities have no colour. */
  WALL_DROPOUTS,
  /** The wall often moves faster than the colour scale reaches. */
  WALL_ALIASED
}
