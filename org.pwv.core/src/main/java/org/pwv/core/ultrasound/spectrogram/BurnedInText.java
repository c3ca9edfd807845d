package org.pwv.core.ultrasound.spectrogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pwv.core.imaging.Box;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * Paints out white or grey letters and callipers, which would otherwise raise the peak that they
 * label. A letter is small, bright and made of strokes, and sharp on every side; a grain of flow
 * fades into others.
 */
final class BurnedInText {
  /** In grey levels: about half-way up the blurred side of a white stroke, and its dimmest core. */
  private static final int WHITE_INK = 130;

  private static final int DIMMEST_WHITE = 175;

  /** The same of grey readings. Flow is as bright, so these must stand in a row to count. */
  private static final int GREY_INK = 75;

  private static final int DIMMEST_GREY = 105;

  /** A word, or a letter with its neighbours, is this many times as long as it is tall. */
  private static final double SHORTEST_WORD = 2;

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

  /** Half a bold stroke is under this part of a letter's height. */
  private static final int STROKE_HALVES_A_LETTER = 5;

  /** Where strokes cross, this share of a letter lies deeper; in a low pulse, much more does. */
  private static final double MOST_DEEP = 0.15;

  /** A stroke is thinner than this. */
  private static final int STROKE_PX = 4;

  /** The pixels of one or more letters that run together, and the level of their ground. */
  private record Glyph(int[] pixels, Box box, int ground) {
    boolean isInLineWith(Glyph other) {
      int gap = Math.max(box.left() - other.box.right(), other.box.left() - box.right());
      return Math.abs(box.bottom() - other.box.bottom()) <= 1 && gap < 2 * box.height();
    }
  }

  private final int[][] shown;
  private final int ink;
  private final int dimmestCore;
  private final int rows;
  private final int tallest;
  private final BitSet seen = new BitSet();
  private final BitSet flow = new BitSet();
  private int[] mark = new int[256];

  private BurnedInText(int[][] columns, int ink, int dimmestCore) {
    shown = columns;
    this.ink = ink;
    this.dimmestCore = dimmestCore;
    rows = columns[0].length;
    tallest = Math.max(TALLEST_IN_SMALL_STRIP, rows / LETTERS_A_STRIP);
  }

  /** The columns without letters. Those that had none are shared, and not to be written to. */
  static int[][] paintOut(int[][] columns) {
    var white = new BurnedInText(columns, WHITE_INK, DIMMEST_WHITE);
    var grey = new BurnedInText(columns, GREY_INK, DIMMEST_GREY);
    var whiteGlyphs = new ArrayList<Glyph>();
    var greyGlyphs = new ArrayList<Glyph>();
    // Every letter has a level stroke or a bend that is wider than this step.
    for (int column = 0; column < columns.length; column += 2) {
      int[] values = columns[column];
      for (int row = STROKE_PX; row < values.length - STROKE_PX; row++) {
        if (values[row] >= DIMMEST_GREY
            && Math.max(values[row - STROKE_PX], values[row + STROKE_PX])
                < BRIGHTEST_GROUND * values[row]) {
          white.glyphAt(column, row).ifPresent(whiteGlyphs::add);
          grey.glyphAt(column, row).ifPresent(greyGlyphs::add);
        }
      }
    }
    int[][] painted = columns.clone();
    whiteGlyphs.forEach(glyph -> white.paint(glyph, painted));
    greyGlyphs.stream()
        .filter(glyph -> isInWord(glyph, greyGlyphs))
        .forEach(glyph -> grey.paint(glyph, painted));
    return painted;
  }

  private static boolean isInWord(Glyph glyph, List<Glyph> all) {
    return all.stream().filter(glyph::isInLineWith).mapToInt(other -> other.box.width()).sum()
        > SHORTEST_WORD * glyph.box.height();
  }

  private Optional<Glyph> glyphAt(int column, int row) {
    if (shown[column][row] < dimmestCore || seen.get(column * rows + row)) {
      return Optional.empty();
    }
    int size = flood(column * rows + row);
    if (size < LEAST_ROWS + LEAST_COLUMNS) {
      return Optional.empty();
    }
    Box box = bounds(size);
    boolean isShaped =
        box.height() >= LEAST_ROWS
            && box.height() <= tallest
            && box.width() >= LEAST_COLUMNS
            && box.width() <= 4 * tallest
            && size < MOST_FILLED * box.width() * box.height();
    return isShaped ? ifSharp(Arrays.copyOf(mark, size), box) : Optional.empty();
  }

  /** Lists a mark's pixels and counts them; none if it is, or joins, what is larger than a word. */
  private int flood(int seed) {
    int size = 0;
    mark[size++] = seed;
    seen.set(seed);
    int seedRow = seed % rows;
    for (int next = 0; next < size; next++) {
      int column = mark[next] / rows;
      int row = mark[next] - column * rows;
      mark = size + 8 > mark.length ? Arrays.copyOf(mark, 2 * mark.length) : mark;
      boolean isFlow = Math.abs(row - seedRow) >= tallest;
      for (int c = Math.max(0, column - 1); c < Math.min(shown.length, column + 2); c++) {
        int[] values = shown[c];
        for (int r = Math.max(0, row - 1); r < Math.min(rows, row + 2); r++) {
          if (values[r] >= ink && seen.get(c * rows + r)) {
            isFlow |= flow.get(c * rows + r);
          } else if (values[r] >= ink) {
            seen.set(c * rows + r);
            mark[size++] = c * rows + r;
          }
        }
      }
      if (isFlow || size > 4 * tallest * tallest) {
        for (int i = 0; i < size; i++) {
          flow.set(mark[i]);
        }
        return 0;
      }
    }
    return size;
  }

  private Box bounds(int size) {
    var down = Arrays.stream(mark, 0, size).map(at -> at % rows).summaryStatistics();
    var across = Arrays.stream(mark, 0, size).map(at -> at / rows).summaryStatistics();
    return new Box(across.getMin(), down.getMin(), across.getMax() + 1, down.getMax() + 1);
  }

  private Optional<Glyph> ifSharp(int[] pixels, Box box) {
    int[] own = new int[256];
    int[] ground = new int[256];
    int depth = Math.max(BLUR_PX, box.height() / STROKE_HALVES_A_LETTER);
    int deep = 0;
    for (int at : pixels) {
      int column = at / rows;
      int row = at % rows;
      deep += isInkAround(column, row, depth) ? 1 : 0;
      own[shown[column][row]]++;
      countGround(column, row, 1, 0, ground);
      countGround(column, row, -1, 0, ground);
      countGround(column, row, 0, 1, ground);
      countGround(column, row, 0, -1, ground);
    }
    int core = Echoes.quantile(own, MOST_OF_GROUND);
    return deep < MOST_DEEP * pixels.length
            && core >= dimmestCore
            && Echoes.quantile(ground, MOST_OF_GROUND) < BRIGHTEST_GROUND * core
        ? Optional.of(new Glyph(pixels, box, Echoes.quantile(ground, 0.5)))
        : Optional.empty();
  }

  private boolean isInkAround(int column, int row, int reach) {
    return Math.min(
            Math.min(at(column - reach, row), at(column + reach, row)),
            Math.min(at(column, row - reach), at(column, row + reach)))
        >= ink;
  }

  /** Counts the ground beyond a pixel at the mark's border, unless another stroke lies there. */
  private void countGround(int column, int row, int right, int down, int[] ground) {
    int beyond = at(column + BLUR_PX * right, row + BLUR_PX * down);
    if (at(column + right, row + down) < ink && beyond < ink) {
      ground[beyond]++;
    }
  }

  private int at(int column, int row) {
    return column < 0 || column >= shown.length || row < 0 || row >= rows ? 0 : shown[column][row];
  }

  private void paint(Glyph glyph, int[][] painted) {
    for (int at : glyph.pixels) {
      int row = at % rows;
      for (int c = Math.max(0, at / rows - 1); c < Math.min(shown.length, at / rows + 2); c++) {
        painted[c] = painted[c] == shown[c] ? shown[c].clone() : painted[c];
        Arrays.fill(painted[c], Math.max(0, row - 1), Math.min(rows, row + 2), glyph.ground);
      }
    }
  }
}
