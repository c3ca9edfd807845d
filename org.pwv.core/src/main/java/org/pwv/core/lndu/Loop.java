package org.pwv.core.lndu;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.lndu.LoopRules.Procedure;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** Velocity against ln D, from the two onsets to the end of the shorter beat. */
public record Loop(double stepS, double[] lnDiameter, double[] velocityMPerS) {
  private static final int LEAST_POINTS = 3;
  private static final double ROUNDING = 1e-6;

  /** The line through a loop's first points. */
  public record Fit(LineFit line, int points, double durationS, double pwvMPerS) {}

  /** Aligns two beats at their onsets, at the finer of their sampling rates. None is stretched. */
  public static Loop align(
      Signal lnDiameter, double diameterOnsetS, Signal velocity, double velocityOnsetS) {
    double stepS = Math.min(lnDiameter.stepS(), velocity.stepS());
    double lengthS =
        Math.min(
            lnDiameter.timeS(lnDiameter.size() - 1) - diameterOnsetS,
            velocity.timeS(velocity.size() - 1) - velocityOnsetS);
    double[] x = new double[Math.max(1, (int) (lengthS / stepS + ROUNDING) + 1)];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> lnDiameter.valueAt(diameterOnsetS + i * stepS));
    Arrays.setAll(y, i -> velocity.valueAt(velocityOnsetS + i * stepS));
    return new Loop(stepS, x, y);
  }

  public int size() {
    return lnDiameter.length;
  }

  /** Fits from the onset for as long as the loop is straight. */
  public Fit fit(LoopRules rules) throws UnmeasurableException {
    int leastPoints =
        Math.max(LEAST_POINTS, (int) Math.ceil(rules.leastFitS() / stepS + 1 - ROUNDING));
    int points =
        rules.procedure() == Procedure.PAPER
            ? pointsBeforeFirstBend(rules.fitR2())
            : longestStraight(pointsUpTo(rules.fitLimit()), rules.fitR2());
    if (points < leastPoints) {
      throw UnmeasurableException.because(
          "the loop is not straight for %.0f ms from its onset; check the onsets, and smooth"
              + " noisy diameter and velocity alike",
          1000 * Math.max(rules.leastFitS(), (LEAST_POINTS - 1) * stepS));
    }
    return fitPoints(points, rules);
  }

  /** Fits for as long as the user says, however straight the loop is. */
  public Fit fitFor(double durationS, LoopRules rules) throws UnmeasurableException {
    long points = Math.round(durationS / stepS) + 1;
    if (points < LEAST_POINTS || points > size()) {
      throw new UnmeasurableException(
          "the corrected end of the fit lies outside the loop or too near its onset; move it");
    }
    return fitPoints((int) points, rules);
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
    if (!(line.slope() > 0)) {
      throw new UnmeasurableException(
          "velocity does not rise with diameter; check the onsets, and that forward flow is"
              + " positive");
    }
    return new Fit(line, points, (points - 1) * stepS, rules.profileFactor() * line.slope() / 2);
  }
}
