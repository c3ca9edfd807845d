package org.pwv.core.io.dicom.pixels;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/**
 * Brings grey of more than eight bits to the screen's levels, as the header says it was shown
 * (PS3.3 C.11.2). Most such images use a small part of their bits.
 */
final class GreyWindow {
  private static final Tag CENTRE = new Tag(0x0028_1050, "DS");
  private static final Tag WIDTH = new Tag(0x0028_1051, "DS");
  private static final Tag FUNCTION = new Tag(0x0028_1056, "CS");
  private static final Tag TABLES = new Tag(0x0028_3010, "SQ");
  private static final Tag TABLE_DESCRIPTOR = new Tag(0x0028_3002, "US");
  private static final Tag TABLE_DATA = new Tag(0x0028_3006, "OW");

  private GreyWindow() {}

  /** The level from 0 to 255 of a stored value; empty if the header states no way. */
  static Optional<IntUnaryOperator> stated(DataSet header, boolean isSigned) {
    double slope = header.number(Tag.RESCALE_SLOPE);
    double intercept = header.number(Tag.RESCALE_INTERCEPT);
    boolean rescales = slope != 0 && Double.isFinite(slope + intercept);
    return window(header)
        .or(() -> table(header, isSigned))
        .map(
            share ->
                stored ->
                    level(share.applyAsDouble(rescales ? slope * stored + intercept : stored)));
  }

  /** For a header without one: the fewest bits, and at least eight, that hold these values. */
  static IntUnaryOperator spanning(int least, int most) {
    int darkest = Math.min(0, least);
    double span = 2.0 * Integer.highestOneBit(Math.max(0xff, most - darkest));
    return stored -> level((stored - darkest) / span);
  }

  private static Optional<DoubleUnaryOperator> window(DataSet header) {
    double centre = header.number(CENTRE);
    double width = header.number(WIDTH);
    if (!(width > 1) || !Double.isFinite(centre + width)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (header.text(FUNCTION)) {
          case "SIGMOID" -> value -> 1 / (1 + StrictMath.exp(-4 * (value - centre) / width));
          case "LINEAR_EXACT" -> value -> (value - centre) / width + 0.5;
          default -> value -> (value - (centre - 0.5)) / (width - 1) + 0.5;
        });
  }

  private static Optional<DoubleUnaryOperator> table(DataSet header, boolean isSigned) {
    for (DataSet table : header.items(TABLES)) {
      double[] descriptor = table.numbers(TABLE_DESCRIPTOR);
      double[] entries = table.numbers(TABLE_DATA);
      if (descriptor.length == 3 && entries.length > 0) {
        double first = isSigned ? (short) (int) descriptor[1] : descriptor[1];
        double full = StrictMath.pow(2, descriptor[2]);
        return Optional.of(
            value ->
                entries[(int) Math.max(0, Math.min(entries.length - 1, value - first))] / full);
      }
    }
    return Optional.empty();
  }

  private static int level(double share) {
    return (int) Math.max(0, Math.min(0xff, 256 * share));
  }
}
