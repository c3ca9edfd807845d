package org.pwv.core.stats;

import org.pwv.core.signal.Numbers;

/** The means of paired values, and their sums of squares and products about those means. */
public record Moments(int n, double meanX, double meanY, double xx, double yy, double xy) {
  /** A spread this small beside the mean is the rounding of values that are all alike. */
  private static final double ROUNDING = 1e-13;

  public static Moments of(double[] x, double[] y) {
    double meanX = Numbers.mean(x);
    double meanY = Numbers.mean(y);
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = 0; i < x.length; i++) {
      double dx = deviation(x[i], meanX);
      double dy = deviation(y[i], meanY);
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
    }
    return new Moments(x.length, meanX, meanY, xx, yy, xy);
  }

  public static double deviation(double value, double mean) {
    return Math.abs(value - mean) <= ROUNDING * Math.abs(mean) ? 0 : value - mean;
  }

  /** The moments with one of the pairs left out. */
  public Moments without(double x, double y) {
    double dx = x - meanX;
    double dy = y - meanY;
    double weight = n / (n - 1.0);
    return new Moments(
        n - 1,
        meanX - dx / (n - 1),
        meanY - dy / (n - 1),
        xx - weight * dx * dx,
        yy - weight * dy * dy,
        xy - weight * dx * dy);
  }

  public double correlation() {
    return Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
  }
}
