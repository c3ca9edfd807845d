package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Signal;

/** What is fitted: the mean beats, and the times of the points on the clock of velocity. */
record FootData(
    Signal lnDiameter,
    Signal velocity,
    List<Signal> doubts,
    Rise rise,
    CycleScale scale,
    double[] timesS,
    RealMatrix covariance) {
  /** Enough diastole to give the decay, and short enough for it to be straight. */
  private static final double BASELINE_S = 0.08;

  /** From late diastole until a duration after the foot of velocity. */
  static FootData of(
      Signal lnDiameter, SeenVelocity seen, double durationS, MeanBeatNoise noise, CycleScale scale)
      throws UnmeasurableException {
    Signal velocity = seen.mean();
    Rise rise = Rise.of(velocity, scale);
    double fromS = Math.max(velocity.startS(), rise.footS() - scale.durationS(BASELINE_S));
    double endS = rise.footS() + durationS;
    double[] timesS = new double[(int) ((endS - fromS) / velocity.stepS()) + 1];
    Arrays.setAll(timesS, i -> endS - (timesS.length - 1 - i) * velocity.stepS());
    return new FootData(
        lnDiameter, velocity, seen.doubts(), rise, scale, timesS, noise.covariance(timesS));
  }

  double[] sampled(DoubleUnaryOperator ofTime) {
    return Arrays.stream(timesS).map(ofTime).toArray();
  }
}
