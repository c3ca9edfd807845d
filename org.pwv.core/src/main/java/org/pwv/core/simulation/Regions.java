package org.pwv.core.simulation;

import org.pwv.core.imaging.Box;

/** Items of the Sequence of Ultrasound Regions (PS3.3 C.8.5.5). */
final class Regions {
  static final int CM_PER_S = 7;
  private static final int NO_UNIT = 0;
  private static final int CM = 3;
  private static final int SECONDS = 4;
  private static final int SCALING_PROTECTED = 2;

  private Regions() {}

  static Attributes tissue(Box box, double mmPerPixel) {
    return scaled(region(box, 1, 1), CM, mmPerPixel / 10, CM, mmPerPixel / 10);
  }

  static Attributes colourFlow(Box box, double mmPerPixel) {
    return scaled(region(box, 1, 2), CM, mmPerPixel / 10, CM, mmPerPixel / 10);
  }

  static Attributes colourBar(Box box) {
    return scaled(region(box, 5, 0xe), NO_UNIT, 0, NO_UNIT, 0);
  }

  static Attributes mMode(Box box, double secondsPerColumn, double mmPerRow) {
    return scaled(region(box, 2, 1), SECONDS, secondsPerColumn, CM, mmPerRow / 10);
  }

  /**
   * Delta Y is positive, as GE and Toshiba write it, although positive velocity is drawn upward.
   */
  static Attributes doppler(Box box, double secondsPerColumn, double mPerSPerRow, int baselineRow) {
    return scaled(region(box, 3, 3), SECONDS, secondsPerColumn, CM_PER_S, 100 * mPerSPerRow)
        .numbers(Tags.REFERENCE_PIXEL_Y, "SL", baselineRow);
  }

  private static Attributes region(Box box, int spatialFormat, int dataType) {
    return new Attributes()
        .numbers(Tags.REGION_SPATIAL_FORMAT, "US", spatialFormat)
        .numbers(Tags.REGION_DATA_TYPE, "US", dataType)
        .numbers(Tags.REGION_FLAGS, "UL", SCALING_PROTECTED)
        .numbers(Tags.REGION_MIN_X, "UL", box.left())
        .numbers(Tags.REGION_MIN_Y, "UL", box.top())
        .numbers(Tags.REGION_MAX_X, "UL", box.right() - 1)
        .numbers(Tags.REGION_MAX_Y, "UL", box.bottom() - 1)
        .numbers(Tags.REFERENCE_PIXEL_X, "SL", 0)
        .numbers(Tags.REFERENCE_PIXEL_Y, "SL", 0)
        .numbers(Tags.REFERENCE_VALUE_X, "FD", 0)
        .numbers(Tags.REFERENCE_VALUE_Y, "FD", 0);
  }

  private static Attributes scaled(
      Attributes region, int unitX, double deltaX, int unitY, double deltaY) {
    return region
        .numbers(Tags.PHYSICAL_UNITS_X, "US", unitX)
        .numbers(Tags.PHYSICAL_UNITS_Y, "US", unitY)
        .numbers(Tags.PHYSICAL_DELTA_X, "FD", deltaX)
        .numbers(Tags.PHYSICAL_DELTA_Y, "FD", deltaY);
  }
}
