package org.pwv.core.ultrasound.screen;

import org.pwv.core.imaging.Raster;

/** Compares the colours of a screen. */
public final class Colours {
  private Colours() {}

  /** The greatest difference in any channel. */
  public static int step(int first, int second) {
    return Math.max(
        Math.abs(Raster.red(first) - Raster.red(second)),
        Math.max(
            Math.abs(Raster.green(first) - Raster.green(second)),
            Math.abs(Raster.blue(first) - Raster.blue(second))));
  }
}
