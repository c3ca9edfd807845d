package org.pwv.core.pwv.transit;

import org.pwv.core.signal.Signal;

/**
 * The mean delay of the early upstroke, less the error that the frames' timing causes.
 *
 * <p>The lowest levels have too little slope to time in noise, and the highest carry reflections.
 * Frames cannot resolve the sharp foot, so a delay is misread by an amount that depends on where
 * they fall. Timing the ascending curve against a delayed copy of itself measures that amount.
 */
final class RobustDelay {
  private static final double HIGH_LEVEL = 0.6;
  private static final int LEVELS = 10;

  private RobustDelay() {}

  static double transitS(FlowBeat beat) {
    FlowPulse ascending = beat.ascending();
    double leavesS = meanArrivalS(ascending);
    double firstS = meanArrivalS(beat.descending()) - leavesS;
    Signal copy = ascending.frames().withValues(delayed(ascending, firstS / beat.frameS()));
    double misreadS = meanArrivalS(new FlowPulse(copy)) - leavesS - firstS;
    return firstS - misreadS;
  }

  /** Roughly the SD that noise gives to a delay. */
  static double noiseS(FlowBeat beat) {
    return Math.sqrt(arrivalVariance(beat.ascending()) + arrivalVariance(beat.descending()));
  }

  /** A frame's noise over the slope, averaged over the frames between the levels. */
  private static double arrivalVariance(FlowPulse pulse) {
    double climbS = pulse.arrivalS(HIGH_LEVEL) - pulse.arrivalS(FlowPulse.LOW_LEVEL);
    double sdS = pulse.noise() * climbS / (HIGH_LEVEL - FlowPulse.LOW_LEVEL);
    return sdS * sdS / Math.max(1, climbS / pulse.frames().stepS());
  }

  private static double meanArrivalS(FlowPulse pulse) {
    double sum = 0;
    for (int i = 0; i < LEVELS; i++) {
      sum +=
          pulse.arrivalS(
              FlowPulse.LOW_LEVEL + (HIGH_LEVEL - FlowPulse.LOW_LEVEL) * (i + 0.5) / LEVELS);
    }
    return sum / LEVELS;
  }

  /** The frames that the scanner would have recorded had the pulse come later. */
  private static double[] delayed(FlowPulse pulse, double delayFrames) {
    var volume = new EjectedVolume(pulse);
    double[] frames = new double[pulse.frames().size()];
    double before = volume.at(-delayFrames);
    for (int i = 0; i < frames.length; i++) {
      double after = volume.at(i + 1 - delayFrames);
      frames[i] = after - before;
      before = after;
    }
    return frames;
  }
}
