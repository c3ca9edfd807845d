package org.pwv.core.pwv.visco;

import java.util.Random;

/**
 * Samples of a Kelvin-Voigt wall in closed form. The diameter is a skewed pulse that runs from its
 * diastolic value to the one at which the exponential law gives the systolic pressure.
 */
public record KelvinVoigt(double[] timesS, double[] pressureMmHg, double[] diameterMm) {
  public static final double DIASTOLIC_MM = 6;
  public static final double PERIOD_S = 0.85;
  private static final double RISE_S = 0.16;

  /** A wall at 85/60 mmHg, starting 0.3 s before a foot. */
  public static KelvinVoigt of(double beta, double eta, double rateHz, double durationS) {
    int size = (int) Math.round(rateHz * durationS);
    var wall = new KelvinVoigt(new double[size], new double[size], new double[size]);
    double pulseMm = DIASTOLIC_MM * Math.log(85 / 60.0) / beta;
    for (int i = 0; i < size; i++) {
      double time = i / rateHz;
      double rate = pulseMm * (shape(time + 1e-6) - shape(time - 1e-6)) / 2e-6;
      wall.timesS[i] = time;
      wall.diameterMm[i] = DIASTOLIC_MM + pulseMm * shape(time);
      wall.pressureMmHg[i] =
          60 * Math.exp(beta * pulseMm * shape(time) / DIASTOLIC_MM) + eta * rate;
    }
    return wall;
  }

  private static double shape(double timeS) {
    double phase = (timeS + PERIOD_S - 0.3) % PERIOD_S;
    double turn = phase < RISE_S ? phase / RISE_S : 1 + (phase - RISE_S) / (PERIOD_S - RISE_S);
    return 0.5 - 0.5 * Math.cos(Math.PI * turn);
  }

  public KelvinVoigt noisy(double sdMmHg, double sdMm, Random random) {
    var noisy = new KelvinVoigt(timesS, pressureMmHg.clone(), diameterMm.clone());
    for (int i = 0; i < timesS.length; i++) {
      noisy.pressureMmHg[i] += sdMmHg * random.nextGaussian();
      noisy.diameterMm[i] += sdMm * random.nextGaussian();
    }
    return noisy;
  }
}
