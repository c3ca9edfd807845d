package org.pwv.core.ultrasound.speckle;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * The brightness across a wall in each column, at fixed distances from a guide, less its mean.
 *
 * @param departures for each column, from the lumen outward
 * @param usual the mean brightness at each distance
 * @param slopes its change a row, downward
 */
record EchoProfiles(double[] guide, double[][] departures, double[] usual, double[] slopes) {
  /** Rounding and compression leave this variance of grey levels in the cleanest picture. */
  private static final double LEAST_VARIANCE = 1;

  /** The usual echo may shift, grow brighter, or lie on a brighter ground. */
  private static final int CHANGES = 3;

  /**
   * The wall's row by one look at each column, and what that leaves unexplained.
   *
   * @param shapes for each column, the departures that no shift, gain or ground accounts for
   */
  record Fit(double[] rows, double[][] shapes) {}

  /**
   * Samples a strip. What a calliper or the ECG hides is taken to be as usual.
   *
   * @param offsets rows from the guide
   */
  static EchoProfiles along(Echoes echoes, double[] guide, int[] offsets) {
    double[][] levels = new double[guide.length][offsets.length];
    double[] usual = new double[offsets.length];
    double[] slopes = new double[offsets.length];
    int[] counts = new int[offsets.length];
    for (int c = 0; c < guide.length; c++) {
      read(echoes.column(c), echoes.hidden(c), guide[c], offsets, levels[c], slopes);
      for (int i = 0; i < offsets.length; i++) {
        if (!Double.isNaN(levels[c][i])) {
          usual[i] += levels[c][i];
          counts[i]++;
        }
      }
    }
    Arrays.setAll(usual, i -> usual[i] / Math.max(1, counts[i]));
    Arrays.setAll(slopes, i -> slopes[i] / Math.max(1, counts[i]));
    for (double[] column : levels) {
      for (int i = 0; i < column.length; i++) {
        column[i] = Double.isNaN(column[i]) ? 0 : column[i] - usual[i];
      }
    }
    return new EchoProfiles(guide, levels, usual, slopes);
  }

  /** Sets one column's levels, NaN where they are not seen, and adds its slopes to the others. */
  private static void read(
      int[] column,
      boolean[] hidden,
      double guide,
      int[] offsets,
      double[] levels,
      double[] slopes) {
    int whole = (int) Math.floor(guide);
    double x = guide - whole;
    for (int i = 0; i < offsets.length; i++) {
      int row = whole + offsets[i];
      if (row < 1 || row > column.length - 3 || hidden[row] || hidden[row + 1]) {
        levels[i] = Double.NaN;
        continue;
      }
      // Catmull and Rom's cubic: a straight line would blur some columns more than others.
      double first = 0.5 * (column[row + 1] - column[row - 1]);
      double rise = column[row + 1] - column[row];
      double third = first + 0.5 * (column[row + 2] - column[row]) - 2 * rise;
      double second = rise - first - third;
      levels[i] = column[row] + x * (first + x * (second + x * third));
      slopes[i] += first + x * (2 * second + 3 * x * third);
    }
  }

  /** Fits the usual echo to the innermost samples of each column, by weighted least squares. */
  Fit fit(int samples) {
    double[][] changes = new double[samples][];
    Arrays.setAll(changes, i -> new double[] {slopes[i], usual[i], 1});
    double[][] solver = solver(changes);
    double[] rows = new double[guide.length];
    double[][] shapes = new double[guide.length][samples];
    for (int c = 0; c < rows.length; c++) {
      double[] seen = departures[c];
      double rowsUp = dot(solver[0], seen);
      double gain = dot(solver[1], seen);
      double ground = dot(solver[2], seen);
      rows[c] = guide[c] - rowsUp;
      for (int i = 0; i < samples; i++) {
        shapes[c][i] = seen[i] - rowsUp * slopes[i] - gain * usual[i] - ground;
      }
    }
    return new Fit(rows, shapes);
  }

  /** For each change, the weights of the samples. A distance counts less the more it flickers. */
  private double[][] solver(double[][] changes) {
    double[] sds = new double[changes.length];
    for (double[] column : departures) {
      for (int i = 0; i < sds.length; i++) {
        sds[i] += column[i] * column[i];
      }
    }
    Arrays.setAll(sds, i -> Math.sqrt(LEAST_VARIANCE + sds[i] / departures.length));
    var design = new Array2DRowRealMatrix(changes.length, CHANGES);
    for (int i = 0; i < sds.length; i++) {
      double sd = sds[i];
      design.setRow(i, Arrays.stream(changes[i]).map(each -> each / sd).toArray());
    }
    double[][] solver = new SingularValueDecomposition(design).getSolver().getInverse().getData();
    for (double[] weights : solver) {
      Arrays.setAll(weights, i -> weights[i] / sds[i]);
    }
    return solver;
  }

  /** Over the length of the weights. */
  static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[i];
    }
    return sum;
  }
}
