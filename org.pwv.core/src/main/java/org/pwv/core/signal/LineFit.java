package org.pwv.core.signal;

/** A least-squares line of y on x. Its parts are NaN when x does not vary. */
public record LineFit(double slope, double intercept, double r2) {
  public static LineFit of(double[] x, double[] y) {
    return of(x, y, 0, x.length);
  }

  /** Fits the points [from, to). */
  public static LineFit of(double[] x, double[] y, int from, int to) {
    // Counting from the first point keeps the spread of equal values exactly zero.
    double firstX = from < to ? x[from] : Double.NaN;
    double firstY = from < to ? y[from] : Double.NaN;
    double meanX = 0;
    double meanY = 0;
    for (int i = from; i < to; i++) {
      meanX += x[i] - firstX;
      meanY += y[i] - firstY;
    }
    meanX = firstX + meanX / (to - from);
    meanY = firstY + meanY / (to - from);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = from; i < to; i++) {
      double dx = x[i] - meanX;
      double dy = y[i] - meanY;
      xx += dx * dx;
      xy += dx * dy;
      yy += dy * dy;
    }
    double slope = xy / xx;
    return new LineFit(slope, meanY - slope * meanX, Math.min(1, slope * xy / yy));
  }

  public double at(double x) {
    return intercept + slope * x;
  }
}
