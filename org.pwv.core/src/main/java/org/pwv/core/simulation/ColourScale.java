package org.pwv.core.simulation;

import java.util.stream.IntStream;
import org.pwv.core.imaging.Raster;

/**
 * A palette of 128 greys and then the velocities: red to yellow toward the probe, blue to cyan away
 * from it, and black for zero.
 */
record ColourScale(double rangeMmPerS) {
  static final int LEVELS_EACH_WAY = 63;
  static final int WHITE = 127;
  static final int ZERO = WHITE + 1 + LEVELS_EACH_WAY;
  private static final int LOWEST = ZERO - LEVELS_EACH_WAY;
  private static final int HIGHEST = ZERO + LEVELS_EACH_WAY;
  private static final int ORGANISED_AS_RANGE = 1;
  private static final int ORGANISED_AS_TABLE = 2;
  private static final int COLOUR_FLOW_VELOCITY = 3;

  static int[] palette() {
    return IntStream.range(0, 256).map(ColourScale::colour).toArray();
  }

  static int grey(double brightness) {
    return (int) Math.min(WHITE, brightness / 2);
  }

  /** The palette index of a velocity, after aliasing. */
  int index(double mmPerS) {
    return ZERO
        + (int) Math.round(Curves.wrap(mmPerS, rangeMmPerS) / rangeMmPerS * LEVELS_EACH_WAY);
  }

  /** Adds the pixel component calibration to a region. */
  Attributes calibrate(Attributes region, TissueScanner.Calibration kind) {
    if (kind == TissueScanner.Calibration.NONE) {
      return region;
    }
    region
        .numbers(Tags.COMPONENT_UNITS, "US", Regions.CM_PER_S)
        .numbers(Tags.COMPONENT_DATA_TYPE, "US", COLOUR_FLOW_VELOCITY);
    if (kind == TissueScanner.Calibration.PALETTE_RANGE) {
      return region
          .numbers(Tags.COMPONENT_ORGANIZATION, "US", ORGANISED_AS_RANGE)
          .numbers(Tags.COMPONENT_RANGE_START, "UL", LOWEST)
          .numbers(Tags.COMPONENT_RANGE_STOP, "UL", HIGHEST)
          .numbers(Tags.BREAK_POINT_COUNT, "UL", 2)
          .numbers(Tags.X_BREAK_POINTS, "UL", LOWEST, HIGHEST)
          .numbers(Tags.Y_BREAK_POINTS, "FD", cmPerS(LOWEST), cmPerS(HIGHEST));
    }
    boolean isRgb = kind == TissueScanner.Calibration.RGB_TABLE;
    return region
        .numbers(Tags.COMPONENT_ORGANIZATION, "US", ORGANISED_AS_TABLE)
        .numbers(Tags.TABLE_ENTRY_COUNT, "UL", (double) shown().count())
        .numbers(
            Tags.TABLE_PIXEL_VALUES,
            "UL",
            shown().mapToDouble(i -> isRgb ? colour(i) : i).toArray())
        .numbers(Tags.TABLE_PARAMETER_VALUES, "FL", shown().mapToDouble(this::cmPerS).toArray());
  }

  /** Tissue at rest keeps its grey, so zero appears only in the bar. */
  private static IntStream shown() {
    return IntStream.rangeClosed(LOWEST, HIGHEST).filter(index -> index != ZERO);
  }

  private double cmPerS(int index) {
    return rangeMmPerS / 10 * (index - ZERO) / LEVELS_EACH_WAY;
  }

  private static int colour(int index) {
    if (index <= WHITE) {
      return Raster.pack(2 * index, 2 * index, 2 * index);
    }
    int level = Math.abs(index - ZERO);
    if (level == 0 || level > LEVELS_EACH_WAY) {
      return 0;
    }
    int main = Math.min(255, 95 + 5 * level);
    int green = 7 * Math.max(0, level - 28);
    return index > ZERO ? Raster.pack(main, green, 0) : Raster.pack(0, green, main);
  }
}
