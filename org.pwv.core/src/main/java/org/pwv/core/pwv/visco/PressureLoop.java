package org.pwv.core.pwv.visco;

import java.util.stream.IntStream;

/** One beat of filtered pressure and diameter, from one diastolic trough to the next. */
public record PressureLoop(
    double startS, double endS, double[] pressureMmHg, double[] diameterMm, double[] rateMmPerS) {
  /** The pressure without its viscous part, for a viscosity in mmHg s/mm. */
  public double[] elasticPressureMmHg(double eta) {
    return IntStream.range(0, pressureMmHg.length)
        .mapToDouble(i -> pressureMmHg[i] - eta * rateMmPerS[i])
        .toArray();
  }

  boolean hasGap() {
    return IntStream.range(0, pressureMmHg.length)
        .anyMatch(i -> Double.isNaN(pressureMmHg[i] + rateMmPerS[i]));
  }
}
