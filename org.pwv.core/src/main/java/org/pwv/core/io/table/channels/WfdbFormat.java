package org.pwv.core.io.table.channels;

import java.io.IOException;
import java.util.Arrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;

/** How a WFDB signal file packs its samples. The constants bear the formats' numbers. */
enum WfdbFormat {
  /** Each sample is the change from the one before. */
  F8(8, 1, 1),
  F16(16, 1, 2),
  F24(24, 1, 3),
  F32(32, 1, 4),
  F61(16, 1, 2),
  F80(8, 1, 1),
  F160(16, 1, 2),
  F212(12, 2, 3),
  F310(10, 3, 4),
  F311(10, 3, 4);

  private final int bits;
  private final int groupSamples;
  private final int groupBytes;

  WfdbFormat(int bits, int groupSamples, int groupBytes) {
    this.bits = bits;
    this.groupSamples = groupSamples;
    this.groupBytes = groupBytes;
  }

  static WfdbFormat numbered(int number) throws UnmeasurableException {
    return Arrays.stream(values())
        .filter(format -> format.name().equals("F" + number))
        .findFirst()
        .orElseThrow(
            () ->
                UnmeasurableException.because(
                    FileCode.NEEDS_CONVERTING,
                    "its signals are in WFDB format %d, which is not decoded here; convert them to format 16 with the WFDB tool xform",
                    number));
  }

  /** How many whole samples there are in so many bytes. */
  long samplesIn(long bytes) {
    // Of a group of format 310, the second sample needs all four bytes.
    long ofLastGroup = bytes % groupBytes * Byte.SIZE / (this == F310 ? Short.SIZE : bits);
    return bytes / groupBytes * groupSamples + ofLastGroup;
  }

  /** The lowest number that a format can hold marks a sample as invalid. */
  boolean isInvalid(int sample) {
    return this != F8 && sample == -1 << (bits - 1);
  }

  /** A sample by its place among those of all the file's signals, which begin at a byte. */
  int sample(OpenFiles.Window bytes, long firstByte, long place) throws IOException {
    long at = firstByte + place / groupSamples * groupBytes;
    int member = (int) (place % groupSamples);
    int value =
        switch (this) {
          case F8, F16, F24, F32 -> bytes.signed(at, groupBytes);
          case F61 -> (bytes.unsigned(at) << 8) | bytes.unsigned(at + 1);
          case F80, F160 -> bytes.signed(at, groupBytes) ^ (1 << (bits - 1));
          case F212 ->
              member == 0
                  ? bytes.signed(at, 2)
                  : ((bytes.unsigned(at + 1) >> 4) << 8) | bytes.unsigned(at + 2);
          case F310 ->
              member < 2
                  ? bytes.signed(at + 2L * member, 2) >> 1
                  : (bytes.unsigned(at + 1) >> 3) | ((bytes.unsigned(at + 3) >> 3) << 5);
          case F311 -> bytes.signed(at + member, 2) >> (2 * member);
        };
    return OpenFiles.signExtended(value, bits);
  }
}
