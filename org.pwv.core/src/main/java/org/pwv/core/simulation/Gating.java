package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Signal;

/** Averages several heartbeats into the frames of one, as a gated MR acquisition does. */
record Gating(Pulse pulse, int frames, double frameS, double delayS) {
  private static final int BEATS = 6;
  private static final double SAMPLE_S = 0.002;

  static Gating of(Artery artery, int frames, double delayS, long seed) {
    double periodS = 60 / artery.heartRateBpm;
    double longestS = periodS * (1 + 3 * artery.heartRateVariation);
    Pulse pulse = artery.pulse((BEATS + 1) * longestS, seed);
    return new Gating(pulse, frames, periodS / frames, delayS);
  }

  /** The mean of a quantity over each frame's window in every beat. */
  Signal average(DoubleUnaryOperator quantity) {
    double[] rPeaksS = Arrays.copyOf(pulse.rPeaksS(), BEATS);
    int samples = (int) Math.ceil(frameS / SAMPLE_S);
    double periodS = frames * frameS;
    double[] means = new double[frames];
    for (int i = 0; i < frames * samples; i++) {
      double sinceR = delayS + (i + 0.5) * frameS / samples;
      double withinBeat = sinceR - periodS * Math.floor(sinceR / periodS);
      for (double rPeakS : rPeaksS) {
        means[i / samples] += quantity.applyAsDouble(rPeakS + withinBeat) / (samples * BEATS);
      }
    }
    return new Signal(0, frameS, means);
  }
}
