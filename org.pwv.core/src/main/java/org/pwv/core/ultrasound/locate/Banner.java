package org.pwv.core.ultrasound.locate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/** Keeps out the top of the screen, where scanners burn in the patient's name. */
public final class Banner {
  private static final double SCREEN_SHARE = 0.12;
  private static final int GLYPH_CONTRAST = 110;
  private static final int LEAST_GLYPH_EDGES = 6;
  private static final int LEAST_GLYPH_ROWS = 5;
  private static final int LETTER_COLUMNS = 10;
  private static final int INK = 40;
  private static final int TINT = 25;
  private static final double SAME_HUE_COSINE = 0.9;
  private static final int THICKEST_TRACE = 10;

  private Banner() {}

  /** The row of a screen below which no banner is expected. */
  public static int bottom(Box screen) {
    return (int) (SCREEN_SHARE * screen.height());
  }

  /** A strip that reaches into the banner, less the rows in which text is written over it. */
  static Box belowText(Box strip, Raster screen) {
    int rows = bottom(Box.ofSize(screen.width(), screen.height()));
    int end =
        Runs.of(rows, y -> glyphEdges(screen, strip, y) >= LEAST_GLYPH_EDGES, 1).stream()
            .filter(text -> text.size() >= LEAST_GLYPH_ROWS)
            .mapToInt(text -> text.to() + 2)
            .max()
            .orElse(0);
    return strip.withRows(Math.max(strip.top(), end), strip.bottom());
  }

  /** Blacks out the first rows of a strip in place, all but a long thin line, which is the ECG. */
  public static void erase(Raster strip, int rows, int screenWidth) {
    if (rows <= 0) {
      return;
    }
    // The trace is followed below the banner too, since only its peaks may reach into it.
    Raster top = strip.crop(0, 0, strip.width(), Math.min(strip.height(), 2 * rows + 20));
    BitSet kept = traces(top, pixel -> Raster.luma(pixel) > INK, screenWidth / 6);
    kept.or(traces(top, pixel -> Chroma.squared(pixel) > TINT * TINT, screenWidth / 6));
    for (int at = kept.nextClearBit(0); at < rows * strip.width(); at = kept.nextClearBit(at + 1)) {
      strip.rgb()[at] = 0;
    }
  }

  private static long glyphEdges(Raster screen, Box strip, int y) {
    return IntStream.range(strip.left() + 1, strip.right())
        .filter(
            x -> Raster.luma(screen.at(x, y)) - Raster.luma(screen.at(x - 1, y)) > GLYPH_CONTRAST)
        .count();
  }

  private static BitSet traces(Raster image, IntPredicate isInk, int leastWidth) {
    var unvisited = new BitSet();
    for (int at = 0; at < image.rgb().length; at++) {
      if (isInk.test(image.rgb()[at])) {
        unvisited.set(at);
      }
    }
    var traces = new BitSet();
    int[] queue = new int[unvisited.cardinality()];
    for (int seed = unvisited.nextSetBit(0); seed >= 0; seed = unvisited.nextSetBit(seed)) {
      int size = flood(seed, image.width(), unvisited, queue);
      var columns = Arrays.stream(queue, 0, size).map(at -> at % image.width()).summaryStatistics();
      int width = columns.getMax() - columns.getMin() + 1;
      if (width >= leastWidth && size < THICKEST_TRACE * width) {
        traces.or(withoutLetters(Arrays.copyOf(queue, size), image));
      }
    }
    return traces;
  }

  /**
   * Letters may touch a line. A trace crosses each column once, and letters do so several times.
   */
  private static BitSet withoutLetters(int[] pixels, Raster image) {
    int width = image.width();
    var line = new BitSet();
    Arrays.stream(pixels).forEach(line::set);
    int[] crossings = new int[width];
    for (int at : pixels) {
      crossings[at % width] += line.get(at + width) ? 0 : 1;
    }
    var lettered = new BitSet();
    for (Stretch word : Runs.of(width, x -> crossings[x] > 1, LETTER_COLUMNS)) {
      if (IntStream.range(word.from(), word.to()).filter(x -> crossings[x] > 1).count() > 4) {
        lettered.set(Math.max(0, word.from() - LETTER_COLUMNS), word.to() + LETTER_COLUMNS);
      }
    }
    IntPredicate hasItsHue =
        hueOf(
            Arrays.stream(pixels)
                .filter(at -> !lettered.get(at % width))
                .map(at -> image.rgb()[at])
                .toArray());
    Arrays.stream(pixels)
        .filter(at -> lettered.get(at % width) && !hasItsHue.test(image.rgb()[at]))
        .forEach(line::clear);
    return line;
  }

  /** Tests for the mean hue of some colours; nothing passes if they are grey. */
  private static IntPredicate hueOf(int[] colours) {
    double blue = Arrays.stream(colours).map(Chroma::blueness).average().orElse(0);
    double red = Arrays.stream(colours).map(Chroma::redness).average().orElse(0);
    double squared = blue * blue + red * red;
    return pixel ->
        squared > TINT * TINT / 4.0
            && Chroma.blueness(pixel) * blue + Chroma.redness(pixel) * red
                > SAME_HUE_COSINE
                    * Math.sqrt(squared * Math.max(squared / 4, Chroma.squared(pixel)));
  }

  /** Moves the pixels that are connected to a seed into the queue, and counts them. */
  private static int flood(int seed, int width, BitSet unvisited, int[] queue) {
    int size = 0;
    queue[size++] = seed;
    unvisited.clear(seed);
    for (int i = 0; i < size; i++) {
      int x = queue[i] % width;
      for (int row = queue[i] - x - width; row <= queue[i] - x + width; row += width) {
        for (int at = row + Math.max(0, x - 1); at <= row + Math.min(width - 1, x + 1); at++) {
          if (at >= 0 && unvisited.get(at)) {
            unvisited.clear(at);
            queue[size++] = at;
          }
        }
      }
    }
    return size;
  }
}
