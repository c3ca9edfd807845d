package org.pwv.core.simulation.tree;

import org.apache.commons.math3.complex.Complex;

/** The small vessels beyond an artery: a resistance, then a second one beside a compliance. */
record Windkessel(double proximalPaSPerM3, double distalPaSPerM3, double complianceM3PerPa) {
  Complex admittance(double radPerS) {
    Complex distal = new Complex(1 / distalPaSPerM3, radPerS * complianceM3PerPa).reciprocal();
    return distal.add(proximalPaSPerM3).reciprocal();
  }

  Windkessel scaled(double resistance, double compliance) {
    return new Windkessel(
        resistance * proximalPaSPerM3, resistance * distalPaSPerM3, compliance * complianceM3PerPa);
  }
}
