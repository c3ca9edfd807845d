package org.pwv.core.simulation.doppler;

import org.apache.commons.math3.util.FastMath;

/** Where the beam lies, with the usual rate, peak and shape of its pulses. */
enum FlowSite {
  AORTA(75, 1.1, 0.07, 0.07, 0.22, 0),
  NARROW_VALVE(70, 3.2, 0.06, 0.1, 0.22, 0),
  CAROTID(72, 0.9, 0.11, 0.06, 0.14, 0.25),
  FEMORAL(68, 0.9, 0.17, 0.09, 0.13, 0),
  UTERINE(80, 0.8, 0.17, 0.09, 0.26, 0.4),
  UMBILICAL(145, 0.4, 0.1, 0.13, 0.4, 0.35),
  MOUSE_AORTA(540, 0.9, 0.07, 0.08, 0.2, 0);

  final double usualBpm;
  final double usualPeakMPerS;

  /** An adult's times, from the R peak to the foot, the peak and the end of ejection in turn. */
  private final double delayS;

  private final double riseS;
  private final double fallS;
  private final double diastolicShare;

  FlowSite(
      double usualBpm,
      double usualPeakMPerS,
      double delayS,
      double riseS,
      double fallS,
      double diastolicShare) {
    this.usualBpm = usualBpm;
    this.usualPeakMPerS = usualPeakMPerS;
    this.delayS = delayS;
    this.riseS = riseS;
    this.fallS = fallS;
    this.diastolicShare = diastolicShare;
  }

  /** Whether valves and the heart's other flows lie in the beam. */
  boolean isInHeart() {
    return this == AORTA || this == NARROW_VALVE || this == MOUSE_AORTA;
  }

  /** The velocity between pulses, over the usual peak. */
  double diastolicShare() {
    return diastolicShare;
  }

  /** What one beat adds to it, at a time after its R peak on an adult's clock. */
  double pulse(double adultS) {
    double since = adultS - delayS;
    double fall = (since - riseS) / fallS;
    double shape;
    if (since <= 0) {
      shape = 0;
    } else if (since < riseS) {
      shape = FastMath.pow(FastMath.sin(Math.PI / 2 * since / riseS), 1.5);
    } else if (diastolicShare > 0) {
      shape = 0.7 * FastMath.exp(-3 * fall * fall) + 0.3 * FastMath.exp(-(since - riseS) / 0.2);
    } else if (fall < 1) {
      shape = FastMath.cos(Math.PI / 2 * fall);
    } else {
      shape = afterEjection(since - riseS - fallS);
    }
    return (1 - diastolicShare) * shape;
  }

  /** A leg's flow reverses and then runs forward again; the aorta's only reverses briefly. */
  private double afterEjection(double sinceS) {
    if (this != FEMORAL) {
      return sinceS < 0.04 ? -0.1 * FastMath.sin(Math.PI * sinceS / 0.04) : 0;
    }
    return sinceS < 0.3
        ? (sinceS < 0.15 ? -0.35 : -0.17) * FastMath.sin(Math.PI * sinceS / 0.15)
        : 0;
  }
}
