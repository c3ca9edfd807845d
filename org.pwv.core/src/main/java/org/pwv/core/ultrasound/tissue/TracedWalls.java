package org.pwv.core.ultrasound.tissue;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;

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
