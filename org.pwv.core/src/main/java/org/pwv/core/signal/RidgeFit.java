package org.pwv.core.signal;

/**
 * Linear least squares, with each coefficient drawn toward zero by a penalty of its own. The
 * problems are tiny and come by the million, so this works on bare arrays, by Cholesky's method.
 */
public final class RidgeFit {
  private final double[][] columns;
  private final double[][] lower;

  /**
   * Factors the normal equations. Columns that the data cannot tell apart give NaN coefficients.
   *
   * @param penalties the noise's variance over each coefficient's prior variance; 0 leaves it free
   */
  public RidgeFit(double[][] columns, double[] penalties) {
    this.columns = columns;
    lower = new double[columns.length][];
    for (int row = 0; row < lower.length; row++) {
      double[] own = new double[row + 1];
      lower[row] = own;
      for (int column = 0; column <= row; column++) {
        double rest =
            dot(columns[row], columns[column], columns[row].length)
                - dot(own, lower[column], column);
        own[column] =
            column < row ? rest / lower[column][column] : Math.sqrt(rest + penalties[row]);
      }
    }
  }

  public double[] coefficients(double[] values) {
    double[] products = new double[columns.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = dot(columns[i], values, values.length);
    }
    return solve(products);
  }

  /** The SD of one coefficient when the values have independent noise with an SD of 1. */
  public double noiseGain(int coefficient) {
    double[] unit = new double[columns.length];
    unit[coefficient] = 1;
    double[] shares = solve(unit);
    double[] weights = new double[columns[0].length];
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] += shares[column] * columns[column][i];
      }
    }
    return Math.sqrt(dot(weights, weights, weights.length));
  }

  /** In place. */
  private double[] solve(double[] sums) {
    for (int row = 0; row < sums.length; row++) {
      sums[row] = (sums[row] - dot(lower[row], sums, row)) / lower[row][row];
    }
    for (int row = sums.length - 1; row >= 0; row--) {
      sums[row] /= lower[row][row];
      for (int column = 0; column < row; column++) {
        sums[column] -= lower[row][column] * sums[row];
      }
    }
    return sums;
  }

  private static double dot(double[] first, double[] second, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
