package org.pwv.core.simulation;

/** The true waves in one artery, at any time of a recording and distance downstream of its site. */
interface ArteryWaves {
  /** Makes the waves of one recording. */
  @FunctionalInterface
  interface Source {
    ArteryWaves waves(Artery artery, BeatTrain train);
  }

  double velocityMPerS(double timeS, double positionMm);

  double diameterMm(double timeS, double positionMm);

  /** Velocity times the area at rest, as in linear theory. */
  double flowMlPerS(double timeS, double positionMm);

  double pressureMmHg(double timeS);

  /** The diameter that the artery's {@link WallLaw} gives under {@link #pressureMmHg}. */
  default double wallLawDiameterMm(double timeS) {
    return diameterMm(timeS, 0);
  }

  /** The flow in the aorta beyond the branches of the arch. */
  default double descendingFlowMlPerS(double timeS, double pathMm) {
    return flowMlPerS(timeS, pathMm);
  }

  default double descendingDiameterMm(double timeS, double pathMm) {
    return diameterMm(timeS, pathMm);
  }

  /** The rate at which the diameter grows. */
  default double wallVelocityMmPerS(double timeS, double positionMm) {
    double halfStepS = BeatTrain.STEP_S / 2;
    return (diameterMm(timeS + halfStepS, positionMm) - diameterMm(timeS - halfStepS, positionMm))
        / BeatTrain.STEP_S;
  }
}
