package org.pwv.core.simulation;

import org.pwv.core.signal.Signal;

/** One given period of diameter and velocity, repeated from each opening of the valve. */
record ReplayedWaves(Artery artery, Heartbeat first, Signal diameterMm, Signal velocityMPerS)
    implements ArteryWaves {
  @Override
  public double velocityMPerS(double timeS, double positionMm) {
    return at(velocityMPerS, timeS, positionMm);
  }

  @Override
  public double diameterMm(double timeS, double positionMm) {
    return at(diameterMm, timeS, positionMm);
  }

  @Override
  public double flowMlPerS(double timeS, double positionMm) {
    return velocityMPerS(timeS, positionMm) * Math.PI / 4 * artery.diameterMm * artery.diameterMm;
  }

  @Override
  public double pressureMmHg(double timeS) {
    return new WallLaw(artery).pressureMmHg(diameterMm(timeS, 0), wallVelocityMmPerS(timeS, 0));
  }

  private double at(Signal period, double timeS, double positionMm) {
    double travelS = positionMm / 1000 / artery.pwvMPerS;
    double index = first.sinceOpeningS(timeS - travelS) / period.stepS();
    int i = (int) Math.floor(index);
    return Curves.catmullRom(
        sample(period, i - 1),
        sample(period, i),
        sample(period, i + 1),
        sample(period, i + 2),
        index - i);
  }

  private static double sample(Signal period, int index) {
    return period.values()[Math.floorMod(index, period.size())];
  }
}
