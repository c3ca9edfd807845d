package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.pwv.CycleScale;

/**
 * What an ascending aorta of some stiffness usually reflects, in the terms of {@link FootModel}.
 * The figures are those of our simulated trees.
 */
record UsualReflections(double speedMPerS, CycleScale scale) {
  /** The speed at which the figures below hold. */
  private static final double MIDDLING_M_PER_S = 7;

  /** Reflections travel in the branches too, which are never as soft as a young aorta. */
  private static final double SLOWEST_M_PER_S = 5;

  private static final double FASTEST_M_PER_S = 20;

  /** The way from the ascending aorta to the branches of the arch and back: about 10 cm. */
  private static final double FIRST_DELAY_S = 0.014;

  private static final double SECOND_DELAY_S = 0.021;
  private static final double DELAY_STEP_S = 0.006;
  private static final int MOST_LATER = 40;

  /** Delays shorten less than the speed grows, since the branches stiffen less than the aorta. */
  private static final double DELAY_POWER = 0.4;

  /** The SD of a later k is this share of the first, plus this rate times 1 / 2c. */
  private static final double LATER_SHARE = 0.26;

  private static final double LATER_RATE_PER_S = 0.4;

  /**
   * What the reflections of a usual aorta add up to, as the one k that would do as much {@link
   * #SUMMED_AFTER_S} after the foot. It is about 1 / (Zc C) of a Windkessel.
   */
  private static final double USUAL_SUM_PER_S = 14;

  private static final double SUMMED_AFTER_S = 0.09;

  /**
   * The sum's scatter about the usual, as Student's t. The scale is over twice that of our trees,
   * and the tails let a tube or another artery overrule it.
   */
  private static final double SUM_SCALE_SHARE = 0.2;

  private static final double SUM_FREEDOM = 2;

  static UsualReflections ofMiddlingAorta(CycleScale scale) {
    return new UsualReflections(MIDDLING_M_PER_S, scale);
  }

  static UsualReflections near(double speedMPerS, CycleScale scale) {
    return new UsualReflections(
        Math.max(SLOWEST_M_PER_S, Math.min(FASTEST_M_PER_S, speedMPerS)), scale);
  }

  /** The first delay, and the later ones that fall within a time of the foot. */
  double[] delaysS(double withinS) {
    double factor = scale.durationS(FastMath.pow(MIDDLING_M_PER_S / speedMPerS, DELAY_POWER));
    double later = (withinS / factor - SECOND_DELAY_S) / DELAY_STEP_S;
    double[] delays = new double[1 + (int) Math.max(0, Math.min(MOST_LATER, later))];
    Arrays.setAll(
        delays, j -> factor * (j == 0 ? FIRST_DELAY_S : SECOND_DELAY_S + (j - 1) * DELAY_STEP_S));
    return delays;
  }

  /** The SD of each later k, given the coefficient of the forward wave and the first k. */
  double laterSd(double forward, double first) {
    // In a stiff aorta the reflections crowd together, and more of them fall between two delays.
    double share = LATER_SHARE * speedMPerS / MIDDLING_M_PER_S;
    return share * Math.abs(first) + scale.frequencyHz(LATER_RATE_PER_S) * forward;
  }

  double summedAfterS() {
    return scale.durationS(SUMMED_AFTER_S);
  }

  /** The usual sum of the k, over the coefficient of the forward wave. */
  double sumPerS() {
    return scale.frequencyHz(USUAL_SUM_PER_S) * Math.sqrt(speedMPerS / MIDDLING_M_PER_S);
  }

  /** Student's t is a normal whose SD grows with the excess of the sum over the usual. */
  double sumSd(double forward, double excess) {
    double width = SUM_SCALE_SHARE * sumPerS() * forward;
    return Math.sqrt((SUM_FREEDOM * width * width + excess * excess) / (SUM_FREEDOM + 1));
  }
}
