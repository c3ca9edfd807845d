package org.pwv.core.ultrasound.mmode.spaces;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.pwv.core.signal.Numbers;

/**
 * The beats of a strip, to which every time in this package is scaled.
 *
 * @param startsS the R peaks, continued beyond both ends of the strip and across gaps
 * @param cycleS the usual time between them
 */
public record BeatClock(double[] startsS, double cycleS) {
  /**
   * From the R peak to the end of ejection at 60 beats a minute. It shortens as the root of R-R.
   */
  public static final double RESTING_SYSTOLE_S = 0.4;

  /** At fast rates, and in rodents, systole stays at about this share of the cycle. */
  private static final double LONGEST_SYSTOLE_SHARE = 0.55;

  /**
   * An interval of more cycles than this has lost a peak; the pause after an ectopic is shorter.
   */
  private static final double LONGEST_CYCLES = 1.7;

  /** Takes at least one ascending peak. */
  public static BeatClock of(double[] peaksS, double cycleS, double durationS) {
    DoubleStream.Builder starts = DoubleStream.builder();
    for (int i = (int) Math.ceil(peaksS[0] / cycleS); i > 0; i--) {
      starts.add(peaksS[0] - i * cycleS);
    }
    int last = peaksS.length - 1;
    for (int peak = 0; peak < last; peak++) {
      double intervalS = peaksS[peak + 1] - peaksS[peak];
      long beats = intervalS > LONGEST_CYCLES * cycleS ? Math.round(intervalS / cycleS) : 1;
      for (int i = 0; i < beats; i++) {
        starts.add(peaksS[peak] + i * intervalS / beats);
      }
    }
    for (int i = 0; i <= Math.max(1, Math.ceil((durationS - peaksS[last]) / cycleS)); i++) {
      starts.add(peaksS[last] + i * cycleS);
    }
    return new BeatClock(starts.build().toArray(), cycleS);
  }

  public static double usualCycleS(double[] peaksS) {
    double[] intervals = new double[peaksS.length - 1];
    Arrays.setAll(intervals, i -> peaksS[i + 1] - peaksS[i]);
    return Numbers.median(intervals);
  }

  public static double systoleS(double cycleS) {
    return Math.min(RESTING_SYSTOLE_S * Math.sqrt(cycleS), LONGEST_SYSTOLE_SHARE * cycleS);
  }

  public double systoleS() {
    return systoleS(cycleS);
  }

  int beats() {
    return startsS.length - 1;
  }

  /** The time at which a beat is as far on as the usual beat is {@code usualS} after its start. */
  public double timeS(int beat, double usualS) {
    double lengthS = startsS[beat + 1] - startsS[beat];
    return startsS[beat] + stretched(usualS, cycleS, lengthS);
  }

  /** The reverse of {@link #timeS}. */
  double usualS(double timeS) {
    int found = Arrays.binarySearch(startsS, timeS);
    int beat = Math.max(0, Math.min(beats() - 1, found < 0 ? -found - 2 : found));
    return stretched(timeS - startsS[beat], startsS[beat + 1] - startsS[beat], cycleS);
  }

  /** The same beats, each begun so far into the usual one. */
  public BeatClock later(double usualS) {
    double[] starts = new double[startsS.length + 1];
    Arrays.setAll(starts, i -> i == 0 || i > beats() ? Double.NaN : timeS(i - 1, usualS));
    starts[0] = starts[1] - cycleS;
    starts[startsS.length] = starts[beats()] + cycleS;
    return new BeatClock(starts, cycleS);
  }

  /** Beats differ in length by their diastoles. */
  private double stretched(double sinceS, double fromLengthS, double toLengthS) {
    double fixedS = Math.min(systoleS(), 0.8 * Math.min(fromLengthS, toLengthS));
    return sinceS <= fixedS
        ? sinceS
        : fixedS + (sinceS - fixedS) * (toLengthS - fixedS) / (fromLengthS - fixedS);
  }
}
