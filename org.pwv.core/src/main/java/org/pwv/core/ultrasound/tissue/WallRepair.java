package org.pwv.core.ultrasound.tissue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Mends what colour cannot show of a wall's velocity: aliased speeds, and rest. */
final class WallRepair {
  private static final int MOST_WRAPS = 2;
  private static final int CHOICES = 2 * MOST_WRAPS + 1;

  /** No wall keeps up an aliased speed for much longer than this. */
  private static final double FAST_FOR_S = 0.1;

  private static final double SLOW_SHARE_OF_PEAK = 0.2;
  private static final double JUMP_SHARE_OF_PEAK = 0.9;

  private WallRepair() {}

  /**
   * Adds whole spans to each velocity so that the trace is smoothest and stays near zero. The best
   * path is found as a whole, by Viterbi's method, so one bad frame cannot shift all that follows.
   */
  static double[] unaliased(double[] trace, double span, double stepS) {
    int[] known = IntStream.range(0, trace.length).filter(i -> !Double.isNaN(trace[i])).toArray();
    int[][] cameFrom = new int[known.length][CHOICES];
    double[] costs = new double[CHOICES];
    double[] ways = new double[CHOICES];
    for (int k = 0; k < known.length; k++) {
      double[] next = new double[CHOICES];
      for (int choice = 0; choice < CHOICES; choice++) {
        double value = trace[known[k]] + (choice - MOST_WRAPS) * span;
        for (int before = 0; k > 0 && before < CHOICES; before++) {
          double jump = value - trace[known[k - 1]] - (before - MOST_WRAPS) * span;
          ways[before] = costs[before] + jump * jump / (known[k] - known[k - 1]);
        }
        cameFrom[k][choice] = Numbers.argMin(ways, 0, CHOICES);
        next[choice] = ways[cameFrom[k][choice]] + value * value * stepS / FAST_FOR_S;
      }
      costs = next;
    }
    double[] mended = trace.clone();
    int choice = Numbers.argMin(costs, 0, CHOICES);
    for (int k = known.length - 1; k >= 0; k--) {
      mended[known[k]] += (choice - MOST_WRAPS) * span;
      choice = cameFrom[k][choice];
    }
    return mended;
  }

  /**
   * Tissue at rest has no colour, and neither has a dropout. A colourless frame is rest, and
   * becomes zero, when the other lines are slow and its own line could have slowed for it.
   */
  static void fillRest(double[][] lines) {
    double[] usual = new double[lines[0].length];
    Arrays.setAll(
        usual,
        frame ->
            Numbers.median(
                Arrays.stream(lines)
                    .mapToDouble(line -> Double.isNaN(line[frame]) ? 0 : Math.abs(line[frame]))
                    .toArray()));
    double peak = Numbers.quantile(usual, 0.99);
    double slowestShown =
        Arrays.stream(lines)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(v -> v > 0)
            .min()
            .orElse(0);
    double slow = Math.max(SLOW_SHARE_OF_PEAK * peak, Math.min(1.5 * slowestShown, peak / 2));
    for (double[] line : lines) {
      for (Stretch gap : Stretch.where(line.length, frame -> Double.isNaN(line[frame]))) {
        double before = gap.from() > 0 ? line[gap.from() - 1] : 0;
        double after = gap.to() < line.length ? line[gap.to()] : 0;
        boolean staysFast = Math.min(before, after) > slow || Math.max(before, after) < -slow;
        boolean jumps = Math.max(Math.abs(before), Math.abs(after)) > JUMP_SHARE_OF_PEAK * peak;
        if (gap.size() < line.length && !staysFast && !jumps) {
          IntStream.range(gap.from(), gap.to())
              .filter(frame -> usual[frame] <= slow)
              .forEach(frame -> line[frame] = 0);
        }
      }
    }
  }
}
