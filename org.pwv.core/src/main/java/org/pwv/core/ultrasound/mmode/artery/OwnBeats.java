package org.pwv.core.ultrasound.mmode.artery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.CoarseEchoes;
import org.pwv.core.ultrasound.mmode.spaces.MeanBeat;
import org.pwv.core.ultrasound.mmode.spaces.Space;
import org.pwv.core.ultrasound.tracing.Echoes;

/** Times the beats of an M-mode that has no ECG, by the speed of its echoes at each depth. */
public final class OwnBeats {
  /** A screen is at most about this wide, and holds several beats at any heart rate. */
  private static final int SCREEN_COLUMNS = 1000;

  private static final int COARSE_COLUMNS = 250;
  private static final int COARSE_ROWS = 120;

  /** About as many as the boundaries that move independently. */
  private static final int ZONES = 12;

  /** From a mouse's 750 beats a minute to an athlete's 33. */
  private static final double SHORTEST_CYCLE_S = 0.08;

  private static final double LONGEST_CYCLE_S = 1.8;

  /** A scanner shows a beat in more columns than this, and its speckle lasts fewer. */
  private static final int SHORTEST_LAG = 10;

  /** A still must show half a cycle twice. */
  private static final double LONGEST_LAG_SHARE = 0.67;

  /** Every multiple of the cycle matches too, so the first lag that is nearly the best is taken. */
  private static final double NEARLY_BEST = 0.85;

  /** Speckle and a single breath repeat by less than this share of their own match. */
  private static final double LEAST_REPEAT = 0.12;

  /** Most sinus beats are within this share of the usual cycle. */
  private static final double RHYTHM_SHARE = 0.05;

  /** Sinus rhythm brings no beat sooner than this share of the usual cycle. */
  private static final double EARLIEST_SHARE = 0.7;

  /** When, in systoles from the R peak, a root swings fastest and an artery widens fastest. */
  private static final double MID_SWING_SYSTOLES = 0.5;

  private static final double MID_DISTENSION_SYSTOLES = 0.35;

  /** Steps of about an eighth of systole, a quarter of the time in which a valve is looked at. */
  private static final int VALVE_PHASES = 16;

  /** Among all the phases of a beat, a grey lumen shows up to 0.45 of a valve by chance. */
  private static final double TIMING_VALVE = 0.5;

  /** A clock that shows less of a plain valve than this is off by about half its opening. */
  private static final double AGREEING_VALVE_SHARE = 0.6;

  private final CoarseEchoes image;
  private final double[][] speeds = new double[ZONES][];

  private OwnBeats(CoarseEchoes image) {
    this.image = image;
    Arrays.setAll(speeds, this::speed);
  }

  /** The same moment of each beat, whichever that is; none when the picture does not repeat. */
  public static double[] recurrencesS(Echoes echoes, double secondsPerColumn) {
    double stepS = Math.min(SCREEN_COLUMNS, echoes.columns()) * secondsPerColumn / COARSE_COLUMNS;
    var beats =
        new OwnBeats(
            CoarseEchoes.of(echoes, secondsPerColumn, stepS, Math.min(COARSE_ROWS, echoes.rows())));
    int cycle = beats.cycleColumns();
    double[] timesS = cycle == 0 ? new double[0] : beats.recurrencesS(cycle);
    boolean isRegular =
        timesS.length > 1
            && EARLIEST_SHARE * BeatClock.usualCycleS(timesS) < cycle * beats.image.stepS();
    return isRegular ? timesS : new double[0];
  }

  /**
   * The clocks that a space would have as a root that swings, as an artery that widens, and as a
   * root whose valve opens. A weak root rises too late in systole to time it.
   */
  public static List<BeatClock> clocks(Space usual, SpaceContents contents, MeanBeat mean) {
    double[] height = Arrays.stream(usual.middles()).map(row -> -row).toArray();
    BeatClock swinging = begun(height, MID_SWING_SYSTOLES, mean);
    BeatClock widening = begun(usual.widths(), MID_DISTENSION_SYSTOLES, mean);
    BeatClock opening =
        IntStream.range(0, VALVE_PHASES)
            .mapToObj(phase -> mean.clock().later(phase * mean.clock().cycleS() / VALVE_PHASES))
            .max(Comparator.comparingDouble(contents::aorticValve))
            .orElseThrow();
    double leastValve = AGREEING_VALVE_SHARE * contents.aorticValve(opening);
    return contents.aorticValve(opening) > TIMING_VALVE
        ? Stream.of(swinging, widening, opening)
            .filter(clock -> contents.aorticValve(clock) >= leastValve)
            .toList()
        : List.of(swinging, widening);
  }

  private static BeatClock begun(double[] rising, double steepestSystoles, MeanBeat mean) {
    BeatClock clock = mean.clock();
    double beforeS = steepestSystoles * clock.systoleS();
    int reach = (int) Math.max(1, Math.round(beforeS / 2 / mean.image().stepS()));
    double[] rises = new double[rising.length];
    for (int c = 0; c < rises.length; c++) {
      for (int step = 1; step <= reach; step++) {
        rises[c] +=
            rising[(c + step) % rises.length] - rising[Math.floorMod(c - step, rises.length)];
      }
    }
    double steepestS = Numbers.argMax(rises, 0, rises.length) * mean.image().stepS();
    return clock.later((steepestS - beforeS + clock.cycleS()) % clock.cycleS());
  }

  /**
   * Change in time times slope in depth, which weights a zone's speed by how sharp its walls are.
   */
  private double[] speed(int zone) {
    int from = Math.max(2, zone * image.rows() / ZONES);
    int to = Math.min(image.rows() - 2, (zone + 1) * image.rows() / ZONES);
    double[] speed = new double[image.size()];
    for (int c = 1; c < speed.length - 1; c++) {
      int[] before = image.columns()[c - 1];
      int[] now = image.columns()[c];
      int[] after = image.columns()[c + 1];
      long sum = 0;
      for (int row = from; row < to; row++) {
        int slope = now[row + 2] + now[row + 1] - now[row - 1] - now[row - 2];
        sum += (long) slope * (after[row] - before[row]);
      }
      // The root tames the edge of a label, which outweighs any wall.
      speed[c] = Math.copySign(Math.sqrt((double) Math.abs(sum)), (double) sum);
    }
    return Filters.gaussian(speed, 1);
  }

  private int cycleColumns() {
    double longest = Math.min(LONGEST_LAG_SHARE * image.size(), LONGEST_CYCLE_S / image.stepS());
    double shortest = Math.max(SHORTEST_LAG, SHORTEST_CYCLE_S / image.stepS());
    double[] alike = new double[(int) Math.min(longest, 2 * COARSE_COLUMNS) + 2];
    Arrays.setAll(
        alike, lag -> match(0, image.size(), lag) / Math.sqrt(Math.max(1, image.size() - lag)));
    double[] summits = new double[alike.length];
    for (int lag = (int) Math.min(shortest, alike.length); lag < alike.length - 1; lag++) {
      if (Numbers.argMax(alike, lag - lag / 5, Math.min(alike.length, lag + lag / 5 + 1)) == lag) {
        // A summit counts from the mean before it, which breathing raises.
        summits[lag] =
            beatByBeat(lag) / Math.sqrt(Math.max(1, image.size() - lag))
                - Math.max(0, Numbers.mean(Arrays.copyOfRange(alike, lag / 4, lag - lag / 4)));
      }
    }
    double best = Numbers.max(summits);
    return IntStream.range(0, summits.length)
        .filter(lag -> summits[lag] > Math.max(NEARLY_BEST * best, LEAST_REPEAT * alike[0]))
        .findFirst()
        .orElse(0);
  }

  /**
   * How well each cycle matches the next, at its own length. At one length for all, sharp upstrokes
   * miss each other, and the fixed time to the dicrotic wave passes for the cycle.
   */
  private double beatByBeat(int cycle) {
    int reach = (int) (RHYTHM_SHARE * cycle);
    double sum = 0;
    for (int from = 0; from + cycle < image.size(); from += cycle) {
      double best = Double.NEGATIVE_INFINITY;
      for (int lag = cycle - reach; lag <= cycle + reach; lag++) {
        best = Math.max(best, match(from, from + cycle, lag));
      }
      sum += best;
    }
    return sum;
  }

  /** How well some columns match those so many later. */
  private double match(int from, int to, int lag) {
    double sum = 0;
    for (double[] speed : speeds) {
      for (int c = Math.max(from, -lag); c < Math.min(to, speed.length - lag); c++) {
        sum += speed[c] * speed[c + lag];
      }
    }
    return sum;
  }

  /** Where the cycle that best matches the next one comes again. */
  private double[] recurrencesS(int cycle) {
    double[] typical = new double[Math.max(1, image.size() - 2 * cycle)];
    Arrays.setAll(typical, c -> match(c, c + cycle, cycle));
    int start = Numbers.argMax(typical, 0, typical.length);
    int overhang = cycle / 2;
    double[] matches = new double[image.size()];
    Arrays.setAll(matches, i -> match(start, start + cycle, i - overhang - start));
    List<Integer> found = new ArrayList<>();
    IntStream.range(1, matches.length - 1)
        .filter(i -> matches[i] > Math.max(0, matches[i - 1]) && matches[i] >= matches[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -matches[i]))
        .forEachOrdered(
            i -> {
              if (found.stream().allMatch(other -> Math.abs(other - i) > EARLIEST_SHARE * cycle)) {
                found.add(i);
              }
            });
    return found.stream()
        .mapToDouble(i -> (Numbers.refinePeak(matches, i) - overhang) * image.stepS())
        .sorted()
        .toArray();
  }
}
