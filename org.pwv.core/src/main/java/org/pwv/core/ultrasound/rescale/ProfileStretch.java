package org.pwv.core.ultrasound.rescale;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;

/** Tests whether a strip, as brightness against row, changed its scale. */
final class ProfileStretch {

  /** Profiles that correlate to within this of 1 differ by their speckle alone. */
  private static final double ALIKE = 0.02;

  /** Breathing moves the layers by less than this; a step of depth is 1 cm in 14. */
  private static final double LEAST_STRETCH = 1.07;

  /** Beyond this, too little of one profile is left in the other. */
  private static final double MOST_STRETCH = 2.6;

  /** At the bottom of the strip this moves a layer by about its thickness. */
  private static final double STRETCH_STEP = 1.03;

  /** With its extra freedom a stretch always fits a little better than a shift. */
  private static final double DECISIVE_GAIN = 3;

  /** A wall filter's gap does not stretch with its spectrum, so there the gain is less. */
  private static final double MOVED_GAIN = 1.5;

  /** A drawn line covers no more bands. */
  private static final int LINE_BANDS = 2;

  private ProfileStretch() {}

  /** How unlike the two sides are; zero when they are alike. Cheap, to choose where to look. */
  static double unlikeness(List<double[]> before, List<double[]> after) {
    double misfit = misfit(usual(before), usual(after), 1, 0);
    return misfit > ALIKE ? misfit : 0;
  }

  /** Whether a stretch fits far better than any shift, which a moving probe would give. */
  static boolean explains(List<double[]> before, List<double[]> after) {
    double[] first = usual(before);
    double[] second = usual(after);
    return bestFit(first, second, 1, LEAST_STRETCH)
        > DECISIVE_GAIN * bestFit(first, second, LEAST_STRETCH, MOST_STRETCH);
  }

  /**
   * Whether any stretch or shift fits far better than none. A screen holds few beats, so its shares
   * of inflow and outflow vary, but then the gap at the baseline and the peaks keep their rows.
   */
  static boolean hasMoved(List<double[]> before, List<double[]> after) {
    double[] first = usual(before);
    double[] second = usual(after);
    return misfit(first, second, 1, 0) > MOVED_GAIN * bestFit(first, second, 1, MOST_STRETCH);
  }

  private static double bestFit(double[] first, double[] second, double least, double most) {
    double best = 1;
    for (double stretch = least; stretch < most; stretch *= STRETCH_STEP) {
      for (int shift = -first.length / 2; shift <= first.length / 2; shift++) {
        best = Math.min(best, misfit(first, second, stretch, shift));
        best = Math.min(best, misfit(second, first, stretch, shift));
      }
    }
    return best;
  }

  /** Their sum without thin lines, since a flat ECG keeps its place and thickness at any scale. */
  private static double[] usual(List<double[]> profiles) {
    double[] sums = new double[profiles.get(0).length];
    for (double[] profile : profiles) {
      Arrays.setAll(sums, band -> sums[band] + profile[band]);
    }
    return Filters.median(sums, LINE_BANDS);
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
