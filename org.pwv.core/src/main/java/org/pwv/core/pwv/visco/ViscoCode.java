package org.pwv.core.pwv.visco;

import org.pwv.core.status.Code;

/** What is wrong with a pressure and diameter, or with the wall fitted to them. */
public enum ViscoCode implements Code {
  /** Pressure or diameter is not an absolute value. */
  NOT_ABSOLUTE,
  /** The diameter does not follow the pressure as an artery's does. */
  NOT_ONE_WALL,
  /** The exponential law fits the loop poorly, or worse than a straight line. */
  NOT_EXPONENTIAL,
  /** The diameter leads the pressure, so a sensor lags. */
  NEGATIVE_VISCOSITY,
  /** One cycle was joined end to start. */
  TAKEN_AS_PERIODIC
}
