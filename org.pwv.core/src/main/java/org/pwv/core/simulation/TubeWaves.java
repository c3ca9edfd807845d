package org.pwv.core.simulation;

import org.apache.commons.math3.util.FastMath;

/**
 * A uniform elastic tube. A forward wave F and a backward wave B, both in m/s, travel at the wave
 * speed c. Velocity is F - B, and ln(D/Dd) is (F + B)/2c. The heart dictates the velocity at the
 * valve, and the periphery returns a damped share of F as B.
 */
final class TubeWaves implements ArteryWaves {
  /** What is left of the flow after the branches of the arch. */
  static final double DESCENDING_SHARE = 0.7;

  private static final double DESCENDING_CALIBRE = 0.8;
  private static final double PERIPHERY_TIME_CONSTANT_S = 0.04;

  private final Artery artery;
  private final double[] forward;
  private final double[] backward;

  TubeWaves(Artery artery, BeatTrain train) {
    this.artery = artery;
    forward =
        train.rounded(
            time ->
                artery.peakVelocityMPerS * train.sumOfNearBeats(time, beat -> beat.ejection(time)));
    backward = new double[forward.length];
    if (artery.reflection != 0) {
      reverberate();
    }
  }

  @Override
  public double velocityMPerS(double timeS, double positionMm) {
    double travel = travelS(positionMm);
    return BeatTrain.at(forward, timeS - travel) - BeatTrain.at(backward, timeS + travel);
  }

  @Override
  public double diameterMm(double timeS, double positionMm) {
    double travel = travelS(positionMm);
    double waves = BeatTrain.at(forward, timeS - travel) + BeatTrain.at(backward, timeS + travel);
    return artery.diameterMm * FastMath.exp(waves / (2 * artery.pwvMPerS));
  }

  @Override
  public double flowMlPerS(double timeS, double positionMm) {
    return velocityMPerS(timeS, positionMm) * Math.PI / 4 * artery.diameterMm * artery.diameterMm;
  }

  @Override
  public double pressureMmHg(double timeS) {
    return new WallLaw(artery).pressureMmHg(diameterMm(timeS, 0), wallVelocityMmPerS(timeS, 0));
  }

  @Override
  public double descendingFlowMlPerS(double timeS, double pathMm) {
    return DESCENDING_SHARE * flowMlPerS(timeS, pathMm);
  }

  @Override
  public double descendingDiameterMm(double timeS, double pathMm) {
    return DESCENDING_CALIBRE * diameterMm(timeS, pathMm);
  }

  private double travelS(double positionMm) {
    return positionMm / 1000 / artery.pwvMPerS;
  }

  /** What returns to the valve sets out again, since the heart alone decides the flow there. */
  private void reverberate() {
    double roundTripS = Math.max(3 * BeatTrain.STEP_S, 2 * travelS(artery.reflectionDistanceMm));
    double memory = FastMath.exp(-BeatTrain.STEP_S / PERIPHERY_TIME_CONSTANT_S);
    for (int i = 1; i < forward.length; i++) {
      double arriving = BeatTrain.at(forward, BeatTrain.timeS(i) - roundTripS);
      backward[i] = memory * backward[i - 1] + (1 - memory) * artery.reflection * arriving;
      forward[i] += backward[i];
    }
  }
}
