package org.pwv.core.simulation;

import org.apache.commons.math3.util.FastMath;

/**
 * One beat: what the heart ejects, how it moves the aorta, and its ECG.
 *
 * @param strength the peak velocity over the artery's usual one
 */
record Heartbeat(double rPeakS, double periodS, double strength) {
  static final double PRE_EJECTION_S = 0.08;
  private static final double ACCELERATION_S = 0.09;
  private static final double BACKFLOW_S = 0.04;
  private static final double BACKFLOW_SHARE = 0.1;

  /** Shorter at a faster heart rate: 0.3 s at 60 beats a minute. */
  double ejectionS() {
    return 0.3 * Math.sqrt(Math.min(periodS, 1.4));
  }

  /** The time since the valve opened. */
  double sinceOpeningS(double timeS) {
    return timeS - rPeakS - PRE_EJECTION_S;
  }

  /** Velocity at the valve over the usual peak: a quick rise, a slow fall and a brief backflow. */
  double ejection(double timeS) {
    double since = sinceOpeningS(timeS);
    double end = ejectionS();
    if (since <= 0 || since >= end + BACKFLOW_S) {
      return 0;
    }
    if (since < ACCELERATION_S) {
      double rise = since / ACCELERATION_S;
      return strength * rise * rise * FastMath.exp(2 * (1 - rise));
    }
    if (since < end) {
      double fall = (since - ACCELERATION_S) / (end - ACCELERATION_S);
      return strength * FastMath.cos(Math.PI / 2 * fall);
    }
    return -strength * BACKFLOW_SHARE * FastMath.sin(Math.PI * (since - end) / BACKFLOW_S);
  }

  /** How far the heart has pushed the whole aorta forward, from 0 to about 1. */
  double excursion(double timeS) {
    double since = sinceOpeningS(timeS);
    double end = ejectionS();
    return strength * (Curves.step(since / end) - Curves.step((since - end) / (0.35 * periodS)));
  }

  /** How far the valve is open, from 0 to 1. */
  double valveOpening(double timeS) {
    double since = sinceOpeningS(timeS);
    return Curves.step(since / 0.03) - Curves.step((since - ejectionS()) / 0.03 + 1);
  }

  /** P, Q, R, S and T waves as Gaussian bumps. */
  double ecgMv(double timeS, double tWaveMv) {
    double since = timeS - rPeakS;
    return 0.12 * Curves.bump((since + 0.16) / 0.022)
        - 0.1 * Curves.bump((since + 0.03) / 0.008)
        + Curves.bump(since / 0.01)
        - 0.2 * Curves.bump((since - 0.032) / 0.009)
        + tWaveMv * Curves.bump((since - 0.95 * ejectionS()) / 0.042);
  }
}
