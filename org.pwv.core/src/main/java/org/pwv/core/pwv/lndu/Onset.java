package org.pwv.core.pwv.lndu;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.lndu.LoopRules.Procedure;
import org.pwv.core.pwv.lndu.mean.UpstrokeCode;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** Finds where a beat's upstroke begins, by a line that grows down from its middle. */
public final class Onset {
  private static final double FINE_STEP_S = 0.0002;
  private static final int LEAST_UPSTROKE_SAMPLES = 4;

  /** An onset higher up the upstroke than this is noise that stopped the line, not a foot. */
  private static final double HIGHEST_FOOT = 0.25;

  private Onset() {}

  /** The time of the onset in one beat, which has no gaps. */
  public static double findS(Signal beat, LoopRules rules) throws UnmeasurableException {
    double[] values = beat.values();
    int peak = Numbers.argMax(values, 0, values.length);
    int trough = Numbers.argMin(values, 0, peak + 1);
    double rise = values[peak] - values[trough];
    if (!(rise > 0.3 * (values[peak] - Numbers.min(values)))) {
      throw UnmeasurableException.because(
          UpstrokeCode.NO_UPSTROKE,
          "no upstroke; check the tracing, its sign, and that the beat starts before systole");
    }
    if (peak - trough < LEAST_UPSTROKE_SAMPLES) {
      throw UnmeasurableException.because(
          PwvCode.LOW_SAMPLING_RATE, "too few samples on the upstroke; use a faster sweep");
    }
    if (trough == 0 && values[0] - values[values.length - 1] > HIGHEST_FOOT * rise) {
      throw UnmeasurableException.because(
          UpstrokeCode.NO_UPSTROKE, "the beat starts on its upstroke; check its R peak");
    }
    double middle = values[trough] + rise / 2;
    int above = trough;
    while (values[above] < middle) {
      above++;
    }
    if (rules.procedure() == Procedure.PAPER) {
      int nearest = values[above] - middle <= middle - values[above - 1] ? above : above - 1;
      return beat.timeS(lastGoodSample(values, nearest, rules.onsetR2()));
    }
    double middleIndex = above - (values[above] - middle) / (values[above] - values[above - 1]);
    // Past a sharp trough the line stays straight for a while, though the upstroke has not begun.
    return betweenSamples(
        beat.slice(trough, peak + 1),
        beat.timeS(middleIndex),
        values[trough] + HIGHEST_FOOT * rise,
        rules.onsetR2());
  }

  private static int lastGoodSample(double[] values, int middle, double leastR2) {
    var line = new SimpleRegression();
    for (int i = middle; i >= 0; i--) {
      line.addData(i, values[i]);
      if (line.getN() > 2 && !(line.getRSquare() >= leastR2)) {
        return i + 1;
      }
    }
    return 0;
  }

  /** The same rule on the interpolated curve, so that the sampling rate and phase drop out. */
  private static double betweenSamples(
      Signal upstroke, double middleS, double highestFoot, double leastR2) {
    UnivariateFunction curve =
        new SplineInterpolator().interpolate(upstroke.timesS(), upstroke.values());
    var line = new SimpleRegression();
    for (int i = 0; middleS - i * FINE_STEP_S >= upstroke.startS(); i++) {
      double timeS = middleS - i * FINE_STEP_S;
      double value = curve.value(timeS);
      line.addData(i, value);
      if (value <= highestFoot && line.getRSquare() < leastR2) {
        return timeS + FINE_STEP_S / 2;
      }
    }
    return upstroke.startS();
  }
}
