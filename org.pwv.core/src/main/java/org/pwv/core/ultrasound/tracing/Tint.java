package org.pwv.core.ultrasound.tracing;

import java.util.Arrays;
import java.util.stream.IntStream;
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
    int[] lit =
        IntStream.range(0, count / stride)
            .map(
                i ->
                    darkestCorner(
                        image,
                        i * stride % columns,
                        strip.dataTop() + i * stride / columns,
                        strip.mode() == Mode.DOPPLER))
            .filter(pixel -> Raster.luma(pixel) >= DIMMEST)
            .toArray();
    long grey = Arrays.stream(lit).filter(pixel -> Chroma.squared(pixel) <= 9).count();
    if (lit.length == 0 || (strip.mode() == Mode.M_MODE && grey > LEAST_GREY_SHARE * lit.length)) {
      return GREY;
    }
    return new Tint(
        Numbers.median(
            Arrays.stream(lit)
                .mapToDouble(p -> (double) Chroma.blueness(p) / Raster.luma(p))
                .toArray()),
        Numbers.median(
            Arrays.stream(lit)
                .mapToDouble(p -> (double) Chroma.redness(p) / Raster.luma(p))
                .toArray()));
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
