package org.pwv.core.io.dicom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.dicom.header.DataSet;

/** Explicit little-endian elements, byte by byte as in PS3.5 section 7, right or wrong. */
final class Wire {
  static final int UNDEFINED = -1;
  static final int ITEM = 0xfffe_e000;
  static final int ITEM_END = 0xfffe_e00d;
  static final int SEQUENCE_END = 0xfffe_e0dd;
  static final int PIXELS = 0x7fe0_0010;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** A preamble, and the transfer syntax with the given ending. */
  static Wire file(String syntaxEnding) {
    return new Wire()
        .raw(new byte[128])
        .raw("DICM".getBytes(ISO_8859_1))
        .text(0x0002_0010, "UI", "1.2.840.10008.1.2" + syntaxEnding);
  }

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  static byte[] words(int... values) {
    var words = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int value : values) {
      words.putShort((short) value);
    }
    return words.array();
  }

  Wire image(int width, int height, String photometric, int frames) {
    boolean colour = photometric.startsWith("RGB") || photometric.startsWith("YBR");
    return us(0x0028_0002, colour ? 3 : 1)
        .text(0x0028_0004, "CS", photometric)
        .text(0x0028_0008, "IS", Integer.toString(frames))
        .us(0x0028_0010, height)
        .us(0x0028_0011, width);
  }

  Wire us(int tag, int... values) {
    return value(tag, "US", words(values));
  }

  Wire text(int tag, String vr, String text) {
    return value(tag, vr, (text.length() % 2 == 0 ? text : text + " ").getBytes(ISO_8859_1));
  }

  Wire value(int tag, String vr, byte[] value) {
    return head(tag, vr, value.length).raw(value);
  }

  Wire head(int tag, String vr, int length) {
    raw(words(tag >>> 16, tag)).raw(vr.getBytes(ISO_8859_1));
    return raw(
        List.of("OB", "OW", "SQ", "UN").contains(vr)
            ? words(0, length, length >>> 16)
            : words(length));
  }

  /** An item, a delimiter, or the head of an element with an implicit VR. */
  Wire bare(int tag, int length) {
    return raw(words(tag >>> 16, tag, length, length >>> 16));
  }

  Wire fragments(List<byte[]> fragments) {
    head(PIXELS, "OB", UNDEFINED);
    fragments.forEach(fragment -> bare(ITEM, fragment.length).raw(fragment));
    return bare(SEQUENCE_END, 0);
  }

  Wire raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  byte[] written() {
    return out.toByteArray();
  }

  DicomFile open(Path folder) throws IOException, UnmeasurableException {
    return DicomFile.open(Files.write(Files.createTempFile(folder, "", ""), written()));
  }

  DataSet header(Path folder) throws IOException, UnmeasurableException {
    try (DicomFile file = open(folder)) {
      return file.header();
    }
  }

  int[] picture(Path folder, int frame) throws IOException, UnmeasurableException {
    try (DicomFile file = open(folder)) {
      return file.picture(frame).rgb();
    }
  }
}
