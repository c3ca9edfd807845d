package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * An M-mode averaged in blocks of pixels, which calms the speckle and speeds the search.
 *
 * @param group the strip's columns in one of its own
 * @param bin the strip's rows in one of its own
 */
record CoarseEchoes(int[][] columns, int group, int bin, double stepS) {
  static final int NO_EDGE = 128;

  /** A rise of this many grey levels is well above speckle, and counts half. */
  private static final int PLAIN_RISE = 50;

  private static final int FEWEST_COLUMNS = 8;
  private static final int PROFILED_COLUMNS = 400;

  /** Scanners fit the depth to the artery, and show a thin wall about this many times thinner. */
  private static final float ECHOES_IN_DEPTH = 90;

  /** The darkest pixels but for this share are black: scans and video raise it. */
  private static final double BLACK_SHARE = 0.03;

  static CoarseEchoes of(Echoes echoes, double secondsPerColumn, double wantedStepS, int bin) {
    int group =
        (int)
            Math.max(
                1,
                Math.min(
                    echoes.columns() / FEWEST_COLUMNS, Math.round(wantedStepS / secondsPerColumn)));
    int[][] columns = new int[echoes.columns() / group][echoes.rows() / bin];
    int[] sums = new int[echoes.rows()];
    int[] counts = new int[256];
    for (int c = 0; c < columns.length; c++) {
      Arrays.fill(sums, 0);
      for (int part = 0; part < group; part++) {
        add(echoes.column(c * group + part), sums);
      }
      int[] column = columns[c];
      for (int row = 0; row < column.length; row++) {
        int sum = 0;
        for (int part = 0; part < bin; part++) {
          sum += sums[row * bin + part];
        }
        column[row] = sum / (group * bin);
        counts[column[row]]++;
      }
    }
    int black = Echoes.quantile(counts, BLACK_SHARE);
    for (int[] column : columns) {
      for (int row = 0; row < column.length; row++) {
        column[row] = Math.max(0, column[row] - black);
      }
    }
    return new CoarseEchoes(columns, group, bin, group * secondsPerColumn);
  }

  private static void add(int[] column, int[] sums) {
    for (int row = 0; row < sums.length; row++) {
      sums[row] += column[row];
    }
  }

  /**
   * The downward rise in brightness over an echo at each place, about {@link #NO_EDGE}. It levels
   * off, so that a bright edge counts for little more than a plain one.
   */
  CoarseEchoes edges() {
    int half = echoRows() / 2;
    int[][] edges = new int[size()][rows()];
    for (int c = 0; c < edges.length; c++) {
      int[] column = columns[c];
      for (int row = half; row < column.length - half; row++) {
        int rise = column[row + half] - column[row - half];
        edges[c][row] = NO_EDGE + (NO_EDGE - 1) * rise / (Math.abs(rise) + PLAIN_RISE);
      }
      Arrays.fill(edges[c], 0, half, NO_EDGE);
      Arrays.fill(edges[c], column.length - half, column.length, NO_EDGE);
    }
    return new CoarseEchoes(edges, group, bin, stepS);
  }

  int size() {
    return columns.length;
  }

  int rows() {
    return columns[0].length;
  }

  /** About the thickness of a thin wall's echo. */
  int echoRows() {
    return Math.max(bin == 1 ? 3 : 2, Math.round(rows() / ECHOES_IN_DEPTH));
  }

  /** The brightness, held level beyond the top and bottom. */
  int at(int column, int row) {
    return columns[column][Math.max(0, Math.min(rows() - 1, row))];
  }

  double between(int column, double row) {
    int above = (int) Math.floor(row);
    int level = at(column, above);
    return level + (row - above) * (at(column, above + 1) - level);
  }

  /** A quantile of the brightness along a path, for each of some rows from it, downward. */
  double[] profile(double[] path, int firstOffset, int rows, double share) {
    double[] profile = new double[rows];
    int[] counts = new int[256];
    int stride = Math.max(1, path.length / PROFILED_COLUMNS);
    for (int i = 0; i < rows; i++) {
      Arrays.fill(counts, 0);
      for (int c = 0; c < path.length; c += stride) {
        counts[(int) between(c, path[c] + firstOffset + i)]++;
      }
      profile[i] = Echoes.quantile(counts, share);
    }
    return profile;
  }

  double timeS(int column) {
    return (column + 0.5 - 0.5 / group) * stepS;
  }

  /** The fractional column of a time. */
  double columnAt(double timeS) {
    return timeS / stepS - 0.5 + 0.5 / group;
  }

  /** A path on this image, in the strip's own columns and rows. */
  double[] toStrip(double[] path, int stripColumns) {
    double[] fine = new double[stripColumns];
    Arrays.setAll(
        fine, c -> (Numbers.interpolate(path, (c + 0.5) / group - 0.5) + 0.5) * bin - 0.5);
    return fine;
  }

  /** The reverse of {@link #toStrip}. */
  double[] fromStrip(double[] finePath) {
    double[] path = new double[size()];
    Arrays.setAll(
        path, c -> (Numbers.interpolate(finePath, (c + 0.5) * group - 0.5) + 0.5) / bin - 0.5);
    return path;
  }

  /** The whole rows of this image that a band of the strip touches. */
  Band fromStrip(Band band) {
    return new Band(
        Math.min(rows() - 1, Math.floor(band.top() / bin)),
        Math.min(rows() - 1, Math.floor(band.bottom() / bin)));
  }
}
