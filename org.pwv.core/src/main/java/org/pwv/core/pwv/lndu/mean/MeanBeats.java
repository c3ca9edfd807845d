package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** The mean beats of ln D and of U, made so that averaging rounds their feet alike. */
record MeanBeats(BeatStack lnDiameter, BeatStack velocity, SeenVelocity seen, CycleScale scale) {
  /** The first search allows for beats that were cut by different rules. */
  private static final double FIRST_REACH_S = 0.1;

  private static final double SECOND_REACH_S = 0.016;

  /** A beat is moved only by more than this many times the noise in its timing. */
  private static final double CLEAR_SHIFT = 2;

  /** Ejection is the shorter part of a beat, so the median velocity lies low in its range. */
  private static final double HIGHEST_MEDIAN = 0.65;

  /**
   * Aligning beats by their noise would sharpen one foot, and leaving real shifts would round it.
   * So only clear shifts are undone, by one limit for both waveforms.
   */
  static MeanBeats of(BeatSamples samples, CycleScale scale) throws UnmeasurableException {
    BeatStack diameter = aligned("diameter", samples.lnDiameter(), scale);
    BeatStack velocity = aligned("velocity", samples.velocity(), scale);
    double leastS = CLEAR_SHIFT * Math.max(diameter.timingNoiseS(), velocity.timingNoiseS());
    double[] velocityShiftsS = clearShiftsS(velocity, leastS, scale);
    double[] diameterShiftsS =
        samples.isOnOneClock() ? velocityShiftsS : clearShiftsS(diameter, leastS, scale);
    var flow = new BeatStack(samples.velocity(), velocityShiftsS, scale);
    requireForward(flow.mean().values());
    return new MeanBeats(
        new BeatStack(samples.lnDiameter(), diameterShiftsS, scale),
        flow,
        samples.isSpectral()
            ? SeenVelocity.ofSpectrum(flow, scale)
            : SeenVelocity.whole(flow.mean()),
        scale);
  }

  /** Upside down, the end of ejection would pass for an upstroke. */
  private static void requireForward(double[] velocity) throws UnmeasurableException {
    double lowest = Numbers.min(velocity);
    if (Numbers.median(velocity) - lowest > HIGHEST_MEDIAN * (Numbers.max(velocity) - lowest)) {
      throw UnmeasurableException.because(
          UpstrokeCode.NO_UPSTROKE,
          "velocity: no upstroke; check its sign: forward flow is positive");
    }
  }

  private static BeatStack aligned(String name, List<Signal> beats, CycleScale scale)
      throws UnmeasurableException {
    try {
      var asCut = new BeatStack(beats, new double[beats.size()], scale);
      return new BeatStack(beats, asCut.bestShiftsS(scale.durationS(FIRST_REACH_S)), scale);
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(e.status().reworded(reason -> name + ": " + reason));
    }
  }

  private static double[] clearShiftsS(BeatStack aligned, double leastS, CycleScale scale) {
    return Arrays.stream(aligned.bestShiftsS(scale.durationS(SECOND_REACH_S)))
        .map(shift -> Math.abs(shift) > leastS ? shift : 0)
        .toArray();
  }
}
