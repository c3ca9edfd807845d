package org.pwv.core.signal;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A least-squares line of y on x. Its parts are NaN when x does not vary. */
public record LineFit(double slope, double intercept, double r2) {
  public static LineFit of(double[] x, double[] y) {
    return of(x, y, 0, x.length);
  }

  /** Fits the points [from, to). */
  public static LineFit of(double[] x, double[] y, int from, int to) {
    var regression = new SimpleRegression();
    for (int i = from; i < to; i++) {
      regression.addData(x[i], y[i]);
    }
    return new LineFit(regression.getSlope(), regression.getIntercept(), regression.getRSquare());
  }

  public double at(double x) {
    return intercept + slope * x;
  }
}
