package org.pwv.core.pwv.tdi;

/**
 * One beat's result.
 *
 * @param slowness in s/m along the wave's direction, corrected for the scan
 * @param lines how many lines were used
 * @param fault why the beat is left out; empty when it is used
 */
public record TdiBeat(
    double startS, double endS, double slowness, double correlation, int lines, String fault) {
  /** NaN when the beat is left out or its delay is not positive. */
  public double pwvMPerS() {
    return fault.isEmpty() && slowness > 0 ? 1 / slowness : Double.NaN;
  }
}
