package org.pwv.core.io.dicom;

import java.util.List;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/**
 * An item of the Sequence of Ultrasound Regions (PS3.3 C.8.5.5), as the file states it. An absent
 * number is NaN.
 *
 * @param item for the attributes of pixel calibration
 * @param box its bounds, which may lie beyond the image
 */
public record Region(
    DataSet item, int spatialFormat, int dataType, int flags, Box box, Axis x, Axis y) {
  public static final int FORMAT_2D = 1;
  public static final int FORMAT_M_MODE = 2;
  public static final int FORMAT_SPECTRAL = 3;
  public static final int FORMAT_WAVEFORM = 4;

  public static final int TYPE_COLOUR_FLOW = 2;
  public static final int TYPE_PW_DOPPLER = 3;
  public static final int TYPE_CW_DOPPLER = 4;

  public static final int UNIT_CM = 3;
  public static final int UNIT_SECONDS = 4;
  public static final int UNIT_HERTZ = 5;
  public static final int UNIT_CM_PER_S = 7;

  private static final Tag SEQUENCE = new Tag(0x0018_6011, "SQ");
  private static final int MOST_REGIONS = 256;
  private static final int FARTHEST_PIXEL = 1 << 20;

  /**
   * The calibration of one direction.
   *
   * @param delta the change from one pixel to the next, rightward or downward
   * @param referencePixel counted from the region's corner
   * @param referenceValue the physical value at that pixel
   */
  public record Axis(int unit, double delta, double referencePixel, double referenceValue) {
    /** The size of a pixel when this axis is in the given unit; otherwise NaN. */
    public double step(int wantedUnit) {
      return unit == wantedUnit && delta != 0 && Double.isFinite(delta)
          ? Math.abs(delta)
          : Double.NaN;
    }
  }

  public static List<Region> allOf(DataSet header) {
    return header.items(SEQUENCE).stream().limit(MOST_REGIONS).map(Region::of).toList();
  }

  /**
   * Whether the region lies beyond the image, which was therefore resized or cropped after it was
   * calibrated. Scanners that count the last pixel exclusively are one pixel over.
   */
  public boolean isStale(int imageWidth, int imageHeight) {
    return box.right() > imageWidth + 1 || box.bottom() > imageHeight + 1;
  }

  /** Whether bits 3 and 4 of the flags say so. Most scanners leave them unspecified. */
  public boolean sweeps() {
    return ((flags >> 3) & 3) == 2;
  }

  /** Whether its pixel calibration yields to that of other regions that overlap it. */
  public boolean hasLowPriority() {
    return (flags & 1) == 1;
  }

  private static Region of(DataSet item) {
    return new Region(
        item,
        item.integer(new Tag(0x0018_6012, "US"), 0),
        item.integer(new Tag(0x0018_6014, "US"), 0),
        item.integer(new Tag(0x0018_6016, "UL"), 0),
        new Box(
            pixel(item, 0x0018_6018),
            pixel(item, 0x0018_601a),
            pixel(item, 0x0018_601c) + 1,
            pixel(item, 0x0018_601e) + 1),
        axis(item, 0),
        axis(item, 2));
  }

  private static int pixel(DataSet item, int code) {
    return Math.max(0, Math.min(FARTHEST_PIXEL, item.integer(new Tag(code, "UL"), 0)));
  }

  /** Each tag for y follows its twin for x by two. */
  private static Axis axis(DataSet item, int offset) {
    return new Axis(
        item.integer(new Tag(0x0018_6024 + offset, "US"), 0),
        item.number(new Tag(0x0018_602c + offset, "FD")),
        item.number(new Tag(0x0018_6020 + offset, "SL")),
        item.number(new Tag(0x0018_6028 + offset, "FD")));
  }
}
