package org.pwv.core.mr.headers;

import java.util.Locale;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.recording.PhaseContrast;

/**
 * Turns a phase image's stored values into shares of the VENC.
 *
 * @param slope NaN when the header does not give the scale
 * @param timesMagnitude whether each value was multiplied by its pixel's magnitude, as GE may do
 * @param vencCmPerS NaN when the header does not state it
 */
record PhaseScale(double slope, double intercept, boolean timesMagnitude, double vencCmPerS) {
  private static final Tag RESCALE_INTERCEPT = new Tag(0x0028_1052, "DS");
  private static final Tag RESCALE_SLOPE = new Tag(0x0028_1053, "DS");
  private static final Tag RESCALE_TYPE = new Tag(0x0028_1054, "LO");
  private static final Tag REAL_WORLD_INTERCEPT = new Tag(0x0040_9224, "FD");
  private static final Tag REAL_WORLD_SLOPE = new Tag(0x0040_9225, "FD");
  private static final int GE_MAGNITUDE_WEIGHTING = 2;

  static PhaseScale of(DataSet header) {
    double venc = Venc.cmPerS(header);
    if (Venc.geMmPerS(header) > 0) {
      return ofGe(header, venc);
    }
    double slope = header.number(RESCALE_SLOPE);
    double intercept = header.number(RESCALE_INTERCEPT);
    double unitsPerCmPerS = unitsPerCmPerS(header.text(RESCALE_TYPE));
    if (Double.isNaN(venc) && intercept < 0) {
      venc = -intercept / unitsPerCmPerS;
    }
    double full = venc * unitsPerCmPerS;
    if (Double.isNaN(full)) {
      if (!(intercept < 0)) {
        slope = header.number(REAL_WORLD_SLOPE);
        intercept = header.number(REAL_WORLD_INTERCEPT);
      }
      // Whatever the unit, a stored zero is the lowest phase.
      full = intercept < 0 ? -intercept : Double.NaN;
    }
    return new PhaseScale(slope / full, intercept / full, false, venc);
  }

  /** For a header without a scale: noise in air reaches both ends of the range. */
  PhaseScale spanning(int least, int most) {
    if (least < 0) {
      return new PhaseScale(1.0 / Math.max(-least, most), 0, false, vencCmPerS);
    }
    return new PhaseScale(
        1.0 / Integer.highestOneBit(Math.max(1, most - 1)), -1, false, vencCmPerS);
  }

  boolean isKnown() {
    return slope > 0 && Double.isFinite(slope + intercept);
  }

  /** The phase as {@link PhaseContrast} holds it; a value beyond the VENC wraps round. */
  short level(int stored, int magnitude) {
    double share = slope * stored / (timesMagnitude ? Math.max(1, magnitude) : 1) + intercept;
    return (short) Math.round(share * Math.PI / PhaseContrast.RADIANS_PER_LEVEL);
  }

  /** Plain values are mm/s; weighted ones are radians times magnitude times the encode scale. */
  private static PhaseScale ofGe(DataSet header, double venc) {
    int flags = (int) Venc.privateNumber(header, 0x0043, "GEMS_PARM_01", 0x32, "US");
    if ((flags & GE_MAGNITUDE_WEIGHTING) == 0) {
      return new PhaseScale(1 / (10 * venc), 0, false, venc);
    }
    double scale = Venc.privateNumber(header, 0x0019, "GEMS_ACQU_01", 0xe2, "DS");
    return new PhaseScale(1 / (Math.PI * scale), 0, true, venc);
  }

  private static double unitsPerCmPerS(String type) {
    return switch (type.toLowerCase(Locale.ROOT).replace("sec", "s")) {
      case "cm/s" -> 1;
      case "mm/s" -> 10;
      case "m/s" -> 0.01;
      default -> Double.NaN;
    };
  }
}
