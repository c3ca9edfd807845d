package org.pwv.core.ultrasound.tracing;

import java.util.Arrays;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;

/** The colour map of a strip's data, as its chroma for each unit of brightness. */
record Tint(double blueness, double redness) {
  private static final Tint GREY = new Tint(0, 0);
  private static final int SURVEYED_PIXELS = 20_000;
  private static final int DIMMEST = 20;
  private static final int PATCH = 4;

  /** What compression adds to the chroma of data. */
  private static final double CHROMA_NOISE = 16;

  /** Colour flow may cover most of an M-mode, whose tissue is grey all the same. */
  private static final double LEAST_GREY_SHARE = 0.15;

  /** Learns from lit patches, which lines and lettering do not make. */
  static Tint of(Strip strip) {
    Raster image = strip.pixels();
    int columns = Math.max(0, image.width() - PATCH);
    int count = columns * Math.max(0, strip.dataBottom() - strip.dataTop() - PATCH);
    int stride = (count / SURVEYED_PIXELS) | 1;
    int[] pixels = new int[count / stride];
    int[] levels = new int[256];
    for (int i = 0; i < pixels.length; i++) {
      int row = strip.dataTop() + i * stride / columns;
      pixels[i] = darkestCorner(image, i * stride % columns, row, strip.mode() == Mode.DOPPLER);
      levels[Raster.luma(pixels[i])] += Raster.luma(pixels[i]) >= DIMMEST ? 1 : 0;
    }
    // A print's grey background is lit too, and outnumbers a spectrum.
    int dimmest =
        Math.max(DIMMEST, strip.mode() == Mode.DOPPLER ? Echoes.quantile(levels, 0.95) / 3 : 0);
    double[] blues = new double[pixels.length];
    double[] reds = new double[blues.length];
    int lit = 0;
    int grey = 0;
    for (int pixel : pixels) {
      if (Raster.luma(pixel) >= dimmest) {
        grey += Chroma.isGrey(pixel) || Chroma.squared(pixel) <= 9 ? 1 : 0;
        blues[lit] = (double) Chroma.blueness(pixel) / Raster.luma(pixel);
        reds[lit++] = (double) Chroma.redness(pixel) / Raster.luma(pixel);
      }
    }
    if (lit == 0 || (strip.mode() == Mode.M_MODE && grey > LEAST_GREY_SHARE * lit)) {
      return GREY;
    }
    return new Tint(
        Numbers.median(Arrays.copyOf(blues, lit)), Numbers.median(Arrays.copyOf(reds, lit)));
  }

  /** Whether data could have this colour. Maps pale toward white, and their hue drifts. */
  boolean allows(int pixel) {

    int blue = Chroma.blueness(pixel);
    int red = Chroma.redness(pixel);
    int squared = blue * blue + red * red;
    if (squared <= CHROMA_NOISE * CHROMA_NOISE) {
      return true;
    }
    double strength = Math.sqrt(blueness * blueness + redness * redness);
    double along = (blue * blueness + red * redness) / strength;
    double across = Math.abs(blue * redness - red * blueness) / strength;
    return along > 0
        && along
            < 2 * (strength * Raster.luma(pixel) + CHROMA_NOISE * Math.min(2, 0.5 + 3 * strength))
        && across < CHROMA_NOISE + 0.6 * along;
  }

  private static int darkestCorner(Raster image, int column, int row, boolean isSpectrum) {
    int one = image.at(column, row);
    int other = image.at(column + PATCH, row + PATCH);
    // A level patch is a menu's panel: data are speckled.
    if (isSpectrum && Math.abs(Raster.luma(one) - Raster.luma(other)) <= 1) {
      return 0;
    }
    return Raster.luma(one) < Raster.luma(other) ? one : other;
  }
}
