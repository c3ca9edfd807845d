package org.pwv.core.ultrasound.spectrogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * A thin line that the scanner drew along the strip, lighter, darker or of another colour than what
 * lies on both sides of it.
 *
 * @param row its middle, from the top of the data
 * @param plainness 1 for an unbroken, even line in good contrast, and less for a faint or dashed
 *     one
 */
record LevelLine(double row, double plainness) {
  /** The thickest lines seen, with their blur, are five rows. */
  private static final int BESIDE_ROWS = 3;

  private static final int SURVEYED_COLUMNS = 400;
  private static final int SURVEYED_PIXELS = 5003;
  private static final int MID_GREY = 128;

  /** In grey levels: what compression adds to a pixel, and the contrast of a plain line. */
  private static final int CODING_NOISE = 4;

  private static final double PLAIN_CONTRAST = 15;

  /** A line varies along its length by under this share of what the flow beside it does. */
  private static final double EVEN_SHARE = 0.25;

  /** Speckle scores up to about 0.2, and a line that is half dashes about 0.4. */
  private static final double LEAST_PLAINNESS = 0.28;

  /** Where text was cut off the strip's top, its first row stands out from the black above. */
  private static final double LEAST_PLAINNESS_AT_EDGE = 0.42;

  /** A row that stays this dark is the wall filter's gap, and was not drawn. */
  private static final double BLACK = 10;

  static List<LevelLine> allOn(Strip strip, boolean isOnWhite) {
    int top = Math.max(0, strip.dataTop() - 2 * BESIDE_ROWS);
    int rows = Math.min(strip.pixels().height(), strip.dataBottom() + 2 * BESIDE_ROWS) - top;
    int[][] pixels = survey(strip.pixels(), top, rows);
    List<int[][]> channels = channels(strip).stream().map(each -> levels(pixels, each)).toList();
    double[] contrasts = new double[rows];
    double[] plainness = new double[rows];
    for (int row = 0; row < rows; row++) {
      if (isOnWhite || quantile(channels.get(0)[row], 0.8) > BLACK) {
        for (int[][] channel : channels) {
          Ridge ridge =
              Ridge.of(
                  channel[Math.max(0, row - BESIDE_ROWS)],
                  channel[row],
                  channel[Math.min(rows - 1, row + BESIDE_ROWS)]);
          contrasts[row] += ridge.contrast() * ridge.plainness();
          plainness[row] = Math.max(plainness[row], ridge.plainness());
        }
      }
    }
    var lines = new ArrayList<LevelLine>();
    for (int row = 0; row < rows; row++) {
      int from = Math.max(0, row - 2 * BESIDE_ROWS + 1);
      boolean isAtTop = Math.abs(top + row - strip.dataTop()) < BESIDE_ROWS;
      if (plainness[row] > (isAtTop ? LEAST_PLAINNESS_AT_EDGE : LEAST_PLAINNESS)
          && Numbers.argMax(contrasts, from, Math.min(rows, row + 2 * BESIDE_ROWS)) == row) {
        double middle = castingShadow(channels.get(0), row).orElse(middle(contrasts, row));
        lines.add(new LevelLine(top + middle - strip.dataTop(), plainness[row]));
      }
    }
    return lines;
  }

  /**
   * How one row stands out from those beside it.
   *
   * @param contrast the mean, in levels
   */
  private record Ridge(double contrast, double plainness) {
    /**
     * Speckle is as often above its neighbours as below. So is a grey line through flow that comes
     * and goes, but that keeps its level. A narrow band of flow stands out, but is uneven.
     */
    static Ridge of(int[] above, int[] own, int[] below) {
      if (Arrays.equals(own, above) || Arrays.equals(own, below)) {
        return new Ridge(0, 0);
      }
      int usual = quantile(own, 0.5);
      double evenWithin =
          Math.max(2 * CODING_NOISE, EVEN_SHARE * Math.min(spread(above), spread(below)));
      int higher = 0;
      int lower = 0;
      int evenCount = 0;
      int contrasts = 0;
      for (int i = 0; i < own.length; i++) {
        int over = own[i] - Math.max(above[i], below[i]);
        int under = Math.min(above[i], below[i]) - own[i];
        higher += over > CODING_NOISE ? 1 : 0;
        lower += under > CODING_NOISE ? 1 : 0;
        evenCount += Math.abs(own[i] - usual) <= evenWithin ? 1 : 0;
        contrasts += Math.max(0, Math.max(over, under));
      }
      double even = (double) evenCount / own.length;
      double contrast = (double) contrasts / own.length;
      double drawn =
          Math.max(Math.abs(higher - lower), even * even * (higher + lower)) / own.length;
      return new Ridge(contrast, drawn * (1 + even) / 2 * Math.min(1, contrast / PLAIN_CONTRAST));
    }
  }

  /**
   * On flow of its own brightness, a line shows less than its shadow below. The flow shines through
   * the shadow, and not through the line.
   */
  private static OptionalDouble castingShadow(int[][] luma, int shadow) {
    int level = quantile(luma[shadow], 0.5);
    int below = Math.min(luma.length - 1, shadow + BESIDE_ROWS);
    return IntStream.range(Math.max(0, shadow - 2), shadow)
        .filter(
            row ->
                Math.min(quantile(luma[row], 0.5), quantile(luma[below], 0.5))
                    > level + PLAIN_CONTRAST)
        .filter(
            row ->
                spread(luma[row])
                    < Math.min(spread(luma[shadow]), EVEN_SHARE * spread(luma[below])))
        .asDoubleStream()
        .max();
  }

  private static int[][] survey(Raster image, int top, int rows) {
    int[] columns = new int[Math.min(SURVEYED_COLUMNS, image.width())];
    Arrays.setAll(columns, i -> (int) ((long) i * image.width() / columns.length));
    int[][] pixels = new int[rows][];
    Arrays.setAll(pixels, row -> picked(image.rgb(), (top + row) * image.width(), columns));
    return pixels;
  }

  private static int[] picked(int[] rgb, int start, int[] columns) {
    int[] pixels = new int[columns.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = rgb[start + columns[i]];
    }
    return pixels;
  }

  private static int[][] levels(int[][] pixels, IntUnaryOperator channel) {
    int[] ofGreys = new int[256];
    Arrays.setAll(ofGreys, grey -> channel.applyAsInt(Raster.pack(grey, grey, grey)));
    return Arrays.stream(pixels).map(row -> levels(row, channel, ofGreys)).toArray(int[][]::new);
  }

  private static int[] levels(int[] pixels, IntUnaryOperator channel, int[] ofGreys) {
    int[] levels = new int[pixels.length];
    for (int i = 0; i < levels.length; i++) {
      int pixel = pixels[i];
      levels[i] = Chroma.isGrey(pixel) ? ofGreys[Raster.blue(pixel)] : channel.applyAsInt(pixel);
    }
    return levels;
  }

  private static int spread(int[] values) {
    int[] histogram = histogram(values);
    return Echoes.quantile(histogram, 0.85) - Echoes.quantile(histogram, 0.15);
  }

  private static int quantile(int[] values, double share) {
    return Echoes.quantile(histogram(values), share);
  }

  private static int[] histogram(int[] values) {
    int[] histogram = new int[257];
    for (int value : values) {
      histogram[value]++;
    }
    return histogram;
  }

  /**
   * Brightness, and the parts of colour in which the data do not vary. A colour map is most vivid
   * at half brightness, so in its own hue the level edge of any flow would look like a line; there,
   * only grey of a middle brightness counts.
   */
  private static List<IntUnaryOperator> channels(Strip strip) {
    int[] rgb = strip.pixels().rgb();
    int first = strip.dataTop() * strip.pixels().width();
    long count = (long) strip.dataBottom() * strip.pixels().width() - first;
    int[] lit =
        IntStream.range(0, SURVEYED_PIXELS)
            .map(i -> rgb[first + (int) (i * count / SURVEYED_PIXELS)])
            .filter(pixel -> Raster.luma(pixel) > 3 * BLACK)
            .toArray();
    double blue = Numbers.median(Arrays.stream(lit).mapToDouble(Chroma::blueness).toArray());
    double red = Numbers.median(Arrays.stream(lit).mapToDouble(Chroma::redness).toArray());
    double tint = Math.sqrt(blue * blue + red * red);
    if (!(tint > CODING_NOISE)) {
      return List.of(
          Raster::luma,
          pixel -> level(Chroma.blueness(pixel)),
          pixel -> level(Chroma.redness(pixel)));
    }
    IntToDoubleFunction across =
        pixel -> (Chroma.blueness(pixel) * red - Chroma.redness(pixel) * blue) / tint;
    IntToDoubleFunction greyness =
        pixel ->
            Chroma.squared(pixel) < tint * tint / 3
                    && Raster.luma(pixel) > MID_GREY / 2
                    && Raster.luma(pixel) < 1.6 * MID_GREY
                ? tint
                : 0;
    return List.of(
        Raster::luma,
        pixel -> level(across.applyAsDouble(pixel)),
        pixel -> level(greyness.applyAsDouble(pixel)));
  }

  private static int level(double chroma) {
    return (int) Math.max(0, Math.min(255, MID_GREY + chroma));
  }

  /** Between the first and the last row that stand out nearly as much as the best. */
  private static double middle(double[] contrasts, int best) {
    int first = best;
    while (first > 0 && contrasts[first - 1] > 0.6 * contrasts[best]) {
      first--;
    }
    int last = best;
    while (last < contrasts.length - 1 && contrasts[last + 1] > 0.6 * contrasts[best]) {
      last++;
    }
    return (first + last) / 2.0;
  }
}
