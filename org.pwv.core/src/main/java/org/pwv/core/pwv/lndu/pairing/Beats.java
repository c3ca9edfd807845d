package org.pwv.core.pwv.lndu.pairing;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;

/** Makes samples into beats that a loop can use. */
public final class Beats {
  /** About where the R peak lies before the foot, with room for a rounded foot. */
  private static final double LEAD_S = 0.15;

  private static final double LEAST_SHARE_OF_LAST_BEAT = 0.7;
  private static final double CLEAR_AFTER_PEAK_S = 0.05;

  private static final int LEAST_SAMPLES = 10;

  /** Beyond any heart, from a shrew's to one in complete block. */
  private static final double SHORTEST_CYCLE_S = 0.05;

  private static final double LONGEST_CYCLE_S = 3;

  private Beats() {}

  /** Whether the samples, in the order of their times, can be one heartbeat. */
  public static Status check(double[] timesS, double[] values) {
    if (Numbers.finite(values).length < LEAST_SAMPLES) {
      return Status.refused(
          SignalCode.TOO_FEW_SAMPLES,
          "a beat has too few samples; check the value and beat columns");
    }
    for (int i = 1; i < timesS.length; i++) {
      if (timesS[i] == timesS[i - 1]) {
        return Status.refused(
            PairingCode.BEAT_MALFORMED,
            "a beat has two samples at one time; check the subject, recording and beat columns");
      }
    }
    double lengthS = timesS[timesS.length - 1] - timesS[0];
    return lengthS > LONGEST_CYCLE_S || lengthS < SHORTEST_CYCLE_S
        ? Status.refused(
            PairingCode.BEAT_MALFORMED,
            "a beat is too long or short to be a heartbeat; check the beat column and the unit of time")
        : Status.OK;
  }

  /**
   * The times that part a record into beats, when nothing else does. A record with fewer than two
   * upstrokes is one beat, and a last beat that is cut short is dropped.
   */
  public static double[] boundariesS(double[] timesS, double[] values)
      throws UnmeasurableException {
    Signal record = SampleClock.of(timesS).signal("the waveform", values);
    double[] feetS = PulseFeet.upstrokes(record).stream().mapToDouble(u -> u.footS()).toArray();
    int count = feetS.length;
    double endS = record.timeS(record.size());
    if (count < 2) {
      return new double[] {record.startS(), endS};
    }
    double cycleS = (feetS[count - 1] - feetS[0]) / (count - 1);
    double leadS = new CycleScale(cycleS).durationS(LEAD_S);
    double[] startsS = Arrays.stream(feetS).map(footS -> footS - leadS).toArray();
    if (endS - startsS[count - 1] < LEAST_SHARE_OF_LAST_BEAT * cycleS) {
      return startsS;
    }
    double[] boundariesS = Arrays.copyOf(startsS, count + 1);
    boundariesS[count] = Math.min(endS, startsS[count - 1] + cycleS);
    return boundariesS;
  }

  /** One beat, evenly sampled, up to its first gap. That gap must lie beyond the peak. */
  public static Signal evenly(double[] timesS, double[] values) throws UnmeasurableException {
    Signal beat = SampleClock.of(timesS).signal("the beat", values);
    var stretches = Stretch.betweenGaps(beat.values());
    int peak = Numbers.argMax(beat.values(), 0, beat.size());
    if (stretches.isEmpty()
        || (stretches.size() > 1
            && (stretches.get(0).to() - peak) * beat.stepS()
                < new CycleScale(beat.size() * beat.stepS()).durationS(CLEAR_AFTER_PEAK_S))) {
      throw UnmeasurableException.because(
          SignalCode.SIGNAL_GAP, "a gap in early systole; trace the beat again or reject it");
    }
    return beat.slice(stretches.get(0).from(), stretches.get(0).to());
  }

  public static Signal logarithm(Signal diameter) throws UnmeasurableException {
    if (!(Numbers.min(diameter.values()) > 0)) {
      throw UnmeasurableException.because(
          PairingCode.BEAT_MALFORMED, "values must be positive; give the diameter, not its change");
    }
    return diameter.withValues(Arrays.stream(diameter.values()).map(FastMath::log).toArray());
  }
}
