package org.pwv.core.simulation;

import java.util.Random;
import org.apache.commons.math3.util.FastMath;

/**
 * The shape of the flow that a heart sends into a tree.
 *
 * @param peakShare when flow peaks, as a share of the ejection time
 * @param footPower flow starts as this power of time: near 1 the foot is a sharp corner
 * @param sag 0 for a fall that is fastest at its end, 1 for one that is fastest half way
 */
record Ejection(double peakShare, double footPower, double sag) {
  static final Ejection USUAL = new Ejection(0.3, 1.6, 0.5);

  private static final double BACKFLOW_S = 0.04;
  private static final double BACKFLOW_SHARE = 0.12;

  /** A healthy adult's: flow peaks 70 to 100 ms after the valve opens. */
  static Ejection random(Random random) {
    return new Ejection(
        0.25 + 0.1 * random.nextDouble(),
        1.1 + random.nextDouble(),
        0.1 + 0.8 * random.nextDouble());
  }

  /** The flow of one beat over the usual peak. */
  double flow(Heartbeat beat, double timeS) {
    double since = beat.sinceOpeningS(timeS);
    double end = beat.ejectionS();
    double peakS = peakShare * end;
    if (since <= 0 || since >= end + BACKFLOW_S) {
      return 0;
    }
    if (since < peakS) {
      double rise = since / peakS;
      return beat.strength() * FastMath.pow(rise * FastMath.exp(1 - rise), footPower);
    }
    if (since < end) {
      double fall = FastMath.cos(Math.PI / 2 * (since - peakS) / (end - peakS));
      return beat.strength() * fall * (1 - sag + sag * fall);
    }
    return -beat.strength() * BACKFLOW_SHARE * FastMath.sin(Math.PI * (since - end) / BACKFLOW_S);
  }
}
