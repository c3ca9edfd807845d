package org.pwv.core.pwv.tdi;

import org.pwv.core.status.Status;

/**
 * One beat's result.
 *
 * @param slowness in s/m along the wave's direction, corrected for the scan
 * @param lines how many lines were used
 * @param status has a reason when the beat is left out
 */
public record TdiBeat(
    double startS, double endS, double slowness, double correlation, int lines, Status status) {
  /** NaN when the beat is left out, or its own delay gives no artery's speed. */
  public double pwvMPerS() {
    return status.isOk() ? 1 / slowness : Double.NaN;
  }
}
