package org.pwv.core.simulation;

import org.apache.commons.math3.util.FastMath;

/** How pressure and diameter go together in an artery's Kelvin-Voigt wall. */
record WallLaw(Artery artery) {
  private static final int NEWTON_STEPS = 4;

  double pressureMmHg(double diameterMm, double wallVelocityMmPerS) {
    return elasticMmHg(diameterMm) + artery.viscosityMmHgSPerMm * wallVelocityMmPerS;
  }

  /** The diameter under a sampled pressure, by the trapezoidal rule. */
  double[] diametersMm(double[] pressureMmHg, double stepS) {
    double damping = 2 * artery.viscosityMmHgSPerMm / stepS;
    double[] diameters = new double[pressureMmHg.length];
    diameters[0] = solve(artery.diameterMm, 0, pressureMmHg[0]);
    for (int i = 1; i < diameters.length; i++) {
      double unmet = damping == 0 ? 0 : pressureMmHg[i - 1] - elasticMmHg(diameters[i - 1]);
      diameters[i] = solve(diameters[i - 1], damping, pressureMmHg[i] + unmet);
    }
    return diameters;
  }

  /** The diameter whose elastic pressure, plus the damping of the move there, is the load. */
  private double solve(double fromMm, double dampingMmHgPerMm, double loadMmHg) {
    double diameter = fromMm;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double excess = elasticMmHg(diameter) + dampingMmHgPerMm * (diameter - fromMm) - loadMmHg;
      diameter -= excess / (stiffnessMmHgPerMm(diameter) + dampingMmHgPerMm);
    }
    return diameter;
  }

  private double elasticMmHg(double diameterMm) {
    double stretch = diameterMm / artery.diameterMm;
    return artery.diastolicMmHg
        * switch (artery.wall) {
          case EXPONENTIAL -> FastMath.exp(artery.beta() * (stretch - 1));
          case CONSTANT_SPEED -> 1 + artery.beta() * FastMath.log(stretch);
        };
  }

  private double stiffnessMmHgPerMm(double diameterMm) {
    return switch (artery.wall) {
      case EXPONENTIAL -> artery.beta() * elasticMmHg(diameterMm) / artery.diameterMm;
      case CONSTANT_SPEED -> artery.beta() * artery.diastolicMmHg / diameterMm;
    };
  }
}
