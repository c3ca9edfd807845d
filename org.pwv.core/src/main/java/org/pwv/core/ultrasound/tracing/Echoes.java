package org.pwv.core.ultrasound.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.ecg.ScreenEcg;

/**
 * The brightness of a strip's data, column by column, with what was drawn on it painted out. Rows
 * count from the top of the data.
 */
public final class Echoes {
  private static final int LEAST_SIZE_PX = 24;
  private static final int SURVEYED_COLUMNS = 1000;
  private static final int LEVELS = 256;
  private static final int COLUMNS_AT_ONCE = 208;

  /** Anything drawn that is thicker than this both ways is colour flow, and so blood. */
  public static final int THICKEST_MARK_PX = 7;

  private static final int THICKEST_RULE_PX = 3;
  private static final int LEAST_RULE_CONTRAST = 25;
  private static final double EVEN_WITHIN = 1.12;

  private final int[][] brightness;
  private final boolean[][] hidden;
  private final List<Stretch> rules = new ArrayList<>();

  private Echoes(int columns, int rows) {
    brightness = new int[columns][rows];
    hidden = new boolean[columns][rows];
  }

  public static Echoes of(Strip strip, List<Artefact> artefacts) throws UnmeasurableException {
    int rows = strip.dataBottom() - strip.dataTop();
    if (Math.min(rows, strip.pixels().width()) < LEAST_SIZE_PX) {
      throw UnmeasurableException.because(
          RecordingCode.STRIP_TOO_SMALL,
          "the strip is only %d by %d pixels; export it at full size",
          strip.pixels().width(),
          rows);
    }
    var echoes = new Echoes(strip.pixels().width(), rows);
    echoes.read(strip, Tint.of(strip));
    echoes.findRules(strip.mode() == Mode.M_MODE);
    echoes.hide(ScreenEcg.strokesOn(strip), strip.dataTop());
    echoes.paintOut();
    artefacts.forEach(artefact -> echoes.erase(artefact, strip));
    return echoes;
  }

  public int columns() {
    return brightness.length;
  }

  public int rows() {
    return brightness[0].length;
  }

  /** A column from 0 to 255, shared and not to be written to. */
  public int[] column(int column) {
    return brightness[column];
  }

  /** Whether the brightness here was made up, because something covers the data. */
  public boolean isHidden(int column, int row) {
    return row >= 0 && row < rows() && hidden[column][row];
  }

  /** The same for each row of a column, shared and not to be written to. */
  public boolean[] hidden(int column) {
    return hidden[column];
  }

  /** The runs of a column's rows that are hidden. */
  public List<Stretch> marks(int column) {
    return Stretch.whereTrue(hidden[column]);
  }

  /** The rows of each thin line that runs the length of the strip, such as a Doppler baseline. */
  public List<Stretch> rules() {
    return rules;
  }

  /** For each row, the brightness below which a share of the columns lie. */
  public static double[] rowQuantiles(int[][] columns, double share) {
    return quantiles(rowHistograms(columns), share);
  }

  private static int[][] rowHistograms(int[][] columns) {
    int stride = Math.max(1, columns.length / SURVEYED_COLUMNS);
    int[][] counts = new int[columns[0].length][LEVELS];
    for (int column = 0; column < columns.length; column += stride) {
      count(columns[column], counts);
    }
    return counts;
  }

  private static double[] quantiles(int[][] histograms, double share) {
    return Arrays.stream(histograms).mapToDouble(ofRow -> quantile(ofRow, share)).toArray();
  }

  private static void count(int[] column, int[][] counts) {
    for (int row = 0; row < counts.length; row++) {
      counts[row][column[row]]++;
    }
  }

  public double[] rowQuantiles(double share) {
    return rowQuantiles(brightness, share);
  }

  public static int quantile(int[] histogram, double share) {
    int total = 0;
    for (int count : histogram) {
      total += count;
    }
    double remaining = share * total;
    int level = 0;
    while (level < histogram.length - 1 && remaining > histogram[level]) {
      remaining -= histogram[level++];
    }
    return level;
  }

  /** A narrow copy keeps the pixels of a column in the processor's cache. */
  private void read(Strip strip, Tint tint) {
    int[] part = new int[rows() * COLUMNS_AT_ONCE];
    for (int left = 0; left < columns(); left += COLUMNS_AT_ONCE) {
      int count = Math.min(COLUMNS_AT_ONCE, columns() - left);
      for (int row = 0; row < rows(); row++) {
        int start = (strip.dataTop() + row) * columns() + left;
        System.arraycopy(strip.pixels().rgb(), start, part, row * COLUMNS_AT_ONCE, count);
      }
      for (int x = 0; x < count; x++) {
        readColumn(part, x, tint, brightness[left + x], hidden[left + x]);
      }
    }
  }

  private static void readColumn(int[] part, int x, Tint tint, int[] values, boolean[] covered) {
    for (int row = 0; row < values.length; row++) {
      int pixel = part[row * COLUMNS_AT_ONCE + x];
      if (Chroma.isGrey(pixel)) {
        values[row] = Raster.blue(pixel);
      } else {
        values[row] = Raster.luma(pixel);
        covered[row] = !tint.allows(pixel);
      }
    }
  }

  /** On an M-mode a still, thin wall looks much the same, but for its speckle. */
  private void findRules(boolean mustBeEven) {
    int[][] histograms = rowHistograms(brightness);
    double[] bright = quantiles(histograms, 0.8);
    double[] dim = quantiles(histograms, 0.2);
    int last = rows() - 1;
    rules.addAll(
        Stretch.where(
            rows(),
            row -> {
              double above = dim[Math.max(0, row - THICKEST_RULE_PX)];
              double below = dim[Math.min(last, row + THICKEST_RULE_PX)];
              double beside = Math.max(row == 0 ? 0 : above, row == last ? 0 : below);
              return dim[row] > 1.3 * beside + LEAST_RULE_CONTRAST
                  && (!mustBeEven || (bright[row] < EVEN_WITHIN * dim[row] && isSharp(dim, row)));
            }));
    for (Stretch rule : rules) {
      Arrays.stream(hidden).forEach(column -> Arrays.fill(column, rule.from(), rule.to(), true));
    }
  }

  private static boolean isSharp(double[] profile, int row) {
    return Math.max(Numbers.interpolate(profile, row - 2), Numbers.interpolate(profile, row + 2))
        < 0.6 * profile[row];
  }

  private void hide(Stretch[] strokes, int dataTop) {
    for (int column = 0; column < strokes.length; column++) {
      Stretch stroke = strokes[column];
      int end = stroke.size() == 0 ? 0 : Math.min(rows(), stroke.to() + 1 - dataTop);
      for (int row = Math.max(0, stroke.from() - 1 - dataTop); row < end; row++) {
        hidden[column][row] = true;
      }
    }
  }

  private void paintOut() {
    for (int column = 0; column < columns(); column++) {
      int[] values = brightness[column];
      for (Stretch mark : marks(column)) {
        int above = mark.from() > 0 ? values[mark.from() - 1] : 0;
        int below = mark.to() < rows() ? values[mark.to()] : 0;
        for (int row = mark.from(); row < mark.to(); row++) {
          values[row] =
              mark.size() <= THICKEST_MARK_PX
                  ? above + (below - above) * (row - mark.from() + 1) / (mark.size() + 1)
                  : Math.min(nearestShown(column, row, -1), nearestShown(column, row, 1));
        }
      }
    }
  }

  private int nearestShown(int column, int row, int direction) {
    for (int step = 1; step <= THICKEST_MARK_PX; step++) {
      int other = column + direction * step;
      if (other >= 0 && other < columns() && !hidden[other][row]) {
        return brightness[other][row];
      }
    }
    return 0;
  }

  private void erase(Artefact artefact, Strip strip) {
    int from = (int) Math.max(0, Math.ceil(artefact.startS() / strip.secondsPerColumn()));
    double to = Math.min(columns() - 1, artefact.endS() / strip.secondsPerColumn());
    for (int column = from; column <= to; column++) {
      for (int row = 0; row < rows(); row++) {
        if (artefact.rows().holds(strip.dataTop() + row)) {
          brightness[column][row] = 0;
          hidden[column][row] = true;
        }
      }
    }
  }
}
