package org.pwv.core.pwv.lndu;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/** Makes samples into beats that a loop can use. */
public final class Beats {
  /** About where the R peak lies before the foot, with room for a rounded foot. */
  private static final double LEAD_S = 0.15;

  private static final double LEAST_SHARE_OF_LAST_BEAT = 0.7;
  private static final double CLEAR_AFTER_PEAK_S = 0.05;

  private Beats() {}

  /**
   * The times that part a record into beats, when nothing else does. A record with fewer than two
   * upstrokes is one beat, and a last beat that is cut short is dropped.
   */
  public static double[] boundariesS(double[] timesS, double[] values)
      throws UnmeasurableException {
    Signal record = SampleClock.of(timesS).signal("the waveform", values);
    double[] startsS =
        PulseFeet.upstrokes(record).stream().mapToDouble(u -> u.footS() - LEAD_S).toArray();
    int count = startsS.length;
    double endS = record.timeS(record.size());
    if (count < 2) {
      return new double[] {record.startS(), endS};
    }
    double cycleS = (startsS[count - 1] - startsS[0]) / (count - 1);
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
            && (stretches.get(0).to() - peak) * beat.stepS() < CLEAR_AFTER_PEAK_S)) {
      throw new UnmeasurableException("a gap in early systole; trace the beat again or reject it");
    }
    return beat.slice(stretches.get(0).from(), stretches.get(0).to());
  }

  public static Signal logarithm(Signal diameter) throws UnmeasurableException {
    if (!(Numbers.min(diameter.values()) > 0)) {
      throw new UnmeasurableException("values must be positive; give the diameter, not its change");
    }
    return diameter.withValues(Arrays.stream(diameter.values()).map(FastMath::log).toArray());
  }
}
