package org.pwv.core.ultrasound.mmode.spaces;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * An M-mode averaged in blocks of pixels, which calms the speckle and speeds the search.
 *
 * @param group the strip's columns in one of its own
 * @param bin the strip's rows in one of its own
 * @param gain what the strip's grey levels were multiplied by
 */
public record CoarseEchoes(int[][] columns, int group, double bin, double stepS, double gain) {
  public static final int NO_EDGE = 128;

  /** Every strip is searched at this height, at which a thin wall's echo is two rows thick. */
  public static final int SURVEY_ROWS = 180;

  /** A rise of this many grey levels is well above speckle, and counts half. */
  private static final int PLAIN_RISE = 50;

  private static final int WHITE = 255;

  /** The edge of each rise, from that of white to black. */
  private static final int[] EDGES =
      IntStream.rangeClosed(-WHITE, WHITE)
          .map(rise -> NO_EDGE + (NO_EDGE - 1) * rise / (Math.abs(rise) + PLAIN_RISE))
          .toArray();

  private static final int FEWEST_COLUMNS = 8;
  private static final int PROFILED_COLUMNS = 400;

  /** Scanners fit the depth to the artery, and show a thin wall about this many times thinner. */
  private static final float ECHOES_IN_DEPTH = 90;

  /** The darkest pixels but for this share are black: scans and video raise it. */
  private static final double BLACK_SHARE = 0.03;

  /** Walls are among the brightest pixels but for this share, and labels are fewer. */
  private static final double WALL_SHARE = 0.96;

  /** Where those lie at a good gain. */
  private static final double WALL_LEVEL = 180;

  /** A picture that would need more holds only noise. */
  private static final double MOST_GAIN = 3;

  public static CoarseEchoes of(
      Echoes echoes, double secondsPerColumn, double wantedStepS, int rows) {
    int group =
        (int)
            Math.max(
                1,
                Math.min(
                    echoes.columns() / FEWEST_COLUMNS, Math.round(wantedStepS / secondsPerColumn)));
    int[][] columns = new int[echoes.columns() / group][];
    int[] sums = new int[echoes.rows()];
    int[] counts = new int[256];
    for (int c = 0; c < columns.length; c++) {
      Arrays.fill(sums, 0);
      for (int part = 0; part < group; part++) {
        add(echoes.column(c * group + part), sums);
      }
      columns[c] = resampled(sums, rows, group);
      for (int level : columns[c]) {
        counts[level]++;
      }
    }
    // Neither the scanner's gain nor a print's contrast may matter.
    int black = Echoes.quantile(counts, BLACK_SHARE);
    int range = Math.max(1, Echoes.quantile(counts, WALL_SHARE) - black);
    double gain = Math.max(1, Math.min(MOST_GAIN, WALL_LEVEL / range));
    int[] stretched = new int[counts.length];
    Arrays.setAll(stretched, level -> (int) Math.max(0, Math.min(WHITE, gain * (level - black))));
    for (int[] column : columns) {
      for (int row = 0; row < column.length; row++) {
        column[row] = stretched[column[row]];
      }
    }
    return new CoarseEchoes(
        columns, group, (double) echoes.rows() / rows, group * secondsPerColumn, gain);
  }

  /** Each new row is the mean of the rows that it covers, or lies between two if it is thinner. */
  private static int[] resampled(int[] sums, int rows, int divisor) {
    int[] levels = new int[rows];
    if (rows == sums.length) {
      for (int row = 0; row < rows; row++) {
        levels[row] = sums[row] / divisor;
      }
      return levels;
    }
    int[] totals = new int[sums.length + 2];
    for (int row = 0; row < sums.length; row++) {
      totals[row + 1] = totals[row] + sums[row];
    }
    double bin = (double) sums.length / rows;
    double span = Math.max(1, bin);
    for (int row = 0; row < rows; row++) {
      double from = Math.max(0, Math.min(sums.length - span, (row + 0.5) * bin - span / 2));
      levels[row] = (int) ((total(totals, from + span) - total(totals, from)) / (span * divisor));
    }
    return levels;
  }

  private static double total(int[] totals, double row) {
    int above = (int) row;
    return totals[above] + (row - above) * (totals[above + 1] - totals[above]);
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
  public CoarseEchoes edges() {
    int half = echoRows() / 2;
    int[][] edges = new int[size()][rows()];
    for (int c = 0; c < edges.length; c++) {
      int[] column = columns[c];
      int[] edge = edges[c];
      for (int row = half; row < column.length - half; row++) {
        edge[row] = EDGES[column[row + half] - column[row - half] + WHITE];
      }
      Arrays.fill(edges[c], 0, half, NO_EDGE);
      Arrays.fill(edges[c], column.length - half, column.length, NO_EDGE);
    }
    return new CoarseEchoes(edges, group, bin, stepS, gain);
  }

  public int size() {
    return columns.length;
  }

  public int rows() {
    return columns[0].length;
  }

  /** About the thickness of a thin wall's echo. */
  public int echoRows() {
    return Math.max(rows() == SURVEY_ROWS ? 2 : 3, Math.round(rows() / ECHOES_IN_DEPTH));
  }

  /** The brightness, held level beyond the top and bottom. */
  public int at(int column, int row) {
    return columns[column][Math.max(0, Math.min(rows() - 1, row))];
  }

  public double between(int column, double row) {
    int above = (int) Math.floor(row);
    int level = at(column, above);
    return level + (row - above) * (at(column, above + 1) - level);
  }

  /** A quantile of the brightness along a path, for each of some rows from it, downward. */
  public double[] profile(double[] path, int firstOffset, int rows, double share) {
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

  public double timeS(int column) {
    return (column + 0.5 - 0.5 / group) * stepS;
  }

  /** The fractional column of a time. */
  public double columnAt(double timeS) {
    return timeS / stepS - 0.5 + 0.5 / group;
  }

  /** A path on this image, in the strip's own columns and rows. */
  public double[] toStrip(double[] path, int stripColumns) {
    double[] fine = new double[stripColumns];
    Arrays.setAll(
        fine, c -> (Numbers.interpolate(path, (c + 0.5) / group - 0.5) + 0.5) * bin - 0.5);
    return fine;
  }

  /** The reverse of {@link #toStrip}. */
  public double[] fromStrip(double[] finePath) {
    double[] path = new double[size()];
    Arrays.setAll(
        path, c -> (Numbers.interpolate(finePath, (c + 0.5) * group - 0.5) + 0.5) / bin - 0.5);
    return path;
  }

  /** The whole rows of this image that a band of the strip touches. */
  public Band fromStrip(Band band) {
    return new Band(
        Math.min(rows() - 1, Math.floor(band.top() / bin)),
        Math.min(rows() - 1, Math.floor(band.bottom() / bin)));
  }
}
