package org.pwv.core.screen;

import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;

/** Tests whether one profile of brightness against row is another one at a different scale. */
final class ProfileStretch {
  private static final double ALIKE = 0.02;
  private static final double MOST_STRETCH = 2.6;
  private static final double STRETCH_STEP = 1.03;
  private static final double DECISIVE_GAIN = 3;
  private static final int LINE_BANDS = 2;

  private ProfileStretch() {}

  /**
   * The misfit that a stretch removes; zero unless it removes most of it.
   *
   * @param leastStretch smaller ones are physiology
   * @param shiftCounts whether a mere shift is a change too, as it is of a Doppler baseline
   */
  static double evidence(
      double[] before, double[] after, double leastStretch, boolean shiftCounts) {
    // A baseline or a flat ECG keeps its place and thickness at any scale.
    double[] first = Filters.median(before, LINE_BANDS);
    double[] second = Filters.median(after, LINE_BANDS);
    double unmoved = misfit(first, second, 1, 0);
    if (!(unmoved > ALIKE)) {
      return 0;
    }
    double slight = Double.POSITIVE_INFINITY;
    double marked = Double.POSITIVE_INFINITY;
    for (double stretch = 1; stretch < MOST_STRETCH; stretch *= STRETCH_STEP) {
      for (int shift = -first.length; shift <= first.length; shift++) {
        double misfit =
            Math.min(misfit(first, second, stretch, shift), misfit(second, first, stretch, shift));
        if (stretch >= leastStretch || (shiftCounts && Math.abs(shift) > first.length / 6)) {
          marked = Math.min(marked, misfit);
        } else {
          slight = Math.min(slight, misfit);
        }
      }
    }
    return slight > DECISIVE_GAIN * marked ? unmoved - marked : 0;
  }

  /** One less the correlation, with the second profile read at stretched and shifted bands. */
  private static double misfit(double[] first, double[] second, double stretch, int shift) {
    double sumA = 0;
    double sumB = 0;
    double sumAa = 0;
    double sumBb = 0;
    double sumAb = 0;
    int n = first.length;
    for (int band = 0; band < n; band++) {
      double a = first[band];
      double b = Numbers.interpolate(second, (band - shift) / stretch);
      sumA += a;
      sumB += b;
      sumAa += a * a;
      sumBb += b * b;
      sumAb += a * b;
    }
    double spread = Math.sqrt((n * sumAa - sumA * sumA) * (n * sumBb - sumB * sumB));
    return spread > 0 ? 1 - (n * sumAb - sumA * sumB) / spread : 1;
  }
}
