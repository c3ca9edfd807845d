package org.pwv.core.ultrasound.doppler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * The row of zero velocity, counted from the top of the data. Every flow starts from it, so the
 * rows beside it are the ones most often lit.
 */
record Baseline(double row, List<Status> findings) {
  private static final double SAME_WITHIN_PX = 2.5;

  /** Beside a true baseline, the spectrum is at least this share of its brightest. */
  private static final double LEAST_SUPPORT = 0.45;

  /**
   * Takes the drawn line, else the header's row if the spectrum agrees, else the spectrum's root.
   */
  static Baseline find(Echoes echoes, double headerRow) throws UnmeasurableException {
    double[] lit = litness(echoes);
    if (!(Numbers.max(lit) > 0)) {
      throw new UnmeasurableException("the strip shows no spectrum; record again with more gain");
    }
    List<Double> lines = new ArrayList<>();
    echoes.rules().forEach(rule -> lines.add((rule.from() + rule.to() - 1) / 2.0));
    if (lines.stream()
        .anyMatch(
            line -> Math.abs(line - headerRow) <= SAME_WITHIN_PX && support(lit, line) > 0.1)) {
      return new Baseline(headerRow, List.of());
    }
    Optional<Double> drawn =
        lines.stream()
            .filter(line -> support(lit, line) >= LEAST_SUPPORT)
            .max(Comparator.comparingDouble(line -> support(lit, line)));
    if (drawn.isPresent()) {
      return new Baseline(drawn.get(), List.of());
    }
    double root = root(lit);
    if (Math.abs(headerRow - root) <= reach(lit) && headerRow >= 0 && headerRow < lit.length) {
      return new Baseline(headerRow, List.of());
    }
    return new Baseline(
        root,
        List.of(
            Status.OK.caution(
                GeneralCode.UNCODED,
                "the baseline was placed by the spectrum alone: check it, and set it if it is wrong")));
  }

  /** How far each row's mean brightness over time exceeds the dark rows'. */
  private static double[] litness(Echoes echoes) {
    double[] means = new double[echoes.rows()];
    for (int column = 0; column < echoes.columns(); column++) {
      int[] values = echoes.column(column);
      for (int row = 0; row < means.length; row++) {
        means[row] += values[row];
      }
    }
    double dark = Numbers.quantile(means, 0.2);
    return Arrays.stream(means).map(mean -> Math.max(0, mean - dark)).toArray();
  }

  private static int reach(double[] lit) {
    return Math.max(4, lit.length / 16);
  }

  private static double support(double[] lit, double row) {
    int from = (int) Math.max(0, row - reach(lit));
    int to = (int) Math.min(lit.length, row + reach(lit) + 1);
    return lit[Numbers.argMax(lit, from, to)] / Numbers.max(lit);
  }

  /**
   * The middle of the wall filter's dark gap, or else the side on which the spectrum ends sharply.
   */
  private static double root(double[] lit) {
    int peak = Numbers.argMax(lit, 0, lit.length);
    int above = peak;
    while (above > 0 && lit[above] > lit[peak] / 3) {
      above--;
    }
    int below = peak;
    while (below < lit.length - 1 && lit[below] > lit[peak] / 3) {
      below++;
    }
    int outward = fall(lit, above, -1) > fall(lit, below, 1) ? -1 : 1;
    int end = outward < 0 ? above : below;
    int darkest = end;
    for (int row = end;
        row >= 0 && row < lit.length && Math.abs(row - end) <= 2 * reach(lit);
        row += outward) {
      darkest = lit[row] < lit[darkest] ? row : darkest;
      if (lit[row] > lit[darkest] + lit[peak] / 8) {
        return (end + row - outward) / 2.0;
      }
    }
    return end;
  }

  private static double fall(double[] lit, int row, int outward) {
    return Numbers.interpolate(lit, row - 3 * outward)
        - Numbers.interpolate(lit, row + 3 * outward);
  }
}
