package org.pwv.core.ultrasound.colour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Numbers;

/**
 * The velocity that a region's header gives each pixel value (PS3.3 C.8.5.5.1.4 to 13).
 *
 * @param velocityOf in mm/s; NaN for a value that is no velocity
 * @param listed the pixel values of a look-up table; empty for the other organisations
 */
record PixelCalibration(VelocityLoop.Scale scale, IntToDoubleFunction velocityOf, int[] listed) {
  private static final Tag ORGANISATION = new Tag(0x0018_6044, "US");
  private static final Tag MASK = new Tag(0x0018_6046, "UL");
  private static final Tag RANGE_START = new Tag(0x0018_6048, "UL");
  private static final Tag RANGE_STOP = new Tag(0x0018_604a, "UL");
  private static final Tag UNITS = new Tag(0x0018_604c, "US");
  private static final Tag DATA_TYPE = new Tag(0x0018_604e, "US");
  private static final Tag X_BREAK_POINTS = new Tag(0x0018_6052, "UL");
  private static final Tag Y_BREAK_POINTS = new Tag(0x0018_6054, "FD");
  private static final Tag PIXEL_VALUES = new Tag(0x0018_6058, "UL");
  private static final Tag PARAMETER_VALUES = new Tag(0x0018_605a, "FL");
  private static final int BIT_ALIGNED = 0;
  private static final int RANGES = 1;
  private static final int TABLE = 2;
  private static final int VARIANCE = 4;
  private static final int MOST_ENTRIES = 1 << 16;

  /**
   * That of the first calibrated region of the highest priority. Regions in the same place may each
   * calibrate some of the values, such as one direction, and so complete it.
   */
  static Optional<PixelCalibration> of(List<Region> regions) {
    List<Region> calibrated =
        regions.stream()
            .filter(region -> of(region).isPresent())
            .sorted(
                Comparator.comparing((Region region) -> region.spatialFormat() != Region.FORMAT_2D)
                    .thenComparing(Region::hasLowPriority))
            .toList();
    return calibrated.stream()
        .filter(
            region ->
                region.box().equals(calibrated.get(0).box())
                    && region.hasLowPriority() == calibrated.get(0).hasLowPriority())
        .flatMap(region -> of(region).stream())
        .reduce(PixelCalibration::or);
  }

  private PixelCalibration or(PixelCalibration other) {
    return new PixelCalibration(
        new VelocityLoop.Scale(
            Math.min(scale.lowest(), other.scale.lowest()),
            Math.max(scale.highest(), other.scale.highest()),
            true),
        code -> {
          double own = velocityOf.applyAsDouble(code);
          return Double.isNaN(own) ? other.velocityOf.applyAsDouble(code) : own;
        },
        listed.length == 0 || other.listed.length == 0
            ? new int[0]
            : IntStream.concat(Arrays.stream(listed), Arrays.stream(other.listed))
                .distinct()
                .toArray());
  }

  /** Empty when the region calibrates no velocity, or does so incompletely. */
  static Optional<PixelCalibration> of(Region region) {
    DataSet item = region.item();
    if (item.integer(UNITS, 0) != Region.UNIT_CM_PER_S || item.integer(DATA_TYPE, 0) == VARIANCE) {
      return Optional.empty();
    }
    int organisation = item.integer(ORGANISATION, -1);
    double[] values = item.numbers(organisation == TABLE ? PIXEL_VALUES : X_BREAK_POINTS);
    double[] mmPerS =
        Arrays.stream(item.numbers(organisation == TABLE ? PARAMETER_VALUES : Y_BREAK_POINTS))
            .map(cm -> 10 * cm)
            .toArray();
    var scale = new VelocityLoop.Scale(Numbers.min(mmPerS), Numbers.max(mmPerS), true);
    if (values.length != mmPerS.length
        || values.length > MOST_ENTRIES
        || !(scale.span() > 0 && Double.isFinite(scale.span()))) {
      return Optional.empty();
    }
    int[] codes = Arrays.stream(values).mapToInt(value -> (int) (long) value).toArray();
    return switch (organisation) {
      case BIT_ALIGNED ->
          Optional.of(new PixelCalibration(scale, bitAligned(item, codes, mmPerS), new int[0]));
      case RANGES ->
          Optional.of(new PixelCalibration(scale, ranged(item, codes, mmPerS), new int[0]));
      case TABLE -> Optional.of(new PixelCalibration(scale, lookUp(codes, mmPerS), codes));
      default -> Optional.empty();
    };
  }

  /** A pixel with none of the component's bits set carries no colour. */
  private static IntToDoubleFunction bitAligned(DataSet item, int[] breaks, double[] mmPerS) {
    int mask = (int) (long) item.number(MASK);
    int shift = Integer.numberOfTrailingZeros(mask);
    return code ->
        (code & mask) == 0 ? Double.NaN : onCurve((code & mask) >>> shift, breaks, mmPerS);
  }

  /** Break points are pixel values, and do not count from the range's start. */
  private static IntToDoubleFunction ranged(DataSet item, int[] breaks, double[] mmPerS) {
    int start = item.integer(RANGE_START, 0);
    int stop = item.integer(RANGE_STOP, Integer.MAX_VALUE);
    return code -> code < start || code > stop ? Double.NaN : onCurve(code, breaks, mmPerS);
  }

  private static IntToDoubleFunction lookUp(int[] codes, double[] mmPerS) {
    Map<Integer, Double> table = new HashMap<>();
    IntStream.range(0, codes.length).forEach(i -> table.put(codes[i], mmPerS[i]));
    return code -> table.getOrDefault(code, Double.NaN);
  }

  private static double onCurve(int value, int[] breaks, double[] mmPerS) {
    int found = Arrays.binarySearch(breaks, value);
    if (found >= 0) {
      return mmPerS[found];
    }
    int next = -found - 1;
    if (next == 0 || next == breaks.length) {
      return Double.NaN;
    }
    return Numbers.interpolate(
        mmPerS, next - (breaks[next] - (double) value) / (breaks[next] - breaks[next - 1]));
  }
}
