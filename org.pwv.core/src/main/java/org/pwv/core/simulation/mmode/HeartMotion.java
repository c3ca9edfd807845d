package org.pwv.core.simulation.mmode;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.util.FastMath;

/** The movements of one heart and chest, each from 0 to about 1, timed by the R peaks. */
final class HeartMotion {
  private static final double PRE_EJECTION_S = 0.08;
  private static final double VALVE_TRAVEL_S = 0.03;
  private static final double ATRIAL_SYSTOLE_S = 0.12;

  private final double[] rPeaksS;
  private final double atrialShare;
  private final double overrunS;
  private final double relaxationS;
  private final double breathS;
  private final double breathPhase;

  HeartMotion(double[] recordedS, Lot lot) {
    rPeaksS = extended(recordedS.length == 0 ? new double[] {0} : recordedS);
    atrialShare = lot.between(0.1, 0.55);
    overrunS = lot.between(-0.02, 0.06);
    relaxationS = lot.between(0.12, 0.3);
    breathS = lot.between(2.8, 5.5);
    breathPhase = lot.between(0, 1) + rPeaksS[0];
  }

  /** It grows through ejection, and is undone by early filling and then by the atrium. */
  double contraction(double timeS) {
    return overBeats(
        timeS,
        (since, period) -> {
          double peak = ejectionEndS(period) + overrunS;
          double filling = Math.min(relaxationS, 0.9 * (period - peak));
          return step(since, 0.04, peak)
              - (1 - atrialShare) * step(since, peak, peak + filling)
              - atrialShare * step(since, period - ATRIAL_SYSTOLE_S, period + 0.02);
        });
  }

  double aorticOpening(double timeS) {
    return overBeats(
        timeS,
        (since, period) ->
            step(since, PRE_EJECTION_S - VALVE_TRAVEL_S / 2, PRE_EJECTION_S + VALVE_TRAVEL_S / 2)
                - step(since, ejectionEndS(period) - 1.5 * VALVE_TRAVEL_S, ejectionEndS(period)));
  }

  /** Wide in early filling, half shut after it, and wide again as the atrium contracts. */
  double mitralOpening(double timeS, double driftShare) {
    return overBeats(
        timeS,
        (since, period) -> {
          double opens = Math.min(ejectionEndS(period) + 0.06, 0.75 * period);
          double drifts = opens + 0.06;
          double kick = Math.max(drifts, period - ATRIAL_SYSTOLE_S);
          return step(since, opens, drifts)
              - driftShare * step(since, drifts, Math.min(drifts + 0.15, kick + 0.01))
              + 0.6 * driftShare * step(since, kick, kick + 0.05)
              - (1 - 0.4 * driftShare) * step(since, period - 0.04, period + 0.02);
        });
  }

  /** A wave from 0 to 1 and back in each beat, which peaks at a share of the cycle. */
  double wave(double timeS, double peakShare) {
    int beat = beatAt(timeS);
    double phase = (timeS - rPeaksS[beat]) / (rPeaksS[beat + 1] - rPeaksS[beat]);
    return 0.5 + 0.5 * FastMath.cos(2 * Math.PI * (phase - peakShare));
  }

  /** From -1 to 1. */
  double breath(double timeS) {
    return FastMath.sin(2 * Math.PI * (timeS / breathS + breathPhase));
  }

  private static double ejectionEndS(double periodS) {
    return PRE_EJECTION_S + 0.3 * Math.sqrt(Math.min(periodS, 1.4));
  }

  /** Adds the part of this beat to what is left of the one before. */
  private double overBeats(double timeS, DoubleBinaryOperator ofSinceAndPeriod) {
    int beat = beatAt(timeS);
    double sum = 0;
    for (int i = Math.max(0, beat - 1); i <= beat; i++) {
      sum += ofSinceAndPeriod.applyAsDouble(timeS - rPeaksS[i], rPeaksS[i + 1] - rPeaksS[i]);
    }
    return sum;
  }

  private int beatAt(double timeS) {
    int found = Arrays.binarySearch(rPeaksS, timeS);
    return Math.max(0, Math.min(rPeaksS.length - 2, found < 0 ? -found - 2 : found));
  }

  private static double step(double time, double from, double to) {
    double share = Math.max(0, Math.min(1, (time - from) / (to - from)));
    return share * share * (3 - 2 * share);
  }

  /** Two more beats at each end, of the mean length. */
  private static double[] extended(double[] peaksS) {
    int last = peaksS.length - 1;
    double periodS = last == 0 ? 1 : (peaksS[last] - peaksS[0]) / last;
    double[] all = new double[peaksS.length + 4];
    Arrays.setAll(
        all,
        i -> {
          int nearest = Math.max(0, Math.min(last, i - 2));
          return peaksS[nearest] + (i - 2 - nearest) * periodS;
        });
    return all;
  }
}
