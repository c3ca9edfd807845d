package org.pwv.core.ultrasound.spectrogram;

import java.util.Arrays;
import org.pwv.core.signal.Stretch;

/** Finds the opaque grey boxes on which a scanner writes its readings over the strip. */
final class MenuPanels {
  /** A panel is level, to within rounding, over a patch larger than any speckle or line. */
  private static final int PANEL_COLUMNS = 32;

  private static final int PANEL_ROWS = 6;
  private static final int PANEL_ROUNDING = 1;

  /** A darker level patch is the background, and a brighter one is saturated flow. */
  private static final int PANEL_OVER_BACKGROUND = 15;

  private static final int BRIGHTEST_PANEL = 150;

  /** Between letters, and with compression's ringing, a third of a column keeps near that level. */
  private static final double LEAST_BARE_SHARE = 0.33;

  private static final int RINGING = 5;

  private final int[][] columns;
  private final Stretch[] panels;
  private final int[] levels;

  private MenuPanels(int[][] columns) {
    this.columns = columns;
    panels = new Stretch[columns.length];
    levels = new int[columns.length];
    Arrays.fill(panels, new Stretch(0, 0));
  }

  /** The rows of each column that a panel covers. */
  static Stretch[] find(int[][] columns, int background) {
    var search = new MenuPanels(columns);
    search.markLevelPatches(background + PANEL_OVER_BACKGROUND);
    for (int c = 1; c < columns.length; c++) {
      search.spread(c - 1, c);
    }
    for (int c = columns.length - 2; c >= 0; c--) {
      search.spread(c + 1, c);
    }
    return search.panels;
  }

  private void markLevelPatches(int darkest) {
    for (int c = 0; c < columns.length; c += PANEL_COLUMNS / 2) {
      for (int row = 0; row + PANEL_ROWS <= columns[c].length; row++) {
        int level = columns[c][row];
        if (level >= darkest && level <= BRIGHTEST_PANEL && isLevel(columns[c], row, level)) {
          Stretch run = levelRun(c, row);
          for (int x = run.from(); run.size() >= PANEL_COLUMNS && x < run.to(); x++) {
            cover(x, new Stretch(row, row + PANEL_ROWS), level);
          }
        }
      }
    }
  }

  /** Lettering breaks a panel up, so it runs on into each column that is bare enough of it. */
  private void spread(int from, int to) {
    Stretch rows = panels[from];
    int bare = 0;
    for (int row = rows.from(); row < rows.to(); row++) {
      bare += Math.abs(columns[to][row] - levels[from]) <= RINGING ? 1 : 0;
    }
    if (rows.size() > PANEL_ROWS && bare > LEAST_BARE_SHARE * rows.size()) {
      cover(to, rows, levels[from]);
    }
  }

  private void cover(int column, Stretch rows, int level) {
    Stretch old = panels[column].size() == 0 ? rows : panels[column];
    panels[column] = new Stretch(Math.min(old.from(), rows.from()), Math.max(old.to(), rows.to()));
    levels[column] = level;
  }

  private Stretch levelRun(int column, int row) {
    int level = columns[column][row];
    int from = column;
    while (from > Math.max(0, column - PANEL_COLUMNS) && isLevel(columns[from - 1], row, level)) {
      from--;
    }
    int to = column + 1;
    while (to < Math.min(columns.length, column + PANEL_COLUMNS)
        && isLevel(columns[to], row, level)) {
      to++;
    }
    return new Stretch(from, to);
  }

  private static boolean isLevel(int[] column, int firstRow, int level) {
    for (int row = firstRow; row < firstRow + PANEL_ROWS; row++) {
      if (Math.abs(column[row] - level) > PANEL_ROUNDING) {
        return false;
      }
    }
    return true;
  }
}
