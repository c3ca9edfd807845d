package org.pwv.core.pwv.tdi;

/**
 * The choices of a tissue Doppler estimate.
 *
 * @param scanVelocityMPerS positive when lines are acquired toward larger positions; zero when they
 *     are simultaneous
 * @param leastFrameRateHz for a person; a small animal needs as many frames a beat
 * @param leastCorrelation a line or beat that correlates less with the rest is left out
 */
public record TdiOptions(
    double scanVelocityMPerS,
    Direction direction,
    Procedure procedure,
    Interpolation interpolation,
    double leastFrameRateHz,
    double leastCorrelation) {
  /** Simultaneous lines, and a wave that travels toward larger positions. */
  public static final TdiOptions DEFAULTS =
      new TdiOptions(0, Direction.INCREASING, Procedure.UPSTROKE, Interpolation.SPLIT, 50, 0.6);

  /** Which way along the positions the wave travels. */
  public enum Direction {
    INCREASING,
    DECREASING,
    EITHER
  }

  /** What is correlated. */
  public enum Procedure {
    /** The upstroke alone, which most reflections have not yet reached. */
    UPSTROKE,
    /** The whole pulse, as published. */
    PAPER
  }

  public TdiOptions withScanVelocity(double metresPerSecond) {
    return new TdiOptions(
        metresPerSecond, direction, procedure, interpolation, leastFrameRateHz, leastCorrelation);
  }

  public TdiOptions withProcedure(Procedure other) {
    return new TdiOptions(
        scanVelocityMPerS, direction, other, interpolation, leastFrameRateHz, leastCorrelation);
  }

  public TdiOptions withInterpolation(Interpolation other) {
    return new TdiOptions(
        scanVelocityMPerS, direction, procedure, other, leastFrameRateHz, leastCorrelation);
  }

  /** What the scan takes off every measured slowness, in s/m. */
  public double scanSlowness() {
    return scanVelocityMPerS == 0 ? 0 : 1 / scanVelocityMPerS;
  }
}
