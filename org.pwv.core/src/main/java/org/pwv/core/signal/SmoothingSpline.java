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
    boolean hasGaps = knots.length < values.length;
    double[] atKnots = hasGaps ? Numbers.finite(values) : values.clone();
    double[] bends = secondDerivatives(knots, atKnots, lambda);
    subtractResiduals(atKnots, knots, bends, lambda);
    return signal.withValues(hasGaps ? evaluate(knots, atKnots, bends, values.length) : atKnots);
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
    double before = 0;
    for (int i = 0; i < knots.length; i++) {
      double after = i + 1 < knots.length ? slope(knots, bends, i) : 0;
      y[i] -= lambda * (after - before);
      before = after;
    }
  }

  /** Solves (R + λ QᵀQ) γ = Qᵀy, which has five diagonals, by LDLᵀ. */
  private static double[] secondDerivatives(int[] knots, double[] y, double lambda) {
    var factors = new Factors(knots, lambda);
    double[] solution = new double[knots.length];
    factors.solveForward(knots, y, solution);
    factors.solveBackward(solution);
    return solution;
  }

  /** The diagonal of D, and the two of L below its own. */
  private static final class Factors {
    /** A change of a few units in the last place is the noise of rounding. */
    private static final double SETTLED = 1e-15;

    private final double[] pivot;
    private final double[] first;
    private final double[] second;

    /** Along evenly spaced knots the rows soon settle, and are then only repeated. */
    Factors(int[] knots, double lambda) {
      int last = knots.length - 1;
      pivot = new double[last + 1];
      first = new double[last + 1];
      second = new double[last + 1];
      int alike = 0;
      for (int i = 1; i < last; i++) {
        boolean isEven = i + 1 < last && knots[i + 2] - knots[i - 1] == 3;
        if (isEven && alike >= 3) {
          pivot[i] = pivot[i - 1];
          first[i] = first[i - 1];
          second[i] = second[i - 1];
        } else {
          setRow(i, knots, lambda);
          alike = isEven && isSettled(pivot, i) && isSettled(first, i) ? alike + 1 : 0;
        }
      }
    }

    private static boolean isSettled(double[] diagonal, int i) {
      return Math.abs(diagonal[i] - diagonal[i - 1]) <= SETTLED * Math.abs(diagonal[i]);
    }

    private void setRow(int i, int[] knots, double lambda) {
      double before = knots[i] - knots[i - 1];
      double after = knots[i + 1] - knots[i];
      double a = 1 / before;
      double b = 1 / after;
      double c = i + 2 < knots.length ? 1.0 / (knots[i + 2] - knots[i + 1]) : 0;
      int twoBack = Math.max(0, i - 2);
      pivot[i] =
          (before + after) / 3
              + lambda * (a * a + (a + b) * (a + b) + b * b)
              - first[i - 1] * first[i - 1] * pivot[i - 1]
              - second[twoBack] * second[twoBack] * pivot[twoBack];
      double beside = after / 6 - lambda * b * (a + 2 * b + c);
      first[i] = (beside - first[i - 1] * second[i - 1] * pivot[i - 1]) / pivot[i];
      second[i] = lambda * b * c / pivot[i];
    }

    void solveForward(int[] knots, double[] y, double[] solution) {
      double slopeBefore = slope(knots, y, 0);
      double previous = 0;
      double fromTwoBack = 0;
      for (int i = 1; i < knots.length - 1; i++) {
        double slopeAfter = slope(knots, y, i);
        double value = slopeAfter - slopeBefore - fromTwoBack - first[i - 1] * previous;
        fromTwoBack = second[i - 1] * previous;
        solution[i] = value;
        previous = value;
        slopeBefore = slopeAfter;
      }
    }

    void solveBackward(double[] solution) {
      double next = 0;
      double twoOn = 0;
      for (int i = solution.length - 2; i >= 1; i--) {
        double value = solution[i] / pivot[i] - second[i] * twoOn - first[i] * next;
        solution[i] = value;
        twoOn = next;
        next = value;
      }
    }
  }

  /** From one knot to the next. */
  private static double slope(int[] knots, double[] y, int i) {
    return (y[i + 1] - y[i]) / (knots[i + 1] - knots[i]);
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
