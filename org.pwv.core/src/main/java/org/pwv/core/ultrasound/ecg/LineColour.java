package org.pwv.core.ultrasound.ecg;

import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;

/**
 * A colour in which a thin line seems to be drawn along a strip.
 *
 * @param row where most of the line lies
 * @param dimmest the least brightness that counts as its own
 * @param brightest the greatest
 * @param isGrey whether it is known by its brightness alone, and not by its hue
 */
record LineColour(int rgb, int row, int dimmest, int brightest, boolean isGrey) {
  /** JPEG and a scanner's tint move grey by up to this much chroma. */
  private static final int GREY_WITHIN = 18;

  /** A print or a small JPEG leaves a thin coloured line as little chroma as this. */
  private static final int PALEST = 7;

  /** JPEG rings by up to this many levels beside a sharp edge. */
  private static final int OVERSHOOT = 45;

  /** Smoothing can share a line between two rows. */
  private static final double BLURRED_SHARE = 0.5;

  /** A white line on bright tissue can be told from it by nothing but its full brightness. */
  private static final double ON_TISSUE_SHARE = 0.84;

  /** A line is less than this share of all that is lit, even beside a thin spectrum. */
  private static final double TINT_SHARE = 0.2;

  private static final int TINT_STRIDE = 5;

  /** The colour of a line that compression or scaling may have dimmed. */
  static LineColour blurred(int rgb, int row, boolean isGrey) {
    return dimmedTo(BLURRED_SHARE, rgb, row, isGrey);
  }

  static LineColour onTissue(int rgb, int row) {
    return dimmedTo(ON_TISSUE_SHARE, rgb, row, true);
  }

  /** For a picture without loss, whose line has one very level. */
  static LineColour exact(int rgb, int row) {
    return new LineColour(rgb, row, Raster.luma(rgb), Raster.luma(rgb), true);
  }

  private static LineColour dimmedTo(double share, int rgb, int row, boolean isGrey) {
    int luma = Raster.luma(rgb);
    return new LineColour(rgb, row, (int) Math.ceil(share * luma), luma + OVERSHOOT, isGrey);
  }

  /** The greatest thickness of a drawn line, in pixels. */
  static int widestLine(Raster image) {
    return Math.max(4, image.height() / 120);
  }

  static boolean isGrey(int pixel) {
    return Chroma.isGrey(pixel) || Chroma.squared(pixel) < GREY_WITHIN * GREY_WITHIN;
  }

  /** A pale colour has a hue, and passes for grey as well. */
  static boolean hasHue(int pixel) {
    return !Chroma.isGrey(pixel) && Chroma.squared(pixel) > PALEST * PALEST;
  }

  /** Whether a pixel could be of this colour, paled by compression or smoothing. */
  boolean drew(int pixel) {
    int luma = Raster.luma(pixel);
    if (luma < dimmest || luma > brightest) {
      return false;
    }
    if (isGrey()) {
      return Chroma.isGrey(pixel) || Chroma.squared(pixel) < 2 * GREY_WITHIN * GREY_WITHIN;
    }
    return hasHueOf(pixel);
  }

  private boolean hasHueOf(int pixel) {
    int blue = Chroma.blueness(pixel);
    int red = Chroma.redness(pixel);
    int along = blue * Chroma.blueness(rgb) + red * Chroma.redness(rgb);
    int across = Math.abs(blue * Chroma.redness(rgb) - red * Chroma.blueness(rgb));
    return along * 4 > Chroma.squared(rgb)
        && along < 2 * Chroma.squared(rgb)
        && across * 5 < along * 2;
  }

  /** Whether the strip's echoes are shown in this hue, at any brightness. */
  boolean isTintOf(Strip strip) {
    Raster image = strip.pixels();
    int surveyed = 0;
    int drawn = 0;
    for (int row = strip.dataTop(); row < strip.dataBottom(); row += TINT_STRIDE) {
      for (int column = 0; column < image.width(); column += TINT_STRIDE) {
        int pixel = image.at(column, row);
        if (Raster.luma(pixel) >= dimmest / 2) {
          surveyed++;
          drawn += hasHueOf(pixel) ? 1 : 0;
        }
      }
    }
    return drawn > TINT_SHARE * surveyed;
  }

  /** The sum of the differences of red, green and blue. */
  static int distance(int one, int other) {
    return Math.abs(Raster.red(one) - Raster.red(other))
        + Math.abs(Raster.green(one) - Raster.green(other))
        + Math.abs(Raster.blue(one) - Raster.blue(other));
  }

  /** Brightness plus colour, for a blue or red line is darker than the tissue that it crosses. */
  static int boldness(int pixel) {
    int most = Math.max(Raster.red(pixel), Math.max(Raster.green(pixel), Raster.blue(pixel)));
    return 2 * most
        - Math.min(Raster.red(pixel), Math.min(Raster.green(pixel), Raster.blue(pixel)));
  }

  /** Near 1 for a point of a line on black, and small for a grain of speckle among others. */
  static double prominence(int pixel, int oneSide, int otherSide) {
    double ground = Math.max(boldness(oneSide), boldness(otherSide));
    double contrast = Math.max(0, 1 - ground / Math.max(1, boldness(pixel)));
    return contrast * contrast;
  }
}
