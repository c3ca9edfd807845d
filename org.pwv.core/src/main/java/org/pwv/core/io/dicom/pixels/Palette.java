package org.pwv.core.io.dicom.pixels;

import java.util.Arrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Faults;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/** Plain and segmented palette colour tables (PS3.3 C.7.6.3.1.5 and C.7.9.2). */
final class Palette {
  private static final int DESCRIPTOR = 0x0028_1101;
  private static final int DATA = 0x0028_1201;
  private static final int SEGMENTED_DATA = 0x0028_1221;
  private static final int DISCRETE = 0;
  private static final int LINEAR = 1;
  private static final int INDIRECT = 2;

  private final int[] entries;
  private int filled;

  private Palette(int size) {
    entries = new int[size];
  }

  /** The colour of each of {@code count} stored values, from {@code least} upward. */
  static int[] colours(DataSet header, int least, int count) throws UnmeasurableException {
    int[][] channels = new int[3][count];
    int brightest = 0;
    for (int channel = 0; channel < 3; channel++) {
      double[] descriptor = header.numbers(new Tag(DESCRIPTOR + channel, "US"));
      if (descriptor.length != 3) {
        throw corrupt();
      }
      int size = (((int) descriptor[0] - 1) & 0xffff) + 1;
      int first = least < 0 ? (short) (int) descriptor[1] : (int) descriptor[1] & 0xffff;
      int[] entries = entries(header, channel, size, descriptor[2] == 8);
      brightest = Math.max(brightest, Arrays.stream(entries).max().orElse(0));
      Arrays.setAll(
          channels[channel], i -> entries[Math.max(0, Math.min(size - 1, least + i - first))]);
    }
    // Whatever the descriptor says, writers put eight bits in either half of a word.
    int shift = brightest > 0xff ? 8 : 0;
    int[] colours = new int[count];
    Arrays.setAll(
        colours,
        i ->
            Raster.pack(channels[0][i] >> shift, channels[1][i] >> shift, channels[2][i] >> shift));
    return colours;
  }

  private static int[] entries(DataSet header, int channel, int size, boolean eightBits)
      throws UnmeasurableException {
    byte[] plain = header.bytes(new Tag(DATA + channel, "OW"));
    if (plain.length >= size) {
      return Arrays.copyOf(unsigned(plain, plain.length < 2 * size), size);
    }
    var palette = new Palette(size);
    int[] code = unsigned(header.bytes(new Tag(SEGMENTED_DATA + channel, "OW")), eightBits);
    int at = 0;
    while (palette.filled < size) {
      at =
          word(code, at) == INDIRECT
              ? palette.repeat(code, at, eightBits)
              : palette.expand(code, at);
    }
    return palette.entries;
  }

  /** Expands a discrete or linear segment, and returns where the next one starts. */
  private int expand(int[] code, int at) throws UnmeasurableException {
    int type = word(code, at);
    int length = word(code, at + 1);
    if (length == 0 || (type != DISCRETE && (type != LINEAR || filled == 0))) {
      throw corrupt();
    }
    int from = filled == 0 ? 0 : entries[filled - 1];
    for (int i = 1; i <= length && filled < entries.length; i++) {
      entries[filled++] =
          type == DISCRETE
              ? word(code, at + 1 + i)
              : from + (int) Math.round((word(code, at + 2) - from) * (double) i / length);
    }
    return at + 2 + (type == DISCRETE ? length : 1);
  }

  /** An indirect segment repeats earlier ones, found by a 32-bit offset in bytes. */
  private int repeat(int[] code, int at, boolean eightBits) throws UnmeasurableException {
    int parts = eightBits ? 4 : 2;
    int offset = 0;
    for (int part = 0; part < parts; part++) {
      offset |= word(code, at + 2 + part) << (32 / parts * part);
    }
    int next = eightBits ? offset : offset / 2;
    for (int i = word(code, at + 1); i > 0 && filled < entries.length; i--) {
      next = expand(code, next);
    }
    return at + 2 + parts;
  }

  private static int word(int[] code, int at) throws UnmeasurableException {
    if (at < 0 || at >= code.length) {
      throw corrupt();
    }
    return code[at];
  }

  private static int[] unsigned(byte[] bytes, boolean eightBits) {
    int[] values = new int[Math.min(1 << 20, eightBits ? bytes.length : bytes.length / 2)];
    Arrays.setAll(
        values,
        i -> eightBits ? bytes[i] & 0xff : (bytes[2 * i + 1] & 0xff) << 8 | (bytes[2 * i] & 0xff));
    return values;
  }

  private static UnmeasurableException corrupt() {
    return Faults.damaged("its colour palette is incomplete");
  }
}
