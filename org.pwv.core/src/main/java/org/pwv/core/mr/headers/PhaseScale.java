package org.pwv.core.mr.headers;

import java.util.Locale;
import java.util.stream.DoubleStream;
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
  private static final Tag RESCALE_TYPE = new Tag(0x0028_1054, "LO");
  private static final Tag REAL_WORLD_INTERCEPT = new Tag(0x0040_9224, "FD");
  private static final Tag REAL_WORLD_SLOPE = new Tag(0x0040_9225, "FD");
  private static final Tag GREATEST_VELOCITY = new Tag(0x0018_9217, "FD");

  static PhaseScale of(FrameAttributes header) {
    double venc =
        DoubleStream.concat(
                DoubleStream.of(header.number(GREATEST_VELOCITY)),
                Maker.all().stream().mapToDouble(maker -> maker.vencCmPerS(header)))
            .filter(stated -> stated > 0 && Double.isFinite(stated))
            .findFirst()
            .orElse(Double.NaN);
    return Maker.all().stream()
        .flatMap(maker -> maker.scale(header, venc).stream())
        .findFirst()
        .orElseGet(() -> rescaled(header, venc));
  }

  private static PhaseScale rescaled(DataSet header, double statedVenc) {
    double venc = statedVenc;
    double slope = header.number(Tag.RESCALE_SLOPE);
    double intercept = header.number(Tag.RESCALE_INTERCEPT);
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

  private static double unitsPerCmPerS(String type) {
    return switch (type.toLowerCase(Locale.ROOT).replace("sec", "s")) {
      case "cm/s" -> 1;
      case "mm/s" -> 10;
      case "m/s" -> 0.01;
      default -> Double.NaN;
    };
  }
}
