package org.pwv.core.ultrasound.spectrogram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.ecg.ScreenEcg;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * The brightness of a Doppler strip, light on dark, with the scanner's menu panels and lettering
 * taken off. Rows count from the top of the data.
 *
 * @param panels the rows of each column that a panel covers
 * @param rules the rows of each line that runs the length of the strip
 * @param ecgRow where a drawn ECG rests; NaN without one
 * @param isOnWhite whether the strip itself is dark on light
 */
public record Spectrogram(
    int[][] columns, Stretch[] panels, List<Stretch> rules, double ecgRow, boolean isOnWhite) {
  /** Only a print on white has most of its rows this bright for most of the time. */
  private static final double PAPER_WHITE = 200;

  /** On a strip of three beats or more, each part holds some of a pulse. */
  private static final int PARTS = 5;

  public static Spectrogram of(Echoes echoes, Strip strip) {
    int[][] columns = ScannerTraces.paintOut(echoes, strip);
    double[] usual = Echoes.rowQuantiles(columns, 0.5);
    double background = Numbers.quantile(usual, 0.2);
    boolean isOnWhite =
        Numbers.median(usual) > PAPER_WHITE
            && Math.min(usual[0], usual[usual.length - 1]) > PAPER_WHITE;
    if (isOnWhite) {
      Arrays.setAll(columns, c -> Arrays.stream(columns[c]).map(value -> 255 - value).toArray());
      background = 255 - Numbers.quantile(usual, 0.8);
    }
    return withoutPanels(BurnedInText.paintOut(columns), background, echoes, strip, isOnWhite);
  }

  /** With its text gone, a panel is level even in a JPEG. */
  private static Spectrogram withoutPanels(
      int[][] columns, double background, Echoes echoes, Strip strip, boolean isOnWhite) {
    Stretch[] panels = MenuPanels.find(columns, (int) background);
    for (int c = 0; c < columns.length; c++) {
      if (panels[c].size() > 0) {
        columns[c] = columns[c].clone();
        Arrays.fill(columns[c], panels[c].from(), panels[c].to(), (int) background);
      }
    }
    return new Spectrogram(columns, panels, echoes.rules(), ecgRow(strip), isOnWhite);
  }

  private static double ecgRow(Strip strip) {
    return Numbers.median(
            Arrays.stream(ScreenEcg.strokesOn(strip))
                .filter(stroke -> stroke.size() > 0)
                .mapToDouble(stroke -> (stroke.from() + stroke.to() - 1) / 2.0)
                .toArray())
        - strip.dataTop();
  }

  private static void add(int[] column, int[] sums) {
    for (int row = 0; row < sums.length; row++) {
      sums[row] += column[row];
    }
  }

  public int rows() {
    return columns[0].length;
  }

  /** Each row's mean brightness over the time in which no panel covers it. */
  public double[] rowMeans() {
    return rowMeans(0, columns.length, 0);
  }

  /** The same over the middle half, clear of the lists and panels at the sides of a screen. */
  public double[] middleRowMeans() {
    return rowMeans(columns.length / 4, 3 * columns.length / 4, 0);
  }

  /** The light that a row has in each part of the strip, as no sector, panel or list has. */
  double[] leastRowMeans() {
    double[] least = rowMeans();
    for (int part = 0; part < PARTS; part++) {
      double[] means =
          rowMeans(part * columns.length / PARTS, (part + 1) * columns.length / PARTS, Double.NaN);
      Arrays.setAll(least, row -> means[row] < least[row] ? means[row] : least[row]);
    }
    return least;
  }

  /** A row that a panel covers all along gets the last value. */
  private double[] rowMeans(int from, int to, double covered) {
    int[] sums = new int[rows()];
    int[] counts = new int[rows()];
    int stride = 1 + columns.length / 2000;
    Arrays.fill(counts, (to - from + stride - 1) / stride);
    for (int c = from; c < to; c += stride) {
      add(columns[c], sums);
      for (int row = panels[c].from(); row < panels[c].to(); row++) {
        sums[row] -= columns[c][row];
        counts[row]--;
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(row -> counts[row] == 0 ? covered : (double) sums[row] / counts[row])
        .toArray();
  }
}
