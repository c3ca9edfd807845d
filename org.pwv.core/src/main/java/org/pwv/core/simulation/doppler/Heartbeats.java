package org.pwv.core.simulation.doppler;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The beats of one screen, from before its start to after its end.
 *
 * @param strengths each beat's pulse over the usual one
 */
record Heartbeats(
    FlowSite site, double periodS, double peakMPerS, double[] rPeaksS, double[] strengths) {
  static Heartbeats random(FlowSite site, double beats, Random random) {
    double periodS = 60 / site.usualBpm / random.nextDouble(0.78, 1.22);
    double variation = random.nextDouble(0.01, 0.05);
    double[] rPeaksS = new double[(int) beats + 5];
    double[] strengths = new double[rPeaksS.length];
    double timeS = -periodS * random.nextDouble(1, 2);
    for (int i = 0; i < rPeaksS.length; i++) {
      rPeaksS[i] = timeS;
      strengths[i] = 1 + variation * random.nextDouble(-1.7, 1.7);
      timeS += periodS * (1 + variation * random.nextDouble(-1.7, 1.7));
    }
    return new Heartbeats(
        site, periodS, site.usualPeakMPerS * random.nextDouble(0.7, 1.4), rPeaksS, strengths);
  }

  /** How long an adult's second lasts in a heart of this period. */
  static double adultSecondS(double periodS) {
    return periodS > 0.6 ? Math.sqrt(periodS / 0.85) : periodS / 0.714;
  }

  double velocityMPerS(double timeS) {
    return peakMPerS * (site.diastolicShare() + sum(timeS, site::pulse));
  }

  /** An ECG with an R wave of about 1. */
  double ecg(double timeS) {
    return sum(
        timeS,
        s ->
            0.1 * wave(s, -0.15, 0.025)
                + wave(s, 0, 0.011)
                - 0.25 * wave(s, 0.03, 0.01)
                + 0.22 * wave(s, 0.27, 0.045));
  }

  private double sum(double timeS, DoubleUnaryOperator shape) {
    double sum = 0;
    for (int i = 0; i < rPeaksS.length; i++) {
      if (Math.abs(timeS - rPeaksS[i]) < 2 * periodS) {
        sum += strengths[i] * shape.applyAsDouble((timeS - rPeaksS[i]) / adultSecondS(periodS));
      }
    }
    return sum;
  }

  static double wave(double x, double middle, double sd) {
    double sds = (x - middle) / sd;
    return Math.abs(sds) > 5 ? 0 : FastMath.exp(-sds * sds / 2);
  }
}
