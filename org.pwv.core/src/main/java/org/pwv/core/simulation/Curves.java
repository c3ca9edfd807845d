package org.pwv.core.simulation;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Elementary shapes. */
final class Curves {
  private Curves() {}

  /** Rises smoothly from 0 at x = 0 to 1 at x = 1. */
  static double step(double x) {
    return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
  }

  /** A blurred edge, one half at x = 0. */
  static double edge(double x, double width) {
    return step(x / width + 0.5);
  }

  /** One between two blurred edges. */
  static double band(double x, double from, double to, double blur) {
    return edge(x - from, blur) - edge(x - to, blur);
  }

  /** A Gaussian of height 1. */
  static double bump(double sds) {
    return Math.abs(sds) > 6 ? 0 : FastMath.exp(-0.5 * sds * sds);
  }

  /** Gaussian weights that sum to 1, four SDs to either side of the middle one. */
  static double[] gaussianKernel(double sdSamples) {
    int reach = (int) Math.round(4 * sdSamples);
    double[] kernel = new double[2 * reach + 1];
    Arrays.setAll(kernel, i -> bump((i - reach) / sdSamples));
    double sum = Arrays.stream(kernel).sum();
    return Arrays.stream(kernel).map(weight -> weight / sum).toArray();
  }

  /** A cubic from the second of four samples to the third, true for shifts far below a step. */
  static double catmullRom(double before, double from, double to, double after, double x) {
    double slope = (to - before) / 2;
    double nextSlope = (after - from) / 2;
    double rise = to - from;
    double cubic = slope + nextSlope - 2 * rise;
    return from + x * (slope + x * (rise - slope - cubic + x * cubic));
  }

  /** Folds a value into [-limit, limit), as aliasing does. */
  static double wrap(double value, double limit) {
    return value - 2 * limit * Math.floor((value + limit) / (2 * limit));
  }
}
