package org.pwv.core.pwv.transit.filter;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The normal curve that stands for a density near its top, by Laplace's method.
 *
 * @param logArea the logarithm of the density's integral, less a constant
 */
record Peak(double centre, double sd, double logArea) {
  /** Three points describe a peak well if they lie within so many SDs of each other. */
  private static final double WIDEST_STEP_SDS = 3;

  private static final double NEW_STEP_SDS = 1.5;
  private static final int MOST_MOVES = 30;

  /** Climbs from a start, in steps that shrink to suit the peak. Its SD is at most the widest. */
  static Peak of(DoubleUnaryOperator logDensity, double start, double firstStep, double widestSd) {
    double at = start;
    double step = firstStep;
    double left = logDensity.applyAsDouble(at - step);
    double middle = logDensity.applyAsDouble(at);
    double right = logDensity.applyAsDouble(at + step);
    for (int moves = 0; moves < MOST_MOVES; moves++) {
      if (left > middle && left >= right) {
        at -= step;
        right = middle;
        middle = left;
        left = logDensity.applyAsDouble(at - step);
      } else if (right > middle) {
        at += step;
        left = middle;
        middle = right;
        right = logDensity.applyAsDouble(at + step);
      } else {
        double bend = Math.max(2 * middle - left - right, step * step / (widestSd * widestSd));
        double shift = (right - left) / 2 / bend;
        double sd = step / Math.sqrt(bend);
        at += shift * step;
        if (!(step > WIDEST_STEP_SDS * sd)) {
          return new Peak(at, sd, middle + bend * shift * shift / 2 + FastMath.log(sd));
        }
        step = NEW_STEP_SDS * sd;
        left = logDensity.applyAsDouble(at - step);
        middle = logDensity.applyAsDouble(at);
        right = logDensity.applyAsDouble(at + step);
      }
    }
    return new Peak(at, widestSd, middle);
  }
}
