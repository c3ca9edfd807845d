package org.pwv.core.ultrasound.spectrogram;

import java.util.Arrays;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.ecg.ScreenEcg;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * A scanner's own trace hides the flow's edge, and has a dark outline from which it would be
 * painted out too dark. Painted from beyond the outline, the edge lies in the trace's middle.
 */
final class ScannerTraces {
  /** A stroke with the spread of its colour in a JPEG, and its outline on each side. */
  private static final int THICKEST_TRACE_PX = 12;

  private static final int OUTLINE_ROWS = 2;

  /** Less, since the flank of a hollow pulse is only a few columns wide. */
  private static final int OUTLINE_COLUMNS = 1;

  private static final int LINE_SAMPLES = 31;

  /** Diastole takes more of the time than this, and no peak does. */
  private static final double RESTING_SHARE = 0.4;

  private final Echoes echoes;
  private final int[][] columns;
  private final boolean[] isLevelRow;

  private ScannerTraces(Echoes echoes) {
    this.echoes = echoes;
    columns = new int[echoes.columns()][];
    Arrays.setAll(columns, echoes::column);
    isLevelRow = new boolean[echoes.rows()];
    for (int row = 0; row < isLevelRow.length; row++) {
      isLevelRow[row] = isLevelLine(row);
    }
  }

  /** The columns without traces. Those that had none are shared, and not to be written to. */
  static int[][] paintOut(Echoes echoes, Strip strip) {
    var traces = new ScannerTraces(echoes);
    Stretch[] ecg = ScreenEcg.strokesOn(strip);
    for (int column = 0; column < echoes.columns(); column++) {
      boolean isShown = column < ecg.length && ecg[column].size() > 0;
      traces.paintMarks(column, isShown ? ecg[column].from() - strip.dataTop() : -1);
    }
    return traces.columns;
  }

  /** A thick ECG is level too, and left dark it would cut the peaks that it crosses. */
  private void paintMarks(int column, int ecgRow) {
    for (Stretch mark : echoes.marks(column)) {
      if (mark.size() > THICKEST_TRACE_PX) {
        for (int row = mark.from(); row < mark.to(); row++) {
          paintAcross(column, row);
        }
      } else if ((mark.size() > Echoes.THICKEST_MARK_PX
              && ecgRow >= mark.from()
              && ecgRow < mark.to())
          || !isLevelRow[(mark.from() + mark.to()) / 2]) {
        paintDown(column, mark);
      }
    }
  }

  private void paintDown(int column, Stretch mark) {
    int above = mark.from() - 1 - OUTLINE_ROWS;
    int below = mark.to() + OUTLINE_ROWS;
    if (above >= 0 && below < echoes.rows()) {
      int[] shown = echoes.column(column);
      for (int row = above + 1; row < below; row++) {
        set(
            column,
            row,
            shown[above] + (shown[below] - shown[above]) * (row - above) / (below - above));
      }
    }
  }

  /** On an upstroke the trace stands upright, and a dark one would make the flow late. */
  private void paintAcross(int column, int row) {
    int left = firstShown(column, row, -1) - OUTLINE_COLUMNS;
    int right = firstShown(column, row, 1) + OUTLINE_COLUMNS;
    if (left >= 0 && right < columns.length && right - left <= THICKEST_TRACE_PX) {
      int before = echoes.column(left)[row];
      int after = echoes.column(right)[row];
      for (int c = left + 1; c < right; c++) {
        set(c, row, before + (after - before) * (c - left) / (right - left));
      }
    }
  }

  private int firstShown(int column, int row, int step) {
    int c = column;
    while (c >= 0
        && c < columns.length
        && Math.abs(c - column) < THICKEST_TRACE_PX
        && echoes.isHidden(c, row)) {
      c += step;
    }
    return c;
  }

  private void set(int column, int row, int brightness) {
    if (columns[column] == echoes.column(column)) {
      columns[column] = columns[column].clone();
    }
    columns[column][row] = brightness;
  }

  /**
   * The baseline is left as it is, since the slowest flow lies close beside it. So is a trace at
   * rest on it, which would otherwise fill the wall filter's gap.
   */
  private boolean isLevelLine(int row) {
    int hidden = 0;
    for (int i = 0; i < LINE_SAMPLES; i++) {
      int column = i * columns.length / LINE_SAMPLES;
      hidden +=
          echoes.isHidden(column, row - 1)
                  || echoes.isHidden(column, row)
                  || echoes.isHidden(column, row + 1)
              ? 1
              : 0;
    }
    return hidden > RESTING_SHARE * LINE_SAMPLES;
  }
}
