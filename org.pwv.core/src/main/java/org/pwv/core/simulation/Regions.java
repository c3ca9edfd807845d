package org.pwv.core.simulation;

/** Items of the Sequence of Ultrasound Regions (PS3.3 C.8.5.5). */
final class Regions {
  static final int CM_PER_S = 7;
  private static final int NO_UNIT = 0;
  private static final int CM = 3;
  private static final int SECONDS = 4;
  private static final int SCALING_PROTECTED = 2;

  private Regions() {}

  static DataSet tissue(Box box, double mmPerColumn, double mmPerRow) {
    return scaled(region(box, 1, 1), CM, mmPerColumn / 10, CM, mmPerRow / 10);
  }

  static DataSet colourFlow(Box box, double mmPerColumn, double mmPerRow) {
    return scaled(region(box, 1, 2), CM, mmPerColumn / 10, CM, mmPerRow / 10);
  }

  static DataSet colourBar(Box box) {
    return scaled(region(box, 5, 0xe), NO_UNIT, 0, NO_UNIT, 0);
  }

  static DataSet mMode(Box box, double secondsPerColumn, double mmPerRow) {
    return scaled(region(box, 2, 1), SECONDS, secondsPerColumn, CM, mmPerRow / 10);
  }

  /**
   * Delta Y is positive, as GE and Toshiba write it, although positive velocity is drawn upward.
   */
  static DataSet doppler(Box box, double secondsPerColumn, double mPerSPerRow, int baselineRow) {
    return scaled(region(box, 3, 3), SECONDS, secondsPerColumn, CM_PER_S, 100 * mPerSPerRow)
        .numbers(Tags.REFERENCE_PIXEL_Y, "SL", baselineRow);
  }

  private static DataSet region(Box box, int spatialFormat, int dataType) {
    return new DataSet()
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

  private static DataSet scaled(
      DataSet region, int unitX, double deltaX, int unitY, double deltaY) {
    return region
        .numbers(Tags.PHYSICAL_UNITS_X, "US", unitX)
        .numbers(Tags.PHYSICAL_UNITS_Y, "US", unitY)
        .numbers(Tags.PHYSICAL_DELTA_X, "FD", deltaX)
        .numbers(Tags.PHYSICAL_DELTA_Y, "FD", deltaY);
  }
}
