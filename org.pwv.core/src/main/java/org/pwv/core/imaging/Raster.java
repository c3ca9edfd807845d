package org.pwv.core.imaging;

/** An image, row by row, each pixel 0xRRGGBB. Pixel centres lie at whole coordinates. */
public record Raster(int width, int height, int[] rgb) {
  public Raster {
    if (rgb.length != (long) width * height) {
      throw new IllegalArgumentException("Not " + width + " by " + height + " pixels");
    }
  }

  public static Raster black(int width, int height) {
    return new Raster(width, height, new int[Math.multiplyExact(width, height)]);
  }

  public int at(int column, int row) {
    return rgb[row * width + column];
  }

  public Raster crop(int left, int top, int columns, int rows) {
    Raster part = black(columns, rows);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(rgb, (top + row) * width + left, part.rgb, row * columns, columns);
    }
    return part;
  }

  public static int pack(int red, int green, int blue) {
    return (red << 16) | (green << 8) | blue;
  }

  public static int red(int pixel) {
    return (pixel >> 16) & 0xff;
  }

  public static int green(int pixel) {
    return (pixel >> 8) & 0xff;
  }

  public static int blue(int pixel) {
    return pixel & 0xff;
  }

  /** Brightness from 0 to 255, with the weights of ITU-R BT.601. */
  public static int luma(int pixel) {
    // 77 red + 150 green + 29 blue + 128 gathers in the upper half; one product weighs two colours.
    return ((pixel & 0xff_00ff) * (29 << 16 | 77) + (pixel & 0xff00) * (150 << 8) + (128 << 16))
        >>> 24;
  }
}
