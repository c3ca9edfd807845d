package org.pwv.core.ultrasound.rescale;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/** Tests whether the rows that a Doppler spectrum covers changed in one step, and stayed so. */
final class SpectrumReach {
  /** Peak velocity drifts with breathing, so only a large step counts on its own. */
  private static final double LEAST_STEP = 0.2;

  /** Where the screen was redrawn too, a step beyond the change from beat to beat is enough. */
  private static final double LEAST_STEP_AT_BREAK = 0.08;

  /** Averaged over a screen, the tips of the peaks have about this share of the top brightness. */
  private static final double EDGE_LEVEL = 0.08;

  /** A drawn line covers no more bands. */
  private static final int LINE_BANDS = 2;

  /** A step leaves this share of itself empty between the two sides; a drift leaves none. */
  private static final double CLEAR_GAP_SHARE = 0.6;

  private SpectrumReach() {}

  /** The step in height or place, as a share of the height; zero when there is none. */
  static double evidence(List<double[]> before, List<double[]> after, boolean atBreak) {
    if (!atBreak && (before.size() < 2 || after.size() < 2)) {
      return 0;
    }
    List<Stretch> first = before.stream().map(SpectrumReach::rowsOf).toList();
    List<Stretch> second = after.stream().map(SpectrumReach::rowsOf).toList();
    double height =
        Math.min(
            Numbers.median(values(first, Stretch::size)),
            Numbers.median(values(second, Stretch::size)));
    double step =
        Math.max(
            step(first, second, Stretch::size),
            step(first, second, rows -> (rows.from() + rows.to()) / 2.0));
    double least = atBreak ? LEAST_STEP_AT_BREAK : LEAST_STEP;
    return step > Math.max(LINE_BANDS, least * height) ? step / Math.max(1, height) : 0;
  }

  /** The difference of the medians, if it far exceeds the scatter within each side. */
  private static double step(
      List<Stretch> first, List<Stretch> second, ToDoubleFunction<Stretch> measure) {
    double[] one = values(first, measure);
    double[] other = values(second, measure);
    double difference = Math.abs(Numbers.median(one) - Numbers.median(other));
    double gap =
        Math.max(Numbers.min(one) - Numbers.max(other), Numbers.min(other) - Numbers.max(one));
    return gap > CLEAR_GAP_SHARE * difference ? difference : 0;
  }

  private static double[] values(List<Stretch> rows, ToDoubleFunction<Stretch> measure) {
    return rows.stream().mapToDouble(measure).toArray();
  }

  /** The longest lit stretch of bands. It bridges the wall filter's gap, and leaves out the ECG. */
  private static Stretch rowsOf(double[] profile) {
    double[] smooth = Filters.median(profile, LINE_BANDS);
    double floor = Numbers.quantile(smooth, 0.1);
    double edge = floor + EDGE_LEVEL * (Arrays.stream(smooth).max().orElse(0) - floor);
    return Runs.longest(smooth.length, band -> smooth[band] > edge, smooth.length / 25);
  }
}
