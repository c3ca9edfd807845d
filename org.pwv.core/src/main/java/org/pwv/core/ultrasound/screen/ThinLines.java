package org.pwv.core.ultrasound.screen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Tells an ECG from text. A trace is long, and crosses each column once with a thin stroke. Sharp
 * letters cross a column several times, and blurred ones run together into something thick.
 */
final class ThinLines {
  /** Dimmer than any ECG, and brighter than a banner's fill. */
  private static final int INK = 40;

  /** Chroma beyond this is drawn, and no noise of compression. */
  private static final int TINT = 25;

  /** Colours within 25 degrees of hue are of one line. */
  private static final double SAME_HUE_COSINE = 0.9;

  /** A trace runs for more than this part of the screen between interruptions. */
  private static final int TRACES_A_SCREEN = 6;

  /** Legible letters are taller than this, and on a wide screen than this part of its width. */
  private static final int THICKEST_TRACE = 5;

  private static final int TRACE_THICKNESSES_A_SCREEN = 128;

  /** A letter and the space after it are no wider. */
  private static final int LETTER_COLUMNS = 10;

  /** A QRS may double back over this many columns. */
  private static final int MOST_DOUBLED_COLUMNS = 4;

  private final Raster image;
  private final int rows;
  private final int screenWidth;

  private ThinLines(Raster image, int rows, int screenWidth) {
    this.rows = rows;
    this.image = image;
    this.screenWidth = screenWidth;
  }

  /** Blacks out the first rows of a strip in place, all but its long thin lines. */
  static void keepOnly(Raster strip, int rows, int screenWidth) {
    // The trace is followed below these rows too, since only its peaks may reach into them.
    int followed = Math.min(strip.height(), 2 * rows + 2 * LETTER_COLUMNS);
    var lines = new ThinLines(strip.crop(0, 0, strip.width(), followed), rows, screenWidth);
    BitSet kept = lines.of(pixel -> Raster.luma(pixel) > INK);
    kept.or(lines.of(pixel -> !Chroma.isGrey(pixel) && Chroma.squared(pixel) > TINT * TINT));
    Arrays.fill(strip.rgb(), 0, rows * strip.width(), 0);
    kept.get(0, rows * strip.width()).stream()
        .forEach(at -> strip.rgb()[at] = lines.image.rgb()[at]);
  }

  /** The lines that reach into the first rows. */
  private BitSet of(IntPredicate isInk) {
    var unvisited = new BitSet();
    var lines = new BitSet();
    for (int row = 0; row < image.height(); row++) {
      if (row == rows && unvisited.isEmpty()) {
        return lines;
      }
      markInk(row, isInk, unvisited);
    }
    lines.or(waves(unvisited));
    dropBodies(unvisited);
    int[] queue = new int[unvisited.cardinality()];
    for (int seed = unvisited.nextSetBit(0);
        seed >= 0 && seed < rows * image.width();
        seed = unvisited.nextSetBit(seed)) {
      int size = flood(seed, unvisited, queue);
      Stretch columns = columnsOf(queue, size);
      if (columns.size() > screenWidth / TRACES_A_SCREEN && isThin(queue, size, columns)) {
        lines.or(withoutLetters(Arrays.copyOf(queue, size)));
      }
    }
    return lines;
  }

  private Stretch columnsOf(int[] pixels, int count) {
    int first = image.width();
    int last = 0;
    for (int i = 0; i < count; i++) {
      int column = pixels[i] % image.width();
      first = Math.min(first, column);
      last = Math.max(last, column);
    }
    return new Stretch(first, last + 1);
  }

  /** Connected pixels leave none of their columns empty. */
  private boolean isThin(int[] pixels, int count, Stretch columns) {
    double[] thickness = new double[columns.size()];
    for (int i = 0; i < count; i++) {
      thickness[pixels[i] % image.width() - columns.from()]++;
    }
    return Numbers.median(thickness) <= thickest();
  }

  /** An ECG that rests on the strip's data shows only its waves, which rise out of them. */
  private BitSet waves(BitSet ink) {
    int width = image.width();
    BitSet unvisited = ink.get(0, rows * width);
    int[] queue = new int[unvisited.cardinality()];
    var waves = new BitSet();
    for (int seed = unvisited.nextSetBit(0); seed >= 0; seed = unvisited.nextSetBit(seed)) {
      int size = flood(seed, unvisited, queue);
      int span = columnsOf(queue, size).size() - 1;
      if (span < LETTER_COLUMNS || size >= thickest() / 2 * (span + 2 * (rows - seed / width))) {
        continue;
      }
      int[] feet =
          Arrays.stream(queue, 0, size)
              .filter(at -> at / width == rows - 1 && ink.get(at + width))
              .toArray();
      if (columnsOf(feet, feet.length).size() > Math.max(LETTER_COLUMNS, span - 2)) {
        waves.or(withoutLetters(Arrays.copyOf(queue, size)));
      }
    }
    return waves;
  }

  private void markInk(int row, IntPredicate isInk, BitSet ink) {
    int[] rgb = image.rgb();
    for (int at = row * image.width(); at < (row + 1) * image.width(); at++) {
      if (rgb[at] != 0 && isInk.test(rgb[at])) {
        ink.set(at);
      }
    }
  }

  /** Takes out all ink that is thick both ways: blurred words, and echoes that a trace touches. */
  private void dropBodies(BitSet ink) {
    int width = image.width();
    int tall = thickest() + 1;
    BitSet[] inRow = new BitSet[image.height()];
    Arrays.setAll(inRow, y -> ink.get(y * width, (y + 1) * width));
    for (int top = 0; top + tall <= inRow.length; top++) {
      // No later round reads this row, so it may come to hold the columns that stay inked.
      BitSet isTall = inRow[top];
      for (int y = top + 1; y < top + tall; y++) {
        isTall.and(inRow[y]);
      }
      int from = isTall.nextSetBit(0);
      while (from >= 0) {
        int to = isTall.nextClearBit(from);
        for (int y = top; to - from >= 2 * tall && y < top + tall; y++) {
          ink.clear(y * width + from, y * width + to);
        }
        from = isTall.nextSetBit(to);
      }
    }
  }

  /** Letters may touch a line. Among them only the line's own hue is kept, if it has one. */
  private BitSet withoutLetters(int[] pixels) {
    int width = image.width();
    var line = new BitSet();
    Arrays.stream(pixels).forEach(line::set);
    int[] crossings = new int[width];
    for (int at : pixels) {
      crossings[at % width] += at < rows * width && (at < width || !line.get(at - width)) ? 1 : 0;
    }
    var lettered = new BitSet();
    for (Stretch word : Runs.of(width, x -> crossings[x] > 1, LETTER_COLUMNS)) {
      long doubled = IntStream.range(word.from(), word.to()).filter(x -> crossings[x] > 1).count();
      if (doubled > MOST_DOUBLED_COLUMNS) {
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

  private int thickest() {
    return Math.max(THICKEST_TRACE, screenWidth / TRACE_THICKNESSES_A_SCREEN);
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
  private int flood(int seed, BitSet unvisited, int[] queue) {
    int width = image.width();
    int size = takeRun(seed, unvisited, queue, 0);
    int first = 0;
    while (first < size) {
      int last = first;
      int rowStart = queue[first] - queue[first] % width;
      int rowEnd = rowStart + width;
      while (last + 1 < size && queue[last + 1] == queue[last] + 1 && queue[last + 1] < rowEnd) {
        last++;
      }
      int from = Math.max(rowStart, queue[first] - 1);
      int to = Math.min(rowEnd, queue[last] + 2);
      for (int shift = rowStart > 0 ? -width : width; shift <= width; shift += 2 * width) {
        for (int at = from + shift; at < to + shift; at++) {
          size = unvisited.get(at) ? takeRun(at, unvisited, queue, size) : size;
        }
      }
      first = last + 1;
    }
    return size;
  }

  /** Moves the unbroken part of a row around a pixel into the queue, and gives its new size. */
  private int takeRun(int pixel, BitSet unvisited, int[] queue, int size) {
    int rowStart = pixel - pixel % image.width();
    int from = Math.max(rowStart, unvisited.previousClearBit(pixel) + 1);
    int to = Math.min(rowStart + image.width(), unvisited.nextClearBit(pixel));
    unvisited.clear(from, to);
    for (int at = from; at < to; at++) {
      queue[size + at - from] = at;
    }
    return size + to - from;
  }
}
