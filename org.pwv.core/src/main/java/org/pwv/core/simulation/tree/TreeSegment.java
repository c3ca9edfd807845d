package org.pwv.core.simulation.tree;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * An artery between two branch points, whose radius and elastic wave speed change evenly along it.
 *
 * @param parent the name of the vessel that feeds it; the root names none that exists
 * @param outlet what lies beyond a vessel that has no branches
 */
record TreeSegment(
    String name,
    String parent,
    double lengthM,
    Bore start,
    Bore end,
    Materials materials,
    @Nullable Windkessel outlet) {
  /** A taper is solved in uniform steps this short: a quarter wave at 100 Hz and 4 m/s. */
  private static final double LONGEST_STEP_M = 0.01;

  /** A cross-section at diastolic pressure. */
  record Bore(double radiusM, double speedMPerS) {}

  /**
   * What damps a wave.
   *
   * @param wallRelaxationS the Kelvin-Voigt wall's viscosity over its stiffness
   */
  record Materials(double bloodKgPerM3, double bloodPaS, double wallRelaxationS) {}

  Bore boreAt(double distanceM) {
    double share = distanceM / lengthM;
    return new Bore(
        start.radiusM() + share * (end.radiusM() - start.radiusM()),
        start.speedMPerS() + share * (end.speedMPerS() - start.speedMPerS()));
  }

  /** How long the elastic wave takes from the inlet, by Simpson's rule. */
  double travelS(double distanceM) {
    double slowness =
        1 / start.speedMPerS()
            + 4 / boreAt(distanceM / 2).speedMPerS()
            + 1 / boreAt(distanceM).speedMPerS();
    return distanceM * slowness / 6;
  }

  /** Pressure and flow at one distance from the inlet, from those at another. */
  Phasors carry(Phasors known, double fromM, double toM, double radPerS) {
    int steps = start.equals(end) ? 1 : (int) Math.ceil(lengthM / LONGEST_STEP_M);
    double stepM = (toM - fromM) / steps;
    Phasors wave = known;
    for (int i = 0; i < steps && stepM != 0; i++) {
      wave = alongUniform(wave, boreAt(fromM + (i + 0.5) * stepM), stepM, radPerS);
    }
    return wave;
  }

  /** The telegrapher's equations, with Poiseuille's friction. A negative step goes upstream. */
  private Phasors alongUniform(Phasors wave, Bore bore, double stepM, double radPerS) {
    double area = Math.PI * bore.radiusM() * bore.radiusM();
    double density = materials.bloodKgPerM3();
    var series =
        new Complex(8 * Math.PI * materials.bloodPaS() / (area * area), radPerS * density / area);
    double compliance = area / (density * bore.speedMPerS() * bore.speedMPerS());
    Complex shunt =
        new Complex(0, radPerS * compliance)
            .divide(new Complex(1, radPerS * materials.wallRelaxationS()));
    Complex propagation = series.multiply(shunt).sqrt();
    Complex impedance = series.divide(propagation);
    double gain = FastMath.exp(propagation.getReal() * stepM);
    double turn = propagation.getImaginary() * stepM;
    double cos = FastMath.cos(turn) / 2;
    double sin = FastMath.sin(turn) / 2;
    var cosh = new Complex((gain + 1 / gain) * cos, (gain - 1 / gain) * sin);
    var sinh = new Complex((gain - 1 / gain) * cos, (gain + 1 / gain) * sin);
    return new Phasors(
        wave.pressure().multiply(cosh).subtract(wave.flow().multiply(impedance).multiply(sinh)),
        wave.flow().multiply(cosh).subtract(wave.pressure().divide(impedance).multiply(sinh)));
  }
}
