package org.pwv.core.imaging;

/** A pixel's colour apart from its brightness, as JPEG keeps it. Grey is zero in both parts. */
public final class Chroma {
  private Chroma() {}

  /** Cb, from -128 to 127. */
  public static int blueness(int pixel) {
    return (128 * Raster.blue(pixel) - 43 * Raster.red(pixel) - 85 * Raster.green(pixel)) / 256;
  }

  /** Cr, from -128 to 127. */
  public static int redness(int pixel) {
    return (128 * Raster.red(pixel) - 107 * Raster.green(pixel) - 21 * Raster.blue(pixel)) / 256;
  }

  /** Whether red, green and blue are equal: a quick way past most pixels of an ultrasound image. */
  public static boolean isGrey(int pixel) {
    return ((pixel ^ (pixel >> 8)) & 0xffff) == 0;
  }

  /** The square of the distance from grey. */
  public static int squared(int pixel) {
    return blueness(pixel) * blueness(pixel) + redness(pixel) * redness(pixel);
  }
}
