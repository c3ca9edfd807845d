package org.pwv.core.simulation.tree;

import org.apache.commons.math3.complex.Complex;

/** Pressure in Pa and flow in m³/s at one place and one frequency. */
record Phasors(Complex pressure, Complex flow) {
  static Phasors intoLoad(Complex pressure, Complex admittance) {
    return new Phasors(pressure, pressure.multiply(admittance));
  }

  Complex admittance() {
    return flow.divide(pressure);
  }
}
