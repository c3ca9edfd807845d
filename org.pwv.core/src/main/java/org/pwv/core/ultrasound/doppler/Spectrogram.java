package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * The brightness of a Doppler strip, light on dark, with the scanner's menu panels taken off. Rows
 * count from the top of the data.
 *
 * @param panels the rows of each column that a panel covers
 * @param isOnWhite whether the strip itself is dark on light
 */
record Spectrogram(int[][] columns, Stretch[] panels, boolean isOnWhite) {
  /** Only a print on white has most of its rows this bright for most of the time. */
  private static final double PAPER_WHITE = 200;

  /** A pen's stroke with the spread of its colour in a JPEG, and its outline on each side. */
  private static final int THICKEST_TRACE_ROWS = 12;

  private static final int OUTLINE_ROWS = 2;
  private static final int LINE_SAMPLES = 16;

  static Spectrogram of(Echoes echoes) {
    int[][] columns = new int[echoes.columns()][];
    Arrays.setAll(columns, c -> withoutOutlines(echoes, c));
    double[] usual = Echoes.rowQuantiles(columns, 0.5);
    double background = Numbers.quantile(usual, 0.2);
    boolean isOnWhite =
        Numbers.median(usual) > PAPER_WHITE
            && Math.min(usual[0], usual[usual.length - 1]) > PAPER_WHITE;
    if (isOnWhite) {
      Arrays.setAll(columns, c -> Arrays.stream(columns[c]).map(value -> 255 - value).toArray());
      background = 255 - Numbers.quantile(usual, 0.8);
    }
    Stretch[] panels = MenuPanels.find(columns, (int) background);
    for (int c = 0; c < columns.length; c++) {
      if (panels[c].size() > 0) {
        columns[c] = columns[c].clone();
        Arrays.fill(columns[c], panels[c].from(), panels[c].to(), (int) background);
      }
    }
    return new Spectrogram(columns, panels, isOnWhite);
  }

  int rows() {
    return columns[0].length;
  }

  /** Each row's mean brightness over the time in which no panel covers it. */
  double[] rowMeans() {
    int[] sums = new int[rows()];
    int[] counts = new int[rows()];
    int stride = 1 + columns.length / 2000;
    for (int c = 0; c < columns.length; c += stride) {
      for (int row = 0; row < sums.length; row++) {
        if (row < panels[c].from() || row >= panels[c].to()) {
          sums[row] += columns[c][row];
          counts[row]++;
        }
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(row -> (double) sums[row] / Math.max(1, counts[row]))
        .toArray();
  }

  /**
   * A scanner's own trace hides the flow's edge, and has a dark outline from which it would be
   * painted out too dark. Painted from beyond the outline, the edge lies in the trace's middle.
   */
  private static int[] withoutOutlines(Echoes echoes, int column) {
    int[] shared = echoes.column(column);
    int[] values = shared;
    for (Stretch mark : echoes.marks(column)) {
      int above = mark.from() - 1 - OUTLINE_ROWS;
      int below = mark.to() + OUTLINE_ROWS;
      if (mark.size() <= THICKEST_TRACE_ROWS
          && above >= 0
          && below < shared.length
          && !isLevelLine(echoes, mark)) {
        values = values == shared ? shared.clone() : values;
        for (int row = above + 1; row < below; row++) {
          values[row] =
              shared[above] + (shared[below] - shared[above]) * (row - above) / (below - above);
        }
      }
    }
    return values;
  }

  /** The baseline is left as it is, since the slowest flow lies close beside it. */
  private static boolean isLevelLine(Echoes echoes, Stretch mark) {
    int row = (mark.from() + mark.to()) / 2;
    int hidden = 0;
    for (int i = 0; i < LINE_SAMPLES; i++) {
      hidden += echoes.isHidden(i * echoes.columns() / LINE_SAMPLES, row) ? 1 : 0;
    }
    return hidden > 0.75 * LINE_SAMPLES;
  }
}
