package org.pwv.core.pwv.transit;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;

/** Two flows as a scanner records them: each frame is the mean over its duration. */
public record FramedCurves(double[] timesS, double[] ascending, double[] descending) {
  public static final double PERIOD_S = 0.8;
  private static final int POINTS_A_FRAME = 40;

  /** Ejection as a half sine, whose foot is a corner. */
  public static double halfSine(double timeS) {
    double sinceS = timeS - 0.05 - PERIOD_S * Math.floor((timeS - 0.05) / PERIOD_S);
    return sinceS < 0.3 ? 400 * Math.sin(Math.PI * sinceS / 0.3) : 0;
  }

  /** One beat of a half sine, and a smaller copy of it that comes later. */
  public static FramedCurves delayed(double delayS, int frames, double triggerS) {
    return delayed(FramedCurves::halfSine, PERIOD_S, delayS, frames, triggerS);
  }

  static FramedCurves delayed(
      DoubleUnaryOperator flow, double spanS, double delayS, int frames, double triggerS) {
    return of(flow, time -> 0.6 * flow.applyAsDouble(time - delayS), spanS, frames, triggerS);
  }

  static FramedCurves of(
      DoubleUnaryOperator first,
      DoubleUnaryOperator second,
      double spanS,
      int frames,
      double triggerS) {
    double frameS = spanS / frames;
    var curves = new FramedCurves(new double[frames], new double[frames], new double[frames]);
    for (int i = 0; i < frames * POINTS_A_FRAME; i++) {
      int frame = i / POINTS_A_FRAME;
      double timeS = triggerS + (i + 0.5) * frameS / POINTS_A_FRAME;
      curves.timesS[frame] = frame * frameS;
      curves.ascending[frame] += first.applyAsDouble(timeS) / POINTS_A_FRAME;
      curves.descending[frame] += second.applyAsDouble(timeS) / POINTS_A_FRAME;
    }
    return curves;
  }

  /** Adds white noise, as a share of each curve's peak. */
  public FramedCurves noisy(double share, Random random) {
    return new FramedCurves(
        timesS, noisy(ascending, share, random), noisy(descending, share, random));
  }

  TransitTimes analysed() throws UnmeasurableException {
    return TransitTimes.of(timesS, ascending, descending, 1, TransitTimes.PAPER_HIGHEST_HZ);
  }

  double transitS(TransitMethod method) throws UnmeasurableException {
    return analysed().result(method).transitS().value();
  }

  private static double[] noisy(double[] flow, double share, Random random) {
    double sd = share * Numbers.max(flow);
    return Arrays.stream(flow).map(value -> value + sd * random.nextGaussian()).toArray();
  }
}
