package org.pwv.core.ultrasound.rescale;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;

/**
 * The bands that a Doppler spectrum covers on one screen, and the test of whether they changed in
 * one step and stayed so.
 *
 * @param top and {@code bottom} hold nearly all of its light between them
 */
record SpectrumReach(double top, double bottom) {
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

  /** A faint band or an ECG holds less of the light than this, and so cannot move an end. */
  private static final double STRAY_SHARE = 0.03;

  static SpectrumReach of(double[] profile) {
    double[] smooth = Filters.median(profile, LINE_BANDS);
    double floor = Numbers.quantile(smooth, 0.1);
    double edge = floor + EDGE_LEVEL * (Numbers.max(smooth) - floor);
    double[] sums = new double[smooth.length + 1];
    for (int band = 0; band < smooth.length; band++) {
      sums[band + 1] = sums[band] + Math.max(0, smooth[band] - edge);
    }
    return new SpectrumReach(bandOf(STRAY_SHARE, sums), bandOf(1 - STRAY_SHARE, sums));
  }

  /** Where a running sum of light reaches a share of its total. */
  private static double bandOf(double share, double[] sums) {
    double light = share * sums[sums.length - 1];
    int band = 0;
    while (sums[band + 1] < light) {
      band++;
    }
    return light > 0 ? band + (light - sums[band]) / (sums[band + 1] - sums[band]) : 0;
  }

  /** The step in height or place, as a share of the height; zero when there is none. */
  static double evidence(List<SpectrumReach> before, List<SpectrumReach> after, boolean atBreak) {
    if (!atBreak && (before.size() < 2 || after.size() < 2)) {
      return 0;
    }
    ToDoubleFunction<SpectrumReach> size = reach -> reach.bottom - reach.top;
    double height = Math.min(median(before, size), median(after, size));
    double step =
        Math.max(
            step(before, after, size),
            step(before, after, reach -> (reach.top + reach.bottom) / 2));
    double least = atBreak ? LEAST_STEP_AT_BREAK : LEAST_STEP;
    return step > Math.max(LINE_BANDS, least * height) ? step / Math.max(1, height) : 0;
  }

  /** The difference of the medians, if it far exceeds the scatter within each side. */
  private static double step(
      List<SpectrumReach> first,
      List<SpectrumReach> second,
      ToDoubleFunction<SpectrumReach> measure) {
    double[] one = values(first, measure);
    double[] other = values(second, measure);
    double difference = change(first, second, measure);
    double gap =
        Math.max(Numbers.min(one) - Numbers.max(other), Numbers.min(other) - Numbers.max(one));
    return gap > CLEAR_GAP_SHARE * difference ? difference : 0;
  }

  private static double change(
      List<SpectrumReach> first,
      List<SpectrumReach> second,
      ToDoubleFunction<SpectrumReach> measure) {
    return Math.abs(median(first, measure) - median(second, measure));
  }

  private static double median(List<SpectrumReach> all, ToDoubleFunction<SpectrumReach> measure) {
    return Numbers.median(values(all, measure));
  }

  private static double[] values(List<SpectrumReach> all, ToDoubleFunction<SpectrumReach> measure) {
    return all.stream().mapToDouble(measure).toArray();
  }
}
