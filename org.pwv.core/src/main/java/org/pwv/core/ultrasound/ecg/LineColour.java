package org.pwv.core.ultrasound.ecg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;

/**
 * A colour in which a thin line seems to be drawn along a strip.
 *
 * @param row where most of the line lies
 * @param votes how many of the surveyed columns show it there, each counted by its prominence
 * @param dimmest the share of its brightness down to which a pixel counts as its own
 */
record LineColour(int rgb, int row, double votes, double dimmest) {
  private static final int SURVEYED_COLUMNS = 300;
  private static final int HUES = 12;
  private static final int GREY_WITHIN = 18;
  private static final int LEAST_CONTRAST = 75;
  private static final int LEAST_BOLDNESS = 60;
  private static final int PENS_OF_ONE_HUE = 3;
  private static final double LEAST_SHARE_OF_COLUMNS = 0.04;

  private static final int OVERSHOOT = 45;
  private static final double ON_DARK = 0.5;

  /** A white line on bright tissue can be told from it by nothing but its full brightness. */
  private static final double ON_TISSUE = 0.84;

  private static final int WHITE_FROM = 215;

  /** A point of a thin line, with a weight from 0 to 1. */
  private record Dot(int row, int rgb, double weight) {}

  /** The likely pens, the likeliest first. Speckle is grey or tinted, so colour counts double. */
  static List<LineColour> survey(Raster image) {
    int stride = Math.max(1, image.width() / SURVEYED_COLUMNS);
    int reach = widestLine(image);
    List<List<Dot>> byHue = new ArrayList<>();
    for (int hue = 0; hue < HUES + 2; hue++) {
      byHue.add(new ArrayList<>());
    }
    for (int row = 1; row < image.height() - 1; row++) {
      for (int column = 0; column < image.width(); column += stride) {
        if (isOnLine(image, column, row, reach)) {
          int pixel = image.at(column, row);
          int hue = hue(pixel);
          boolean white = hue == HUES && Raster.luma(pixel) >= WHITE_FROM;
          byHue
              .get(white ? HUES + 1 : hue)
              .add(new Dot(row, pixel, prominence(image, column, row, reach)));
        }
      }
    }
    double leastVotes = LEAST_SHARE_OF_COLUMNS * image.width() / stride;
    return byHue.stream()
        .flatMap(dots -> busiestRows(dots, image).stream())
        .filter(pen -> pen.votes >= leastVotes)
        .sorted(Comparator.comparingDouble(pen -> pen.isGrey() ? -pen.votes : -2 * pen.votes))
        .flatMap(
            pen ->
                pen.isGrey()
                    ? Stream.of(pen, new LineColour(pen.rgb, pen.row, pen.votes, ON_TISSUE))
                    : Stream.of(pen))
        .toList();
  }

  /** The greatest thickness of a drawn line, in pixels. */
  static int widestLine(Raster image) {
    return Math.max(4, image.height() / 120);
  }

  boolean isGrey() {
    return Chroma.squared(rgb) < GREY_WITHIN * GREY_WITHIN;
  }

  /** Whether a pixel could be this pen's, dimmed and paled by compression or smoothing. */
  boolean drew(int pixel) {
    int luma = Raster.luma(pixel);
    if (luma < dimmest * Raster.luma(rgb) || luma > Raster.luma(rgb) + OVERSHOOT) {
      return false;
    }
    if (isGrey()) {
      return Chroma.squared(pixel) < 2 * GREY_WITHIN * GREY_WITHIN;
    }
    int blue = Chroma.blueness(pixel);
    int red = Chroma.redness(pixel);
    int along = blue * Chroma.blueness(rgb) + red * Chroma.redness(rgb);
    int across = Math.abs(blue * Chroma.redness(rgb) - red * Chroma.blueness(rgb));
    return along * 4 > Chroma.squared(rgb)
        && along < 2 * Chroma.squared(rgb)
        && across * 5 < along * 2;
  }

  /** The sum of the differences of red, green and blue. */
  static int distance(int one, int other) {
    return Math.abs(Raster.red(one) - Raster.red(other))
        + Math.abs(Raster.green(one) - Raster.green(other))
        + Math.abs(Raster.blue(one) - Raster.blue(other));
  }

  private static boolean isOnLine(Raster image, int column, int row, int reach) {
    int pixel = image.at(column, row);
    int boldness = boldness(pixel);
    return boldness >= LEAST_BOLDNESS
        && boldness > boldness(image.at(column, row - 1))
        && boldness >= boldness(image.at(column, row + 1))
        && distance(pixel, image.at(column, Math.max(0, row - reach))) > LEAST_CONTRAST
        && distance(pixel, image.at(column, Math.min(image.height() - 1, row + reach)))
            > LEAST_CONTRAST;
  }

  /** Brightness plus colour, for a blue or red line is darker than the tissue that it crosses. */
  private static int boldness(int pixel) {
    int most = Math.max(Raster.red(pixel), Math.max(Raster.green(pixel), Raster.blue(pixel)));
    return 2 * most
        - Math.min(Raster.red(pixel), Math.min(Raster.green(pixel), Raster.blue(pixel)));
  }

  /** Near 1 for a line on black, and small for a grain of speckle among others. */
  private static double prominence(Raster image, int column, int row, int reach) {
    int above = boldness(image.at(column, Math.max(0, row - reach)));
    int below = boldness(image.at(column, Math.min(image.height() - 1, row + reach)));
    double contrast =
        Math.max(0, 1 - (double) Math.max(above, below) / boldness(image.at(column, row)));
    return contrast * contrast;
  }

  /** The sector of the colour wheel, or {@link #HUES} for grey. */
  private static int hue(int pixel) {
    if (Chroma.squared(pixel) < GREY_WITHIN * GREY_WITHIN) {
      return HUES;
    }
    double turns = FastMath.atan2(Chroma.redness(pixel), Chroma.blueness(pixel)) / (2 * Math.PI);
    return Math.floorMod(Math.round(turns * HUES), HUES);
  }

  private static List<LineColour> busiestRows(List<Dot> dots, Raster image) {
    int reach = widestLine(image) / 2;
    var pens = new ArrayList<LineColour>();
    while (pens.size() < PENS_OF_ONE_HUE && !dots.isEmpty()) {
      double[] votes = new double[image.height()];
      for (Dot dot : dots) {
        for (int r = Math.max(0, dot.row - reach);
            r < Math.min(votes.length, dot.row + reach + 1);
            r++) {
          votes[r] += dot.weight * (r == dot.row ? 1.001 : 1);
        }
      }
      int row = Numbers.argMax(votes, 0, votes.length);
      List<Dot> near = dots.stream().filter(dot -> Math.abs(dot.row - row) <= reach).toList();
      int rgb =
          Raster.pack(
              median(near, Raster::red), median(near, Raster::green), median(near, Raster::blue));
      pens.add(new LineColour(rgb, row, votes[row], ON_DARK));
      dots.removeIf(dot -> Math.abs(dot.row - row) <= 3 * reach);
    }
    return pens;
  }

  private static int median(List<Dot> dots, IntUnaryOperator channel) {
    return (int)
        Numbers.median(dots.stream().mapToDouble(d -> channel.applyAsInt(d.rgb)).toArray());
  }
}
