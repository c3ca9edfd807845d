package org.pwv.core.ultrasound.speckle;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * The brightness across a wall in each column, at fixed distances from a guide, less its mean.
 *
 * @param departures column after column, each from the lumen outward
 * @param usual the mean brightness at each distance
 * @param slopes its change a row, downward
 */
record EchoProfiles(double[] guide, double[] departures, double[] usual, double[] slopes) {
  /** Rounding and compression leave this variance of grey levels in the cleanest picture. */
  private static final double LEAST_VARIANCE = 1;

  /** The usual echo may shift, grow brighter, or lie on a brighter ground. */
  private static final int CHANGES = 3;

  /**
   * The wall's row by one look at each column, and what that leaves unexplained.
   *
   * @param shapes column after column, the departures that no shift, gain or ground accounts for
   */
  record Fit(double[] rows, double[] shapes) {
    int samples() {
      return shapes.length / rows.length;
    }
  }

  /**
   * Samples a strip. What a calliper or the ECG hides is taken to be as usual.
   *
   * @param offsets rows from the guide
   */
  static EchoProfiles along(Echoes echoes, double[] guide, int[] offsets) {
    double[] levels = new double[guide.length * offsets.length];
    double[] column = new double[offsets.length];
    double[] usual = new double[offsets.length];
    double[] slopes = new double[offsets.length];
    int[] counts = new int[offsets.length];
    for (int c = 0; c < guide.length; c++) {
      read(echoes.column(c), echoes.hidden(c), guide[c], offsets, column, slopes);
      addSeen(column, usual, counts);
      System.arraycopy(column, 0, levels, c * column.length, column.length);
    }
    Arrays.setAll(usual, i -> usual[i] / Math.max(1, counts[i]));
    Arrays.setAll(slopes, i -> slopes[i] / Math.max(1, counts[i]));
    for (int start = 0; start < levels.length; start += usual.length) {
      takeOff(usual, levels, start);
    }
    return new EchoProfiles(guide, levels, usual, slopes);
  }

  private static void addSeen(double[] levels, double[] sums, int[] counts) {
    for (int i = 0; i < levels.length; i++) {
      if (!Double.isNaN(levels[i])) {
        sums[i] += levels[i];
        counts[i]++;
      }
    }
  }

  private static void takeOff(double[] usual, double[] levels, int start) {
    for (int i = 0; i < usual.length; i++) {
      levels[start + i] = Double.isNaN(levels[start + i]) ? 0 : levels[start + i] - usual[i];
    }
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
    double[] shapes = new double[guide.length * samples];
    for (int c = 0; c < rows.length; c++) {
      rows[c] = guide[c] - fitColumn(c, solver, shapes);
    }
    return new Fit(rows, shapes);
  }

  /** Sets one column's shape, and gives how many rows its echo lies above the guide. */
  private double fitColumn(int column, double[][] solver, double[] shapes) {
    int samples = solver[0].length;
    int start = column * usual.length;
    double rowsUp = 0;
    double gain = 0;
    double ground = 0;
    for (int i = 0; i < samples; i++) {
      double seen = departures[start + i];
      rowsUp += solver[0][i] * seen;
      gain += solver[1][i] * seen;
      ground += solver[2][i] * seen;
    }
    for (int i = 0; i < samples; i++) {
      shapes[column * samples + i] =
          departures[start + i] - rowsUp * slopes[i] - gain * usual[i] - ground;
    }
    return rowsUp;
  }

  /** For each change, the weights of the samples. A distance counts less the more it flickers. */
  private double[][] solver(double[][] changes) {
    double[] sds = new double[changes.length];
    for (int start = 0; start < departures.length; start += usual.length) {
      for (int i = 0; i < sds.length; i++) {
        sds[i] += departures[start + i] * departures[start + i];
      }
    }
    Arrays.setAll(sds, i -> Math.sqrt(LEAST_VARIANCE + sds[i] / guide.length));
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

  /** With as many values, from one on, as there are weights. */
  static double dot(double[] weights, double[] values, int start) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[start + i];
    }
    return sum;
  }
}
