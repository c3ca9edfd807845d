package org.pwv.core.signal;

import org.apache.commons.math3.util.FastMath;

/**
 * Linear least squares, with each coefficient drawn toward zero by a penalty of its own. The
 * problems are tiny and come by the million, so this works on bare arrays, by Cholesky's method.
 */
public final class RidgeFit {
  private final double[][] columns;
  private final double[][] lower;

  /**
   * Factors the normal equations. Columns that the data cannot tell apart give NaN.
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

  /** The least sum of squared residuals and penalties that any coefficients leave. */
  public double misfit(double[] values) {
    double[] explained = new double[columns.length];
    for (int i = 0; i < explained.length; i++) {
      explained[i] = dot(columns[i], values, values.length);
    }
    solveLower(explained);
    return dot(values, values, values.length) - dot(explained, explained, explained.length);
  }

  /** Of the penalised normal equations. */
  public double logDeterminant() {
    double product = 1;
    for (int i = 0; i < lower.length; i++) {
      product *= lower[i][i];
    }
    return 2 * FastMath.log(product);
  }

  /** The SD of one coefficient when the values have independent noise with these SDs. */
  public double noiseSd(int coefficient, double[] valueSds) {
    double[] shares = new double[columns.length];
    shares[coefficient] = 1;
    solveLower(shares);
    solveUpper(shares);
    double[] weights = new double[valueSds.length];
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] += shares[column] * columns[column][i] * valueSds[i];
      }
    }
    return Math.sqrt(dot(weights, weights, weights.length));
  }

  private void solveLower(double[] sums) {
    for (int row = 0; row < sums.length; row++) {
      sums[row] = (sums[row] - dot(lower[row], sums, row)) / lower[row][row];
    }
  }

  private void solveUpper(double[] sums) {
    for (int row = sums.length - 1; row >= 0; row--) {
      sums[row] /= lower[row][row];
      for (int column = 0; column < row; column++) {
        sums[column] -= lower[row][column] * sums[row];
      }
    }
  }

  /** Two sums at once, so that neither waits for the other: it nearly halves a fit's time. */
  private static double dot(double[] first, double[] second, int count) {
    double even = count % 2 == 0 ? 0 : first[count - 1] * second[count - 1];
    double odd = 0;
    for (int i = 1; i < count; i += 2) {
      even += first[i - 1] * second[i - 1];
      odd += first[i] * second[i];
    }
    return even + odd;
  }
}
