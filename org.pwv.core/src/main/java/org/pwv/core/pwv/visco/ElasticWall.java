package org.pwv.core.pwv.visco;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.LineFit;

/** The exponential law P = Pd exp(beta (D / Dd - 1)), between a beat's extreme diameters. */
public record ElasticWall(
    double diastolicMmHg, double beta, double diastolicMm, double systolicMm) {
  private static final double PASCALS_PER_MMHG = 133.322387415;
  private static final int ITERATIONS = 8;

  /** Least squares in pressure, by Gauss-Newton steps from the line through its logarithm. */
  static ElasticWall fit(
      double[] diameterMm, double[] pressureMmHg, double diastolicMm, double systolicMm) {
    double[] strain = Arrays.stream(diameterMm).map(d -> d / diastolicMm - 1).toArray();
    LineFit start = LineFit.of(strain, Arrays.stream(pressureMmHg).map(FastMath::log).toArray());
    double logPressure = start.intercept();
    double beta = start.slope();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] moments = new double[3];
      double[] pulls = new double[2];
      for (int i = 0; i < strain.length; i++) {
        double model = FastMath.exp(logPressure + beta * strain[i]);
        moments[0] += model * model;
        moments[1] += model * model * strain[i];
        moments[2] += model * model * strain[i] * strain[i];
        pulls[0] += model * (pressureMmHg[i] - model);
        pulls[1] += model * (pressureMmHg[i] - model) * strain[i];
      }
      double determinant = moments[0] * moments[2] - moments[1] * moments[1];
      logPressure += (moments[2] * pulls[0] - moments[1] * pulls[1]) / determinant;
      beta += (moments[0] * pulls[1] - moments[1] * pulls[0]) / determinant;
    }
    return new ElasticWall(FastMath.exp(logPressure), beta, diastolicMm, systolicMm);
  }

  /** The wall behind a row of results, which gives its diastolic PWV in place of that pressure. */
  public static ElasticWall withDiastolicPwv(
      double pwvMPerS, double beta, double diastolicMm, double systolicMm, double densityKgPerM3) {
    double ratio = pwvMPerS / bramwellHill(diastolicMm, beta / diastolicMm, densityKgPerM3);
    return new ElasticWall(ratio * ratio, beta, diastolicMm, systolicMm);
  }

  /** The Bramwell-Hill equation, in m/s, for the slope dP/dD at a diameter. */
  static double bramwellHill(double diameterMm, double mmHgPerMm, double densityKgPerM3) {
    return Math.sqrt(diameterMm * mmHgPerMm * PASCALS_PER_MMHG / (2 * densityKgPerM3));
  }

  public double pressureMmHg(double diameterMm) {
    return diastolicMmHg * FastMath.exp(beta * (diameterMm / diastolicMm - 1));
  }

  public double pwvMPerS(double diameterMm, double densityKgPerM3) {
    return bramwellHill(diameterMm, beta * pressureMmHg(diameterMm) / diastolicMm, densityKgPerM3);
  }
}
