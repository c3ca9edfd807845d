package org.pwv.core.pwv.visco;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** PWV against elastic pressure, at even steps of diameter from diastole to systole. */
public record PwvCurve(double[] pressureMmHg, double[] diameterMm, double[] pwvMPerS) {
  private static final int STEPS = 20;

  static PwvCurve of(ElasticWall wall, double densityKgPerM3) {
    double[] diameters = new double[STEPS + 1];
    Arrays.setAll(
        diameters, i -> wall.diastolicMm() + (wall.systolicMm() - wall.diastolicMm()) * i / STEPS);
    return new PwvCurve(
        Arrays.stream(diameters).map(wall::pressureMmHg).toArray(),
        diameters,
        Arrays.stream(diameters).map(d -> wall.pwvMPerS(d, densityKgPerM3)).toArray());
  }

  /** The mean of each step, so that its ends are the mean diastolic and systolic values. */
  public static PwvCurve mean(List<PwvCurve> curves) {
    return new PwvCurve(
        mean(curves, PwvCurve::pressureMmHg),
        mean(curves, PwvCurve::diameterMm),
        mean(curves, PwvCurve::pwvMPerS));
  }

  private static double[] mean(List<PwvCurve> curves, Function<PwvCurve, double[]> part) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(
            i -> curves.stream().mapToDouble(c -> part.apply(c)[i]).average().orElse(Double.NaN))
        .toArray();
  }

  public double diastolicMPerS() {
    return pwvMPerS[0];
  }

  public double systolicMPerS() {
    return pwvMPerS[STEPS];
  }
}
