package org.pwv.core.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * Finds beats without an ECG, in a pressure, diameter or velocity that rises in systole, at 30 to
 * 700 beats a minute. {@link Pulsation} says whether a waveform has beats at all.
 */
public final class PulseFeet {
  /** Together these find cycles from 0.07 to 0.62 s, and from 1.1 to 2.5 s. */
  private static final double[] TRIAL_SLOWINGS = {8, 4, 2, 0.5};

  /** The times below suit a human pulse of up to 100 beats a minute. */
  private static final double QUICKEST_UNSLOWED_CYCLE_S = 0.6;

  /** Groups of up to four rises have no more regular cycles than this. */
  private static final double LEAST_REGULAR_SHARE = 0.76;

  /** A median of three would blunt an upstroke at under 90 samples a second. */
  private static final double DESPIKED_BELOW_STEP_S = 0.011;

  private static final double SMOOTHING_SD_S = 0.01;

  /** Half of an upstroke. */
  private static final double RISE_REACH_S = 0.05;

  private static final double SHORTEST_BEAT_S = 0.27;
  private static final double LONGEST_BEAT_S = 2;
  private static final double LONGEST_UPSTROKE_S = 0.2;
  private static final int NEIGHBOURING_BLOCKS = 3;

  /** Above a dicrotic wave, and below what breathing leaves of an upstroke. */
  private static final double LEAST_SHARE_OF_USUAL_RISE = 0.45;

  /** A weaker rise this soon after an upstroke is its dicrotic wave, or reverse flow ending. */
  private static final double ECHO_WITHIN_S = 0.5;

  /** In a slow pulse, within this share of the cycle. */
  private static final double ECHO_WITHIN_SHARE = 0.55;

  private static final double ECHO_SHARE = 0.75;

  /**
   * One upstroke.
   *
   * @param footS where the steepest tangent meets the level of the trough before it
   * @param rise the change over the 0.1 s around the steepest point (less in a quick pulse), in the
   *     waveform's unit
   */
  public record Upstroke(double footS, double steepestS, double rise) {}

  /** From one foot to the next. */
  public record Cycle(double startS, double endS) {
    public double durationS() {
      return endS - startS;
    }
  }

  private PulseFeet() {}

  /** The whole beats, none across a gap. A flat or very short waveform has none. */
  public static List<Cycle> cycles(Signal waveform) {
    List<Upstroke> upstrokes = upstrokes(waveform);
    List<Cycle> cycles = new ArrayList<>();
    for (int i = 1; i < upstrokes.size(); i++) {
      var cycle = new Cycle(upstrokes.get(i - 1).footS(), upstrokes.get(i).footS());
      if (IntStream.range((int) waveform.indexAt(cycle.startS), (int) waveform.indexAt(cycle.endS))
          .allMatch(k -> Double.isFinite(waveform.values()[k]))) {
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  /** The upstrokes whose foot was recorded, in order. */
  public static List<Upstroke> upstrokes(Signal waveform) {
    if (waveform.size() == 0) {
      return List.of();
    }
    double cycleS = unusualCycleS(waveform).orElse(QUICKEST_UNSLOWED_CYCLE_S);
    double slowing = Math.max(1, QUICKEST_UNSLOWED_CYCLE_S / cycleS);
    double echoWithinS = Math.max(ECHO_WITHIN_S, ECHO_WITHIN_SHARE * cycleS);
    return atHumanPace(Samples.slowed(waveform, slowing), echoWithinS).stream()
        .map(u -> new Upstroke(u.footS / slowing, u.steepestS / slowing, u.rise))
        .toList();
  }

  /** The cycle of a steady pulse that is quicker or slower than the times above suit. */
  private static OptionalDouble unusualCycleS(Signal waveform) {
    for (double trial : TRIAL_SLOWINGS) {
      if (waveform.stepS() * trial <= RISE_REACH_S) {
        Signal smooth = smoothed(CycleLength.excerpt(Samples.slowed(waveform, trial)));
        OptionalDouble cycleS = CycleLength.ofRestingHuman(smooth.withValues(rises(smooth)));
        if (cycleS.isPresent() && (trial < 1 || keepsTime(smooth))) {
          return OptionalDouble.of(cycleS.getAsDouble() / trial);
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** A slow pulse that rings has quick rises too, but they come in groups. */
  private static boolean keepsTime(Signal slowed) {
    double[] feetS =
        atHumanPace(slowed, ECHO_WITHIN_S).stream().mapToDouble(Upstroke::footS).toArray();
    return Rhythm.regularShare(feetS) >= LEAST_REGULAR_SHARE;
  }

  private static Signal smoothed(Signal waveform) {
    double[] despiked =
        Filters.median(waveform.values(), waveform.stepS() < DESPIKED_BELOW_STEP_S ? 1 : 0);
    return waveform.withValues(Filters.gaussian(despiked, SMOOTHING_SD_S / waveform.stepS()));
  }

  private static List<Upstroke> atHumanPace(Signal waveform, double echoWithinS) {
    Signal smooth = smoothed(waveform);
    double[] slopes = Filters.derivative(smooth).values();
    double[] rises = rises(smooth);
    List<Upstroke> upstrokes = new ArrayList<>();
    for (int centre : strongRises(smooth.withValues(rises), echoWithinS)) {
      Stretch around = Samples.around(centre, Samples.in(smooth, RISE_REACH_S), slopes.length);
      int steepest = Numbers.argMax(slopes, around.from(), around.to());
      int trough = troughBefore(smooth, slopes, steepest);
      if (trough >= 0) {
        double climb = smooth.values()[steepest] - smooth.values()[trough];
        double steepestS = smooth.timeS(Numbers.refinePeak(slopes, steepest));
        double footS =
            Math.max(smooth.timeS(trough), smooth.timeS(steepest) - climb / slopes[steepest]);
        upstrokes.add(new Upstroke(footS, steepestS, rises[centre]));
      }
    }
    return upstrokes;
  }

  private static double[] rises(Signal smooth) {
    double[] values = smooth.values();
    double[] rises = new double[values.length];
    int reach = Samples.in(smooth, RISE_REACH_S);
    double roundingError = 1e-9 * Math.abs(Numbers.max(values));
    for (Stretch stretch : Stretch.betweenGaps(values)) {
      for (int i = stretch.from(); i < stretch.to(); i++) {
        double rise =
            values[Math.min(stretch.to() - 1, i + reach)]
                - values[Math.max(stretch.from(), i - reach)];
        rises[i] = rise > roundingError ? rise : 0;
      }
    }
    return rises;
  }

  private static List<Integer> strongRises(Signal rises, double echoWithinS) {
    double[] values = rises.values();
    int block = Samples.in(rises, LONGEST_BEAT_S);
    double[] greatest = Samples.greatestOfBlocks(values, block);
    double overall = Numbers.median(Arrays.stream(greatest).filter(rise -> rise > 0).toArray());
    double[] usual = Samples.usualOfBlocks(greatest, NEIGHBOURING_BLOCKS, 0.5 * overall);
    List<Integer> found = new ArrayList<>();
    for (int i : Samples.summits(rises, SHORTEST_BEAT_S).toArray()) {
      double usualRise = usual[Math.min(usual.length - 1, i / block)];
      if (values[i] > LEAST_SHARE_OF_USUAL_RISE * usualRise
          && !isEcho(rises, i, found, usualRise, echoWithinS)) {
        found.add(i);
      }
    }
    return found;
  }

  /**
   * Before the first upstroke, the one that an echo follows may not have been recorded. A spike
   * counts as a usual rise, or it would hide the beat after it.
   */
  private static boolean isEcho(
      Signal rises, int index, List<Integer> earlier, double usualRise, double withinS) {
    int previous = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1);
    double strong = earlier.isEmpty() ? usualRise : Math.min(usualRise, rises.values()[previous]);
    return (index - previous) * rises.stepS() < withinS
        && rises.values()[index] < ECHO_SHARE * strong;
  }

  /** Where the climb began, or -1 when it was under way at the start or after a gap. */
  private static int troughBefore(Signal smooth, double[] slopes, int steepest) {
    int earliest = steepest - Samples.in(smooth, LONGEST_UPSTROKE_S);
    int trough = steepest;
    while (trough > earliest && slopes[trough] > 0.02 * slopes[steepest]) {
      if (trough == 0 || Double.isNaN(slopes[trough - 1])) {
        return -1;
      }
      trough--;
    }
    if (trough == steepest) {
      return -1;
    }
    return Numbers.argMin(smooth.values(), trough, steepest);
  }
}
