package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.signal.Numbers;

/** Generalised least squares with fixed and random effects, all of whose variances are given. */
final class MixedModel {
  /**
   * A column of the design.
   *
   * @param sd that of its coefficient about zero; infinite for a fixed effect
   */
  record Effect(double[] column, double sd) {
    static Effect fixed(double[] column) {
      return new Effect(column, Double.POSITIVE_INFINITY);
    }
  }

  /** The estimates, and the weighted squares of the residuals and of the random effects. */
  record Fitted(double[] coefficients, double chiSquared) {}

  private final RealMatrix whitener;
  private final RealMatrix design;
  private final RealMatrix solver;

  /** The inverse of a covariance's Cholesky factor, which makes noise independent. */
  static RealMatrix whitener(RealMatrix covariance) {
    double[][] factor = new CholeskyDecomposition(covariance, 0, 0).getL().getData();
    double[][] inverse = new double[factor.length][factor.length];
    for (int row = 0; row < factor.length; row++) {
      inverse[row][row] = 1 / factor[row][row];
      for (int above = 0; above < row; above++) {
        subtract(factor[row][above] / factor[row][row], inverse[above], above + 1, inverse[row]);
      }
    }
    return new Array2DRowRealMatrix(inverse, false);
  }

  private static void subtract(double multiple, double[] values, int count, double[] from) {
    for (int i = 0; i < count; i++) {
      from[i] -= multiple * values[i];
    }
  }

  /**
   * Each random effect adds one observation: that it is zero, give or take its SD.
   *
   * @param prior weights for the first coefficients, whose sum is then zero, give or take 1
   */
  MixedModel(List<Effect> effects, double[] prior, RealMatrix whitener) {
    this.whitener = whitener;
    int points = whitener.getRowDimension();
    design = new Array2DRowRealMatrix(points + effects.size() + 1, effects.size());
    for (int i = 0; i < effects.size(); i++) {
      design.setColumn(i, whitened(effects.get(i).column()));
      design.setEntry(points + i, i, 1 / effects.get(i).sd());
    }
    design.setRow(points + effects.size(), Arrays.copyOf(prior, effects.size()));
    solver = new SingularValueDecomposition(design).getSolver().getInverse();
  }

  Fitted fit(double[] observed) {
    double[] target = whitened(observed);
    double[] coefficients = solver.operate(target);
    double[] residuals = Numbers.difference(target, design.operate(coefficients));
    return new Fitted(coefficients, MathArrays.linearCombination(residuals, residuals));
  }

  /** The weight of each observation in one coefficient. */
  double[] weights(int effect) {
    return whitener.preMultiply(Arrays.copyOf(solver.getRow(effect), whitener.getRowDimension()));
  }

  /** The variance of one coefficient that comes from the random effects and the prior. */
  double assumedVariance(int effect) {
    double[] weights = solver.getRow(effect);
    return Numbers.sumOfSquares(
        Arrays.copyOfRange(weights, whitener.getRowDimension(), weights.length));
  }

  private double[] whitened(double[] values) {
    return Arrays.copyOf(whitener.operate(values), design.getRowDimension());
  }
}
