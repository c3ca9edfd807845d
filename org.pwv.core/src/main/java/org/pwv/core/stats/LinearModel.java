package org.pwv.core.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.pwv.core.signal.Numbers;

/**
 * Least squares of y on an intercept and several predictors, as R's {@code lm}.
 *
 * @param slopes one for each predictor
 * @param p of the F test that all slopes are zero
 */
public record LinearModel(Estimate intercept, List<Slope> slopes, double p) {
  /** A predictor of which the others leave less than this share is one of their combinations. */
  private static final double LEAST_OWN_SHARE = 1e-7;

  /** A coefficient, and the p-value for its being zero. */
  public record Slope(Estimate estimate, double p) {
    public static final Slope MISSING = new Slope(Estimate.MISSING, Double.NaN);
  }

  /** Empty when no degree of freedom remains, or when a predictor adds nothing to the others. */
  public static Optional<LinearModel> of(List<double[]> predictors, double[] y) {
    int n = y.length;
    int size = predictors.size() + 1;
    int freedom = n - size;
    if (predictors.isEmpty() || freedom < 1) {
      return Optional.empty();
    }
    RealMatrix design = MatrixUtils.createRealMatrix(n, size).scalarAdd(1);
    for (int i = 1; i < size; i++) {
      design.setColumn(i, predictors.get(i - 1));
    }
    RealMatrix triangle = new QRDecomposition(design).getR().getSubMatrix(0, size - 1, 0, size - 1);
    for (int i = 0; i < size; i++) {
      if (Math.abs(triangle.getEntry(i, i))
          <= LEAST_OWN_SHARE * design.getColumnVector(i).getNorm()) {
        return Optional.empty();
      }
    }
    RealMatrix root = MatrixUtils.inverse(triangle);
    double[] coefficients = root.operate(root.preMultiply(design.preMultiply(y)));
    double[] residuals = Numbers.difference(y, design.operate(coefficients));
    double squares = Arrays.stream(residuals).map(e -> e * e).sum();
    var terms = new ArrayList<Slope>();
    for (int i = 0; i < size; i++) {
      double error = root.getRowVector(i).getNorm() * Math.sqrt(squares / freedom);
      terms.add(
          new Slope(
              Estimate.student(coefficients[i], error, freedom, n),
              Distributions.pOfT(coefficients[i] / error, freedom)));
    }
    double f = Math.max(0, Moments.of(y, y).xx() - squares) / (size - 1) / (squares / freedom);
    return Optional.of(
        new LinearModel(
            terms.get(0).estimate(),
            terms.subList(1, size),
            Distributions.pOfF(f, size - 1, freedom)));
  }
}
