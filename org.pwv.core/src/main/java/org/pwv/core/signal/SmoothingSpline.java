package org.pwv.core.signal;

import java.util.Arrays;

/**
 * The cubic smoothing spline, which minimises the squared residuals plus λ times the integral of
 * the squared second derivative (Reinsch's algorithm). It has no phase lag and it fills gaps.
 *
 * @param halfAmplitudeHz the frequency that it halves, whatever the sampling rate
 */
public record SmoothingSpline(double halfAmplitudeHz) {
  /** The spline with MATLAB's parameter p, when time is counted in samples of the given length. */
  public static SmoothingSpline ofParameter(double p, double stepS) {
    return new SmoothingSpline(Math.sqrt(Math.sqrt(p / (1 - p))) / (2 * Math.PI * stepS));
  }

  /** The spline at every sample, held level beyond the first and last that are not NaN. */
  public Signal smooth(Signal signal) {
    double[] values = signal.values();
    int[] knots = finitePlaces(values);
    if (knots.length < 3) {
      double[] level = new double[values.length];
      Arrays.fill(level, Numbers.mean(values));
      return signal.withValues(level);
    }
    double omega = 2 * Math.PI * halfAmplitudeHz * signal.stepS();
    double lambda = 1 / (omega * omega * omega * omega);
    double[] atKnots = Numbers.finite(values);
    double[] bends = secondDerivatives(knots, atKnots, lambda);
    subtractResiduals(atKnots, knots, bends, lambda);
    return signal.withValues(evaluate(knots, atKnots, bends, values.length));
  }

  private static int[] finitePlaces(double[] values) {
    int[] places = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        places[count++] = i;
      }
    }
    return count == places.length ? places : Arrays.copyOf(places, count);
  }

  private static void subtractResiduals(double[] y, int[] knots, double[] bends, double lambda) {
    for (int i = 0; i < knots.length; i++) {
      y[i] -= lambda * slopeChange(knots, bends, i);
    }
  }

  /** Solves (R + λ QᵀQ) γ = Qᵀy, which has five diagonals, by LDLᵀ. */
  private static double[] secondDerivatives(int[] knots, double[] y, double lambda) {
    int last = knots.length - 1;
    double[] pivot = new double[last + 1];
    double[] first = new double[last + 1];
    double[] second = new double[last + 1];
    double[] solution = new double[last + 3];
    for (int i = 1; i < last; i++) {
      double before = knots[i] - knots[i - 1];
      double after = knots[i + 1] - knots[i];
      double a = 1 / before;
      double b = 1 / after;
      double c = i + 1 < last ? 1.0 / (knots[i + 2] - knots[i + 1]) : 0;
      int twoBack = Math.max(0, i - 2);
      pivot[i] =
          (before + after) / 3
              + lambda * (a * a + (a + b) * (a + b) + b * b)
              - first[i - 1] * first[i - 1] * pivot[i - 1]
              - second[twoBack] * second[twoBack] * pivot[twoBack];
      double beside = after / 6 - lambda * b * (a + 2 * b + c);
      first[i] = (beside - first[i - 1] * second[i - 1] * pivot[i - 1]) / pivot[i];
      second[i] = lambda * b * c / pivot[i];
      solution[i] =
          slopeChange(knots, y, i)
              - first[i - 1] * solution[i - 1]
              - second[twoBack] * solution[twoBack];
    }
    for (int i = last - 1; i >= 1; i--) {
      solution[i] =
          solution[i] / pivot[i] - first[i] * solution[i + 1] - second[i] * solution[i + 2];
    }
    return solution;
  }

  private static double slopeChange(int[] knots, double[] y, int i) {
    double after = i + 1 < knots.length ? (y[i + 1] - y[i]) / (knots[i + 1] - knots[i]) : 0;
    return after - (i > 0 ? (y[i] - y[i - 1]) / (knots[i] - knots[i - 1]) : 0);
  }

  private static double[] evaluate(int[] knots, double[] y, double[] bends, int size) {
    int last = knots.length - 1;
    double[] curve = new double[size];
    Arrays.fill(curve, 0, knots[0], y[0]);
    Arrays.fill(curve, knots[last], size, y[last]);
    for (int k = 0; k < last; k++) {
      double span = knots[k + 1] - knots[k];
      curve[knots[k]] = y[k];
      for (int i = knots[k] + 1; i < knots[k + 1]; i++) {
        double t = (i - knots[k]) / span;
        double sag = span * span * t * (1 - t) * ((2 - t) * bends[k] + (1 + t) * bends[k + 1]) / 6;
        curve[i] = y[k] + t * (y[k + 1] - y[k]) - sag;
      }
    }
    return curve;
  }
}
