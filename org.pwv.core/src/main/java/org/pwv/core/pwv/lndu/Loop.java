package org.pwv.core.pwv.lndu;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.LoopRules.Procedure;
import org.pwv.core.pwv.lndu.mean.UpstrokeCode;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** Velocity against ln D, from the two onsets to the end of the shorter beat. */
public record Loop(double stepS, double[] lnDiameter, double[] velocityMPerS) {
  private static final int LEAST_POINTS = 3;
  private static final double ROUNDING = 1e-6;

  /** Noise in ln D flattens the slope by up to 1 - r², so a looser line is not worth a caution. */
  private static final double LEAST_R2_ON_CLOCK = 0.9;

  /** The line through a loop's first points. */
  public record Fit(LineFit line, int points, double durationS, double pwvMPerS) {
    static Fit of(LineFit line, int points, double durationS, double profileFactor)
        throws UnmeasurableException {
      if (!(line.slope() > 0)) {
        throw UnmeasurableException.because(
            UpstrokeCode.LOOP_NOT_RISING,
            "velocity does not rise with diameter; check the onsets, and that forward flow is"
                + " positive");
      }
      return new Fit(line, points, durationS, profileFactor * line.slope() / 2);
    }
  }

  /** Aligns two beats at their onsets, at the finer of their sampling rates. None is stretched. */
  public static Loop align(
      Signal lnDiameter, double diameterOnsetS, Signal velocity, double velocityOnsetS) {
    double stepS = Math.min(lnDiameter.stepS(), velocity.stepS());
    double lengthS =
        Math.min(
            lnDiameter.timeS(lnDiameter.size() - 1) - diameterOnsetS,
            velocity.timeS(velocity.size() - 1) - velocityOnsetS);
    int count = Math.max(1, (int) (lengthS / stepS + ROUNDING) + 1);
    return new Loop(
        stepS,
        lnDiameter.valuesFrom(diameterOnsetS, stepS, count),
        velocity.valuesFrom(velocityOnsetS, stepS, count));
  }

  public int size() {
    return lnDiameter.length;
  }

  /** Fits from the onset for as long as the loop is straight. */
  public Fit fit(LoopRules rules) throws UnmeasurableException {
    int points =
        rules.procedure() == Procedure.PAPER
            ? pointsBeforeFirstBend(rules.fitR2())
            : longestStraight(pointsUpTo(rules.fitLimit()), rules.fitR2());
    if (points < leastPoints(rules)) {
      throw UnmeasurableException.because(
          LoopCode.LOOP_NOT_STRAIGHT,
          "the loop is not straight for %.0f ms from its onset; check the onsets, and smooth"
              + " noisy diameter and velocity alike",
          1000 * Math.max(rules.leastFitS(), (LEAST_POINTS - 1) * stepS));
    }
    return fitPoints(points, rules);
  }

  /**
   * Fits beats that were recorded together. No error of alignment needs diluting by a long fit, so
   * a refined one keeps to the first part of the upstroke, where reflections are least. It may be
   * less straight than the rules ask.
   */
  public Fit fitOnClock(LoopRules rules) throws UnmeasurableException {
    if (rules.procedure() == Procedure.PAPER) {
      return fit(rules);
    }
    int points = Math.max(leastPoints(rules), pointsUpTo(rules.clockFitLimit()));
    if (points > pointsUpTo(1)) {
      throw UnmeasurableException.because(
          LoopCode.FIT_OUT_OF_RANGE,
          "the upstroke is shorter than the least length of a fit; check the onset of velocity");
    }
    Fit fit = fitPoints(points, rules);
    if (fit.line().r2() < Math.min(LEAST_R2_ON_CLOCK, rules.fitR2())) {
      throw UnmeasurableException.because(
          LoopCode.LOOP_NOT_STRAIGHT,
          "the loop is far from straight; check that diameter and velocity share one clock, and"
              + " smooth noisy ones alike");
    }
    return fit;
  }

  /** Fits for as long as the user says, however straight the loop is. */
  public Fit fitFor(double durationS, LoopRules rules) throws UnmeasurableException {
    return fitPoints(pointsIn(durationS), rules);
  }

  int pointsIn(double durationS) throws UnmeasurableException {
    long points = Math.round(durationS / stepS) + 1;
    if (points < LEAST_POINTS || points > size()) {
      throw UnmeasurableException.because(
          LoopCode.FIT_OUT_OF_RANGE,
          "the corrected end of the fit lies outside the loop or too near its onset; move it");
    }
    return (int) points;
  }

  private int leastPoints(LoopRules rules) {
    return Math.max(LEAST_POINTS, (int) Math.ceil(rules.leastFitS() / stepS + 1 - ROUNDING));
  }

  private int pointsBeforeFirstBend(double leastR2) {
    var line = new SimpleRegression();
    for (int i = 0; i < size(); i++) {
      line.addData(lnDiameter[i], velocityMPerS[i]);
      if (line.getN() >= LEAST_POINTS && !(line.getRSquare() > leastR2)) {
        return i;
      }
    }
    return size();
  }

  /** An early bend does not end this search: near the onset, r² is mostly noise. */
  private int longestStraight(int mostPoints, double leastR2) {
    var line = new SimpleRegression();
    int straight = 0;
    for (int i = 0; i < mostPoints; i++) {
      line.addData(lnDiameter[i], velocityMPerS[i]);
      if (line.getRSquare() > leastR2) {
        straight = i + 1;
      }
    }
    return straight;
  }

  /** The points until velocity has made a share of its rise. */
  private int pointsUpTo(double share) {
    int peak = Numbers.argMax(velocityMPerS, 0, size());
    double level = velocityMPerS[0] + share * (velocityMPerS[peak] - velocityMPerS[0]);
    int last = 0;
    while (last < peak && velocityMPerS[last] < level) {
      last++;
    }
    return last + 1;
  }

  private Fit fitPoints(int points, LoopRules rules) throws UnmeasurableException {
    LineFit line = LineFit.of(lnDiameter, velocityMPerS, 0, points);
    return Fit.of(line, points, (points - 1) * stepS, rules.profileFactor());
  }
}
