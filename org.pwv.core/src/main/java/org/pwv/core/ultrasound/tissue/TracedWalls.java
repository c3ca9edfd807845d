package org.pwv.core.ultrasound.tissue;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * The velocities of both walls, by line and then by frame, in mm/s toward the probe.
 *
 * @param positionsMm along the artery, from the first line
 * @param lumenMm the gap between the two regions
 * @param aliasedShare of the walls' velocities, those beyond the colour scale
 */
public record TracedWalls(
    double[] timesS,
    double[] positionsMm,
    double[][] near,
    double[][] far,
    ScanLines lines,
    WallRegion nearRegion,
    WallRegion farRegion,
    double lumenMm,
    double tiltDegrees,
    double aliasedShare) {

  /** Beyond these shares, what was filled in or unwrapped shapes the traces. */
  private static final double MANY_DROPOUTS = 0.1;

  private static final double MUCH_ALIASING = 0.15;

  /** The cautions that the traces deserve. */
  public Status status() {
    Status status = Status.OK;
    double dropouts = dropoutShare();
    if (dropouts > MANY_DROPOUTS) {
      status =
          status.caution(
              TissueCode.WALL_DROPOUTS,
              "%.0f%% of the wall velocities are dropouts",
              100 * dropouts);
    }
    return aliasedShare > MUCH_ALIASING
        ? status.caution(
            TissueCode.WALL_ALIASED,
            "much of the wall's motion is aliased, so record with a wider velocity range")
        : status;
  }

  /** Near minus far, which is the rate at which the artery widens; NaN at a dropout. */
  public double[] wallVelocity(int line) {
    return Numbers.difference(near[line], far[line]);
  }

  public double spacingMm() {
    return positionsMm[positionsMm.length - 1] / (positionsMm.length - 1);
  }

  public double dropoutShare() {
    double known = 0;
    for (int line = 0; line < near.length; line++) {
      known += Arrays.stream(wallVelocity(line)).filter(Double::isFinite).count();
    }
    return 1 - known / near.length / timesS.length;
  }

  public double frameRateHz() {
    return (timesS.length - 1) / (timesS[timesS.length - 1] - timesS[0]);
  }
}
