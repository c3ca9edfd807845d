package org.pwv.core.screen;

import java.util.List;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;

/** Tests whether the layers of an M-mode, as brightness against row, changed their scale. */
final class ProfileStretch {
  private static final double ALIKE = 0.02;
  private static final double LEAST_STRETCH = 1.07;
  private static final double MOST_STRETCH = 2.6;
  private static final double STRETCH_STEP = 1.03;
  private static final double DECISIVE_GAIN = 3;
  private static final int LINE_BANDS = 2;

  private ProfileStretch() {}

  /** The misfit that a stretch removes; zero unless it removes most of it. */
  static double evidence(List<double[]> before, List<double[]> after) {

    double[] first = usual(before);
    double[] second = usual(after);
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
        if (stretch >= LEAST_STRETCH) {
          marked = Math.min(marked, misfit);
        } else {
          slight = Math.min(slight, misfit);
        }
      }
    }
    return slight > DECISIVE_GAIN * marked ? unmoved - marked : 0;
  }

  /** Without thin lines, since a flat ECG keeps its place and thickness at any scale. */
  private static double[] usual(List<double[]> profiles) {
    double[] medians =
        Numbers.medianOfEach(profiles.toArray(double[][]::new), profiles.get(0).length);
    return Filters.median(medians, LINE_BANDS);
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
