package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.BitSet;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * Paints out white letters and callipers, which would otherwise raise the peak that they label. A
 * letter is small, bright and open, and sharp on every side; a grain of flow fades into others.
 */
final class Lettering {
  /** In grey levels: about half-way up the blurred side of a white stroke, and its dimmest core. */
  private static final int INK = 130;

  private static final int DIMMEST_CORE = 175;

  /** Smaller marks go with the speckle. */
  private static final int LEAST_ROWS = 6;

  private static final int LEAST_COLUMNS = 5;

  /** Letters are lower than this part of the strip, or than so many rows. */
  private static final int LETTERS_A_STRIP = 12;

  private static final int TALLEST_IN_SMALL_STRIP = 14;

  /** Bold letters that run together fill under this share of their box. */
  private static final double MOST_FILLED = 0.72;

  /** Beyond a stroke's blur, most of the ground has under this share of the stroke's light. */
  private static final int BLUR_PX = 2;

  private static final double BRIGHTEST_GROUND = 0.35;
  private static final double MOST_OF_GROUND = 0.75;

  /** A stroke is thinner than this. */
  private static final int STROKE_PX = 4;

  private final int[][] shown;
  private final int[][] painted;
  private final int rows;
  private final int tallest;
  private final BitSet seen = new BitSet();
  private int[] mark = new int[256];

  private Lettering(int[][] columns) {
    shown = columns;
    painted = columns.clone();
    rows = columns[0].length;
    tallest = Math.max(TALLEST_IN_SMALL_STRIP, rows / LETTERS_A_STRIP);
  }

  /** The columns without letters. Those that had none are shared, and not to be written to. */
  static int[][] paintOut(int[][] columns) {
    var search = new Lettering(columns);
    // Every letter has a level stroke or a bend that is wider than this step.
    for (int column = 0; column < columns.length; column += 2) {
      search.searchColumn(column);
    }
    return search.painted;
  }

  private void searchColumn(int column) {
    int[] values = shown[column];
    for (int row = STROKE_PX; row < rows - STROKE_PX; row++) {
      if (values[row] >= DIMMEST_CORE
          && Math.max(values[row - STROKE_PX], values[row + STROKE_PX])
              < BRIGHTEST_GROUND * values[row]
          && !seen.get(column * rows + row)) {
        int size = flood(column * rows + row);
        if (isShapedLikeLetters(size)) {
          paintIfSharp(size);
        }
      }
    }
  }

  private int flood(int seed) {
    int size = 0;
    mark[size++] = seed;
    seen.set(seed);
    for (int next = 0; next < size; next++) {
      int column = mark[next] / rows;
      int row = mark[next] % rows;
      mark = size + 8 > mark.length ? Arrays.copyOf(mark, 2 * mark.length) : mark;
      for (int c = Math.max(0, column - 1); c < Math.min(shown.length, column + 2); c++) {
        for (int r = Math.max(0, row - 1); r < Math.min(rows, row + 2); r++) {
          if (shown[c][r] >= INK && !seen.get(c * rows + r)) {
            seen.set(c * rows + r);
            mark[size++] = c * rows + r;
          }
        }
      }
    }
    return size;
  }

  private boolean isShapedLikeLetters(int size) {
    var down = Arrays.stream(mark, 0, size).map(at -> at % rows).summaryStatistics();
    var across = Arrays.stream(mark, 0, size).map(at -> at / rows).summaryStatistics();
    int height = down.getMax() - down.getMin() + 1;
    int width = across.getMax() - across.getMin() + 1;
    return height >= LEAST_ROWS
        && height <= tallest
        && width >= LEAST_COLUMNS
        && width <= 4 * tallest
        && size < MOST_FILLED * width * height;
  }

  private void paintIfSharp(int size) {
    int[] own = new int[256];
    int[] ground = new int[256];
    for (int i = 0; i < size; i++) {
      int column = mark[i] / rows;
      int row = mark[i] % rows;
      own[shown[column][row]]++;
      countGround(column, row, 1, 0, ground);
      countGround(column, row, -1, 0, ground);
      countGround(column, row, 0, 1, ground);
      countGround(column, row, 0, -1, ground);
    }
    int core = Echoes.quantile(own, MOST_OF_GROUND);
    if (core >= DIMMEST_CORE && Echoes.quantile(ground, MOST_OF_GROUND) < BRIGHTEST_GROUND * core) {
      int level = Echoes.quantile(ground, 0.5);
      for (int i = 0; i < size; i++) {
        paintAround(mark[i] / rows, mark[i] % rows, level);
      }
    }
  }

  /** Counts the ground beyond a pixel at the mark's border, unless another stroke lies there. */
  private void countGround(int column, int row, int right, int down, int[] ground) {
    int beyond = at(column + BLUR_PX * right, row + BLUR_PX * down);
    if (at(column + right, row + down) < INK && beyond < INK) {
      ground[beyond]++;
    }
  }

  private int at(int column, int row) {
    return column < 0 || column >= shown.length || row < 0 || row >= rows ? 0 : shown[column][row];
  }

  private void paintAround(int column, int row, int level) {
    for (int c = Math.max(0, column - 1); c < Math.min(shown.length, column + 2); c++) {
      painted[c] = painted[c] == shown[c] ? shown[c].clone() : painted[c];
      Arrays.fill(painted[c], Math.max(0, row - 1), Math.min(rows, row + 2), level);
    }
  }
}
