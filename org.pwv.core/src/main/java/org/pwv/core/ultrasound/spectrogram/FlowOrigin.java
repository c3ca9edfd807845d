package org.pwv.core.ultrasound.spectrogram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.pwv.core.signal.Numbers;

/**
 * The row from which the spectrum itself shows its flow to start. The scanner's wall filter blanks
 * the slowest flow at all times, which leaves a level gap, or a level end where all the flow is on
 * one side.
 *
 * @param withinRows how far the baseline may be from that row
 * @param gapRows the gap's width; zero for a level end
 */
record FlowOrigin(double row, double withinRows, double gapRows) {
  /** The widest wall filters seen blank about this share of the strip on each side. */
  private static final double WIDEST_FILTER = 0.1;

  /** With its blur, and the scanner's trace at rest on it. */
  private static final int THICKEST_LINE_ROWS = 6;

  /** A gap is at most this bright against its dimmer bank. */
  private static final double BRIGHTEST_GAP = 0.65;

  /** In grey levels of a row's mean, about twice the ripple that speckle leaves in it. */
  private static final double SHALLOWEST_GAP = 4;

  /** The slowest flow is the commonest, so one bank has this share of the brightest row's light. */
  private static final double DIMMEST_BANK = 0.45;

  /** A gap is measured low on its banks, where the filter shapes them and the flow does not. */
  private static final double FOOT_OF_BANK = 0.3;

  /**
   * A level end loses this share of the brightest row's light within a quarter of the widest
   * filter.
   */
  private static final double LEAST_FALL = 0.55;

  /** A cut loses this share of that light within so many rows. */
  private static final double LEAST_CUT = 0.6;

  private static final double CUT_ROWS = 3;

  /** Beyond a level end lies only noise or dim clutter, of under this share of that light. */
  private static final double BRIGHTEST_BEYOND_END = 0.12;

  /**
   * Finds the gaps, the likeliest first, or else the end.
   *
   * @param light each row's mean brightness over the background
   * @param brightMoments the brightness that each row exceeds for a tenth of the time
   */
  static List<FlowOrigin> find(double[] light, double[] brightMoments) {
    int reach = (int) Math.max(5, WIDEST_FILTER * light.length);
    List<FlowOrigin> gaps =
        gaps(light, reach).stream().filter(gap -> gap.isAlwaysDark(brightMoments, reach)).toList();
    return gaps.isEmpty() ? end(light, reach).stream().toList() : gaps;
  }

  /** The gap that the filter leaves in the noise, however far the flow keeps from it. */
  static Optional<FlowOrigin> inNoise(Spectrogram picture, double[] brightMoments) {
    return BlankRows.find(picture, brightMoments, (int) (2 * WIDEST_FILTER * picture.rows()))
        .map(
            gap -> new FlowOrigin((gap.from() + gap.to() - 1) / 2.0, gap.size() / 4.0, gap.size()));
  }

  boolean isGap() {
    return gapRows > 0;
  }

  /**
   * Where the baseline was shifted to the strip's very edge, the brightest flow ends there as if
   * cut, and dwindles away from it. The wall filter's own edge is blurred.
   */
  static OptionalDouble cutEnd(double[] light) {
    int peak = Numbers.argMax(light, 0, light.length);
    for (int step : new int[] {-1, 1}) {
      double row = crossing(light, peak, step, light[peak] / 2);
      double outward = step * CUT_ROWS / 2;
      if (Math.abs(row - peak) < WIDEST_FILTER / 4 * light.length
          && Numbers.interpolate(light, row - step * light.length / 4.0) < light[peak] / 2
          && fall(light, row, outward) > LEAST_CUT * light[peak]
          && Numbers.interpolate(light, row + 2 * outward) < BRIGHTEST_BEYOND_END * light[peak]) {
        return OptionalDouble.of(row);
      }
    }
    return OptionalDouble.empty();
  }

  boolean allows(double baselineRow) {
    return Math.abs(baselineRow - row) <= withinRows;
  }

  /** Whether this gap and another are the halves of one, which a line at this row splits. */
  boolean flanks(double lineRow, FlowOrigin other) {
    return Math.max(gapRows, other.gapRows) <= 2 * Math.min(gapRows, other.gapRows) + 2
        && Math.abs(row - other.row) <= 2 * (withinRows + other.withinRows) + THICKEST_LINE_ROWS
        && Math.abs((row + other.row) / 2 - lineRow) <= Math.min(withinRows, other.withinRows) / 2;
  }

  /** No pulse crosses the filter's gap, as it does the window of a hollow spectrum. */
  private boolean isAlwaysDark(double[] brightMoments, int reach) {
    int middle = (int) Math.round(row);
    int bank =
        Numbers.argMax(
            brightMoments,
            Math.max(0, middle - reach),
            Math.min(brightMoments.length, middle + reach + 1));
    int darkest =
        Numbers.argMin(
            brightMoments, Math.max(0, middle - 2), Math.min(brightMoments.length, middle + 3));
    return brightMoments[darkest] < BRIGHTEST_GAP * brightMoments[bank];
  }

  /** The deepest and narrowest first: the window under a hollow spectrum has gentle banks. */
  private static List<FlowOrigin> gaps(double[] light, int reach) {
    double brightest = Numbers.max(light);
    var byScore = new TreeMap<Double, FlowOrigin>(Comparator.reverseOrder());
    for (int row = 1; row < light.length - 1; row++) {
      double above = light[Numbers.argMax(light, Math.max(0, row - reach), row)];
      double below = light[Numbers.argMax(light, row + 1, Math.min(light.length, row + reach + 1))];
      double bank = Math.min(above, below);
      if (light[row] <= Math.min(light[row - 1], light[row + 1])
          && light[row] < Math.min(BRIGHTEST_GAP * bank, bank - SHALLOWEST_GAP)
          && Math.max(above, below) > DIMMEST_BANK * brightest) {
        double level = light[row] + FOOT_OF_BANK * (bank - light[row]);
        double top = crossing(light, row, -1, level);
        double bottom = crossing(light, row, 1, level);
        double score = (bank - light[row]) * Math.max(above, below) / (bottom - top + reach / 2.0);
        byScore.put(
            score,
            new FlowOrigin((top + bottom) / 2, Math.max(3, (bottom - top) / 4), bottom - top));
      }
    }
    return List.copyOf(byScore.values());
  }

  /** The steeper end of the light, if it is steep enough and nothing lies beyond it. */
  private static Optional<FlowOrigin> end(double[] light, int reach) {
    int peak = Numbers.argMax(light, 0, light.length);
    double above = crossing(light, peak, -1, light[peak] / 3);
    double below = crossing(light, peak, 1, light[peak] / 3);
    double steepRows = Math.max(3, reach / 8.0);
    double fallAbove = fall(light, above, -steepRows);
    double fallBelow = fall(light, below, steepRows);

    // The filter's width is unknown, and a quarter of the widest is a usual one.
    double row = fallAbove > fallBelow ? above - reach / 4.0 : below + reach / 4.0;
    return Math.max(fallAbove, fallBelow) > LEAST_FALL * light[peak]
            && onlyDwindles(light, peak, fallAbove > fallBelow ? 1 : -1)
            && Numbers.interpolate(light, row) < BRIGHTEST_BEYOND_END * light[peak]
        ? Optional.of(new FlowOrigin(row, reach, 0))
        : Optional.empty();
  }

  /** Flow gets rarer with speed. If light rises again, the end is the strip's own edge. */
  private static boolean onlyDwindles(double[] light, int peak, int step) {
    double least = light[peak];
    for (int row = peak; row >= 0 && row < light.length; row += step) {
      least = Math.min(least, light[row]);
      if (light[row] - least > BRIGHTEST_BEYOND_END * light[peak]) {
        return false;
      }
    }
    return true;
  }

  private static double fall(double[] light, double row, double outward) {
    return Numbers.interpolate(light, row - outward) - Numbers.interpolate(light, row + outward);
  }

  /** Where the light first passes a level, going one way from a row; or the last row that way. */
  private static double crossing(double[] light, int from, int step, double level) {
    for (int row = from; row + step >= 0 && row + step < light.length; row += step) {
      if ((light[row + step] > level) != (light[from] > level)) {
        return row + step * (level - light[row]) / (light[row + step] - light[row]);
      }
    }
    return step < 0 ? 0 : light.length - 1;
  }
}
