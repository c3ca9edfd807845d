package org.pwv.core.imaging;

import java.util.Arrays;

/** Adds up the brightness down some columns of an image, one band of rows at a time. */
public final class ColumnSums {
  private final Raster image;
  private final int left;
  private final int[] pixels;
  private final int[] sums;

  public ColumnSums(Raster image, int left, int columns) {
    this.image = image;
    this.left = left;
    pixels = new int[columns];
    sums = new int[columns];
  }

  /** The sums over the rows [from, to), in an array that the next call overwrites. */
  public int[] ofRows(int from, int to) {
    Arrays.fill(sums, 0);
    for (int row = from; row < to; row++) {
      System.arraycopy(image.rgb(), row * image.width() + left, pixels, 0, pixels.length);
      add(pixels, sums);
    }
    return sums;
  }

  /** One index serves both arrays, which lets the JVM use vector instructions. */
  private static void add(int[] pixels, int[] sums) {
    for (int x = 0; x < sums.length; x++) {
      sums[x] += Raster.luma(pixels[x]);
    }
  }
}
