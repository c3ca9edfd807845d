package org.pwv.core.ultrasound.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.signal.Stretch;

/**
 * The top of the screen, where scanners burn in the patient's name.
 *
 * @param area the rows in which a name is expected
 * @param words where text is written over the strip itself, within those rows
 */
public record Banner(Box area, List<Box> words) {
  /** The banners of the reference screens end within a tenth of their height. */
  private static final double SCREEN_SHARE = 0.12;

  /** A stroke stands this far above what is beside it, also when blurred; speckle seldom does. */
  private static final int STROKE_CONTRAST = 56;

  /** Three letters cross a row this often. */
  private static final int LEAST_STROKES = 4;

  /** Smaller letters cannot be read. */
  private static final int LEAST_LETTER_ROWS = 4;

  /** A letter, or a space, is smaller than this share of the banner's height. */
  private static final double LETTER_SHARE = 0.25;

  public static Banner of(Box screen) {
    return new Banner(
        screen.withRows(screen.top(), screen.top() + (int) (SCREEN_SHARE * screen.height())),
        List.of());
  }

  /** Whether a strip reaches so high that the name can only be written over it. */
  public boolean isCoveredBy(Box strip) {
    return strip.top() < area.top() + area.height() / 3;
  }

  public Banner withTextOver(Box strip, Mode mode, Raster picture) {
    int letter = (int) Math.max(LEAST_LETTER_ROWS * 2, LETTER_SHARE * area.height());
    // A line of text that begins in the banner may end below it.
    Box rows = strip.intersection(area.withRows(area.top(), area.bottom() + letter));
    var found = new ArrayList<Box>();
    for (int y = rows.top(); y < rows.bottom() && !rows.isEmpty(); y++) {
      for (Stretch word : wordsIn(picture, rows, y, letter)) {
        Box row = new Box(word.from(), y, word.to(), y + 1);
        List<Box> above = found.stream().filter(box -> continuesIn(box, row)).toList();
        found.removeAll(above);
        found.add(above.stream().reduce(row, Box::union));
      }
    }
    return new Banner(
        area,
        found.stream()
            .filter(word -> word.height() >= LEAST_LETTER_ROWS && word.top() < area.bottom())
            // A spectrum that only reaches into the banner has streaks there that pass for letters.
            .filter(word -> mode == Mode.M_MODE || isCoveredBy(strip) || standsAlone(word, picture))
            .map(
                word ->
                    new Box(
                        word.left() - 2 * letter,
                        word.top() - letter / 2,
                        word.right() + 2 * letter,
                        word.bottom() + letter / 4))
            .toList());
  }

  /** A strip less the rows that text is written over. */
  public Box stripBelowText(Box strip, Mode mode) {
    int top = words.stream().mapToInt(Box::bottom).max().orElse(0);
    // Text is hard to see on the skin's bright echoes, and no artery lies among them.
    int skin = mode == Mode.M_MODE && isCoveredBy(strip) ? area.top() + area.height() / 2 : 0;
    return strip.withRows(Math.max(strip.top(), Math.max(top, skin)), strip.bottom());
  }

  /** A part of a frame with the words blacked out; the same picture when it has none. */
  public Raster hideWords(Raster picture, Box part) {
    if (words.isEmpty()) {
      return picture;
    }
    int[] rgb = picture.rgb().clone();
    for (Box word : words) {
      Box shown = word.intersection(part);
      for (int y = shown.top(); y < shown.bottom() && !shown.isEmpty(); y++) {
        int start = (y - part.top()) * part.width() + shown.left() - part.left();
        Arrays.fill(rgb, start, start + shown.width(), 0);
      }
    }
    return new Raster(picture.width(), picture.height(), rgb);
  }

  /**
   * Blacks out, in place, the banner's rows above a joined strip's data, all but the ECG.
   *
   * @param top the screen row of the strip's first
   */
  public void eraseMargin(Raster strip, int top, Box data) {
    int rows = Math.min(data.top(), area.bottom()) - top;
    if (rows > 0) {
      ThinLines.keepOnly(strip, rows, data.width());
    }
  }

  /** Whether it is darker both above and below, as a line of text is. */
  private static boolean standsAlone(Box word, Raster picture) {
    int above = Math.max(0, word.top() - 2);
    int below = Math.min(picture.height() - 1, word.bottom() + 1);
    double beside =
        Math.max(
            meanLuma(word.withRows(above, above + 1), picture),
            meanLuma(word.withRows(below, below + 1), picture));
    return 2 * beside < meanLuma(word, picture);
  }

  private static double meanLuma(Box part, Raster picture) {
    return Arrays.stream(part.of(picture).rgb()).map(Raster::luma).average().orElse(0);
  }

  private static boolean continuesIn(Box word, Box row) {
    return word.bottom() >= row.top() - 1 && word.intersection(row).width() > 0;
  }

  /** Clusters of bright, narrow strokes in one row. */
  private static List<Stretch> wordsIn(Raster picture, Box columns, int y, int letter) {
    int[] levels = new int[picture.width()];
    Arrays.setAll(levels, x -> Raster.luma(picture.at(x, y)));
    boolean[] starts = new boolean[levels.length];
    boolean inStroke = false;
    for (int x = columns.left(); x < columns.right(); x++) {
      int left = levels[x];
      int right = levels[x];
      for (int step = 1; step <= letter / 3; step++) {
        left = Math.min(left, levels[Math.max(0, x - step)]);
        right = Math.min(right, levels[Math.min(levels.length - 1, x + step)]);
      }
      boolean isStroke = levels[x] > Math.max(left, right) + STROKE_CONTRAST;
      starts[x] = isStroke && !inStroke;
      inStroke = isStroke;
    }
    return Runs.of(starts.length, x -> starts[x], letter).stream()
        .filter(
            run ->
                IntStream.range(run.from(), run.to()).filter(x -> starts[x]).count()
                    >= Math.max(LEAST_STROKES, run.size() / letter))
        .toList();
  }
}
