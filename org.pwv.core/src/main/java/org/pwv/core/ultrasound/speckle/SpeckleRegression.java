package org.pwv.core.ultrasound.speckle;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.speckle.EchoProfiles.Fit;

/**
 * Learns from a strip how far a change in an echo's shape misplaces its wall. The pulse repeats and
 * speckle does not, so the differences in width between one beat and the next are regressed on
 * those in shape. The shapes know nothing of where a wall is, so no true movement is taken away.
 *
 * @param beatStarts ascending columns
 * @param block how many columns are averaged into one value
 * @param reach how many columns lie between a value and the two whose mean is taken from it. With
 *     the block, this picks the band of frequencies in which the weights hold
 */
record SpeckleRegression(int[] beatStarts, int block, int reach) {
  /** With fewer values for each weight, chance would add more noise than the weights remove. */
  private static final int FEWEST_VALUES_A_WEIGHT = 5;

  /** Enough to settle the weights. */
  private static final int MOST_VALUES = 1500;

  /** The ridge, as a share of the mean variance. It keeps chance out of shapes that hardly vary. */
  private static final double RIDGE_SHARE = 0.02;

  /** The rows of the near and of the far wall, less what their shapes explain. */
  double[][] corrected(Fit near, Fit far) {
    int size = near.samples();
    double[] weights = weights(products(near, far));
    double[] ofNear = Arrays.copyOf(weights, size);
    double[] ofFar = Arrays.copyOfRange(weights, size, 2 * size);
    double[][] rows = {near.rows().clone(), far.rows().clone()};
    for (int c = 0; c < rows[0].length; c++) {
      rows[0][c] += EchoProfiles.dot(ofNear, near.shapes(), c * size);
      rows[1][c] -= EchoProfiles.dot(ofFar, far.shapes(), c * size);
    }
    return rows;
  }

  /** The lower half of the sums of products of the shapes and, last, the width. */
  private double[][] products(Fit near, Fit far) {
    int size = 2 * near.samples() + 1;
    double[][] products = new double[size][size];
    int columns = near.rows().length;
    int stride = Math.max(block, Numbers.strideFor(columns, MOST_VALUES));
    double[] values = new double[size];
    int count = 0;
    for (int beat = 2; beat < beatStarts.length; beat++) {
      int cycle = beatStarts[beat - 1] - beatStarts[beat - 2];
      int end = Math.min(beatStarts[beat], beatStarts[beat - 1] + cycle);
      for (int c = Math.max(beatStarts[beat - 1], cycle + reach);
          c < Math.min(end, columns - reach - block);
          c += stride) {
        Arrays.fill(values, 0);
        for (int step = -1; step <= 1; step++) {
          double weight = step == 0 ? 2 : -1;
          add(values, near, far, c + step * reach, weight);
          add(values, near, far, c + step * reach - cycle, -weight);
        }
        addProducts(products, values);
        count++;
      }
    }
    return count < FEWEST_VALUES_A_WEIGHT * size ? new double[size][size] : products;
  }

  private void add(double[] values, Fit near, Fit far, int from, double weight) {
    int size = values.length / 2;
    double[] ofNear = near.shapes();
    double[] ofFar = far.shapes();
    for (int c = from; c < from + block; c++) {
      for (int i = 0; i < size; i++) {
        values[i] += weight * ofNear[c * size + i];
        values[size + i] += weight * ofFar[c * size + i];
      }
      values[2 * size] += weight * (far.rows()[c] - near.rows()[c]);
    }
  }

  private static void addProducts(double[][] products, double[] values) {
    for (int i = 0; i < values.length; i++) {
      double[] row = products[i];
      for (int k = 0; k <= i; k++) {
        row[k] += values[i] * values[k];
      }
    }
  }

  private static double[] weights(double[][] products) {
    int size = products.length - 1;
    double[] variances = new double[size];
    Arrays.setAll(variances, i -> products[i][i]);
    double ridge = RIDGE_SHARE * Numbers.mean(variances);
    if (!(ridge > 0)) {
      return new double[size];
    }
    double[][] normal = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < i; k++) {
        normal[i][k] = products[i][k];
        normal[k][i] = products[i][k];
      }
      normal[i][i] = variances[i] + ridge;
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0)
        .getSolver()
        .solve(new ArrayRealVector(products[size], 0, size))
        .toArray();
  }
}
