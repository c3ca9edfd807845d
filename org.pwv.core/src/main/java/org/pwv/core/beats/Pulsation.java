package org.pwv.core.beats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.beats.PulseFeet.Upstroke;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** Tells a pulse from noise and drift, which have upstrokes too, but do not repeat them. */
public final class Pulsation {
  /** The part of a cycle that is compared, from its foot. */
  private static final double FROM_SHARE = -0.12;

  private static final double TO_SHARE = 0.78;

  /** Smooths away speckle and jitter, and keeps the shape of the beat. */
  private static final double SMOOTHING_SHARE = 0.02;

  /** Stretches of smooth noise that were laid together at a rise correlate by about 0.5. */
  private static final double LEAST_LIKENESS = 0.75;

  /** Two or three such stretches can do better by chance. */
  private static final double LEAST_LIKENESS_OF_FEW = 0.88;

  private static final int FEW = 3;
  private static final double LEAST_SHARE_ALIKE = 0.6;

  /** Slow noise makes like waves too, but they fall as fast as they rise, and keep no time. */
  private static final double LEAST_RISE_OVER_FALL = 1.7;

  /**
   * Flow rests under this share of its pulse for half of the beat; a wave of noise, half-way up.
   */
  private static final double HIGHEST_REST_SHARE = 0.2;

  /** Even in atrial fibrillation half of the cycles are near the usual one. */
  private static final double LEAST_REGULAR_SHARE = 0.5;

  private static final double STEADY_SHARE = 0.08;

  private Pulsation() {}

  /** The upstrokes whose beat is like one beside it, or none when most are not. */
  public static List<Upstroke> upstrokes(Signal waveform) {
    List<Upstroke> all = PulseFeet.upstrokes(waveform);
    double[] timesS = all.stream().mapToDouble(Upstroke::footS).toArray();
    double cycleS = Rhythm.usualCycleS(timesS);
    if (!Rhythm.isPossible(cycleS)) {
      return List.of();
    }
    Signal smooth =
        waveform.withValues(
            Filters.gaussian(waveform.values(), SMOOTHING_SHARE * cycleS / waveform.stepS()));
    var beats = MedianBeat.of(smooth, timesS, FROM_SHARE * cycleS, TO_SHARE * cycleS);
    double least = all.size() > FEW ? LEAST_LIKENESS : LEAST_LIKENESS_OF_FEW;
    double lastS = waveform.timeS(waveform.size() - 1) - TO_SHARE * cycleS;
    List<Upstroke> alike =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    beats.likenessToNeighbour(i, 1) >= least
                        || (i > 0 && timesS[i] > lastS && startsAlike(smooth, timesS, i, cycleS)))
            .mapToObj(all::get)
            .toList();
    boolean pulses =
        alike.size() >= Math.max(2, LEAST_SHARE_ALIKE * all.size())
            && Rhythm.regularShare(timesS) >= LEAST_REGULAR_SHARE
            && (risesFasterThanItFalls(beats.shape())
                || restsBetweenPulses(beats.shape())
                || isSteady(timesS, cycleS));
    return pulses ? alike : List.of();
  }

  private static boolean risesFasterThanItFalls(double[] beat) {
    double[] steps = Filters.derivative(new Signal(0, 1, beat)).values();
    return Numbers.max(steps) > -LEAST_RISE_OVER_FALL * Numbers.min(steps);
  }

  private static boolean restsBetweenPulses(double[] beat) {
    double least = Numbers.min(beat);
    return Numbers.median(beat) - least < HIGHEST_REST_SHARE * (Numbers.max(beat) - least);
  }

  private static boolean isSteady(double[] timesS, double cycleS) {
    double[] departuresS =
        Arrays.stream(Rhythm.intervalsS(timesS)).map(s -> Math.abs(s - cycleS)).toArray();
    return timesS.length >= FEW && Numbers.quantile(departuresS, 0.75) < STEADY_SHARE * cycleS;
  }

  /** Compares as much of the last beat as was recorded. */
  private static boolean startsAlike(Signal smooth, double[] timesS, int beat, double cycleS) {
    double recordedS = smooth.timeS(smooth.size() - 1) - timesS[beat];
    double[] pairS = {timesS[beat - 1], timesS[beat]};
    return MedianBeat.of(smooth, pairS, FROM_SHARE * cycleS, recordedS).likenessToNeighbour(0, 1)
        >= LEAST_LIKENESS_OF_FEW;
  }
}
