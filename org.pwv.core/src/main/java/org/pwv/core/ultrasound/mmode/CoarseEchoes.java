package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.BestPath;
import org.pwv.core.ultrasound.tracing.Echoes;

/** An M-mode with its columns averaged in groups, which calms the speckle and speeds the search. */
record CoarseEchoes(int[][] columns, int group, double stepS) {
  /** A fast wall crosses the height of a strip in about this time. */
  private static final double CROSSING_S = 0.6;

  static CoarseEchoes of(Echoes echoes, double secondsPerColumn, double wantedStepS) {
    int group =
        (int)
            Math.max(1, Math.min(echoes.columns() / 8, Math.round(wantedStepS / secondsPerColumn)));
    int[][] columns = new int[echoes.columns() / group][echoes.rows()];
    for (int c = 0; c < columns.length; c++) {
      int[] sum = columns[c];
      for (int part = 0; part < group; part++) {
        int[] fine = echoes.column(c * group + part);
        for (int row = 0; row < sum.length; row++) {
          sum[row] += fine[row];
        }
      }
      for (int row = 0; row < sum.length; row++) {
        sum[row] /= group;
      }
    }
    return new CoarseEchoes(columns, group, group * secondsPerColumn);
  }

  int size() {
    return columns.length;
  }

  int rows() {
    return columns[0].length;
  }

  /** About the thickness of a thin wall's echo. Scanners fit the depth to the artery. */
  int echoRows() {
    return Math.max(3, Math.round(rows() / 90f));
  }

  /** The brightness, held level beyond the top and bottom. */
  int at(int column, int row) {
    return columns[column][Math.max(0, Math.min(rows() - 1, row))];
  }

  /** The best path, on which moving at the greatest speed costs {@code fullSpeedCost} a column. */
  int[] bestPath(int[][] gains, double fullSpeedCost) {
    double fullStep = rows() * stepS / CROSSING_S;
    return BestPath.gliding(
        gains,
        fullSpeedCost / (fullStep * fullStep),
        (int) Math.min(gains[0].length - 1, Math.ceil(fullStep)));
  }

  /** A path of this image at each of the strip's own columns. */
  double[] refine(int[] path, int fineColumns) {
    double[] rows = Arrays.stream(path).asDoubleStream().toArray();
    double[] fine = new double[fineColumns];
    Arrays.setAll(fine, c -> Numbers.interpolate(rows, (c + 0.5) / group - 0.5));
    return fine;
  }

  /** The reverse of {@link #refine}. */
  int[] coarsen(double[] finePath) {
    int[] path = new int[size()];
    Arrays.setAll(
        path, c -> (int) Math.round(Numbers.interpolate(finePath, (c + 0.5) * group - 0.5)));
    return path;
  }
}
