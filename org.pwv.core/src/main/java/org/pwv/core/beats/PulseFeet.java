package org.pwv.core.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/** Finds beats without an ECG, in a pressure, diameter or velocity that rises in systole. */
public final class PulseFeet {
  private static final double SMOOTHING_SD_S = 0.01;
  private static final double RISE_REACH_S = 0.05;
  private static final double SHORTEST_BEAT_S = 0.27;
  private static final double LONGEST_BEAT_S = 2;
  private static final double LONGEST_UPSTROKE_S = 0.2;
  private static final int NEIGHBOURING_BLOCKS = 3;
  private static final double LEAST_SHARE_OF_USUAL_RISE = 0.45;

  /** A weaker rise this soon after an upstroke is its dicrotic wave, or reverse flow ending. */
  private static final double ECHO_WITHIN_S = 0.5;

  private static final double ECHO_SHARE = 0.75;

  /**
   * One upstroke.
   *
   * @param footS where the steepest tangent meets the level of the trough before it
   * @param rise the change over the 0.1 s around the steepest point, in the waveform's unit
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
    double[] despiked = Filters.median(waveform.values(), waveform.stepS() < 0.011 ? 1 : 0);
    Signal smooth =
        waveform.withValues(Filters.gaussian(despiked, SMOOTHING_SD_S / waveform.stepS()));
    double[] slopes = Filters.derivative(smooth).values();
    double[] rises = rises(smooth);
    List<Upstroke> upstrokes = new ArrayList<>();
    for (int centre : strongRises(smooth.withValues(rises))) {
      Stretch around = around(centre, samples(smooth, RISE_REACH_S), slopes.length);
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
    int reach = samples(smooth, RISE_REACH_S);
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

  private static List<Integer> strongRises(Signal rises) {
    double[] values = rises.values();
    int block = samples(rises, LONGEST_BEAT_S);
    double[] usual = usualRises(values, block);
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double least = LEAST_SHARE_OF_USUAL_RISE * usual[Math.min(usual.length - 1, i / block)];
      if (values[i] > least && isGreatestNearby(rises, i) && !isEcho(rises, i, found, least)) {
        found.add(i);
      }
    }
    return found;
  }

  /** For each block, the median of the greatest rises of the blocks around it. */
  private static double[] usualRises(double[] rises, int block) {
    double[] greatest = new double[Math.max(1, rises.length / block)];
    Arrays.setAll(
        greatest,
        b ->
            Numbers.max(
                Arrays.copyOfRange(
                    rises, b * block, b == greatest.length - 1 ? rises.length : (b + 1) * block)));
    double overall = Numbers.median(Arrays.stream(greatest).filter(rise -> rise > 0).toArray());
    return Arrays.stream(Filters.median(greatest, NEIGHBOURING_BLOCKS))
        .map(local -> Math.max(local, 0.5 * overall))
        .toArray();
  }

  private static boolean isGreatestNearby(Signal rises, int index) {
    double[] values = rises.values();
    Stretch near = around(index, 1, values.length);
    Stretch beat = around(index, samples(rises, SHORTEST_BEAT_S), values.length);
    return Numbers.argMax(values, near.from(), near.to()) == index
        && Numbers.argMax(values, beat.from(), beat.to()) == index;
  }

  /** Before the first upstroke, the one that an echo follows may not have been recorded. */
  private static boolean isEcho(Signal rises, int index, List<Integer> earlier, double least) {
    int previous = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1);
    double strong =
        earlier.isEmpty() ? least / LEAST_SHARE_OF_USUAL_RISE : rises.values()[previous];
    return (index - previous) * rises.stepS() < ECHO_WITHIN_S
        && rises.values()[index] < ECHO_SHARE * strong;
  }

  /** Where the climb began, or -1 when it was under way at the start or after a gap. */
  private static int troughBefore(Signal smooth, double[] slopes, int steepest) {
    int earliest = steepest - samples(smooth, LONGEST_UPSTROKE_S);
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

  private static Stretch around(int centre, int reach, int size) {
    return new Stretch(Math.max(0, centre - reach), Math.min(size, centre + reach + 1));
  }

  private static int samples(Signal signal, double durationS) {
    return (int) Math.max(1, Math.min(signal.size(), Math.round(durationS / signal.stepS())));
  }
}
