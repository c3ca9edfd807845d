package org.pwv.core.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;

/** A DICOM file to be written (PS3.10). Its frames are drawn one at a time, while it is written. */
public final class DicomWriter {
  private static final String ULTRASOUND_LOOP = "1.2.840.10008.5.1.4.1.1.3.1";
  private static final String ULTRASOUND_STILL = "1.2.840.10008.5.1.4.1.1.6.1";
  private static final String MR_IMAGE = "1.2.840.10008.5.1.4.1.1.4";
  private static final int SEQUENCE_END = 0xfffee0dd;
  private static final int UNDEFINED_LENGTH = -1;
  private static final float JPEG_QUALITY = 0.8f;

  /** The transfer syntax. JPEG is for colour frames only. */
  public enum Encoding {
    RAW("1.2.840.10008.1.2.1"),
    IMPLICIT_RAW("1.2.840.10008.1.2"),
    RLE("1.2.840.10008.1.2.5"),
    JPEG("1.2.840.10008.1.2.4.50");

    private final String uid;

    Encoding(String uid) {
      this.uid = uid;
    }
  }

  private final Attributes header = new Attributes();
  private final int width;
  private final int height;
  private final int bytesPerPixel;
  private final int frameCount;
  private final IntFunction<int[]> frames;
  private Encoding encoding = Encoding.RAW;

  private DicomWriter(
      int width, int height, int bytesPerPixel, int frameCount, IntFunction<int[]> frames) {
    this.width = width;
    this.height = height;
    this.bytesPerPixel = bytesPerPixel;
    this.frameCount = frameCount;
    this.frames = frames;
    boolean isWide = bytesPerPixel == 2;
    header
        .text(Tags.MANUFACTURER, "LO", "PWV Nodes simulator")
        .text(Tags.PATIENT_NAME, "PN", "Simulated")
        .numbers(Tags.SAMPLES_PER_PIXEL, "US", bytesPerPixel == 3 ? 3 : 1)
        .text(Tags.PHOTOMETRIC_INTERPRETATION, "CS", bytesPerPixel == 3 ? "RGB" : "MONOCHROME2")
        .numbers(Tags.ROWS, "US", height)
        .numbers(Tags.COLUMNS, "US", width)
        .numbers(Tags.BITS_ALLOCATED, "US", isWide ? 16 : 8)
        .numbers(Tags.BITS_STORED, "US", isWide ? 12 : 8)
        .numbers(Tags.HIGH_BIT, "US", isWide ? 11 : 7)
        .numbers(Tags.PIXEL_REPRESENTATION, "US", 0);
    identify("simulated", "1", 1, 1);
  }

  /** A colour ultrasound loop, or a still if it has one frame. */
  public static DicomWriter ultrasound(
      int width, int height, int frameCount, double frameRateHz, IntFunction<Raster> frames) {
    var file = new DicomWriter(width, height, 3, frameCount, i -> frames.apply(i).rgb());
    file.header.numbers(Tags.PLANAR_CONFIGURATION, "US", 0);
    return file.asUltrasound(frameRateHz);
  }

  /** An ultrasound loop whose pixels are indices into 256 colours. */
  public static DicomWriter paletteUltrasound(
      int width,
      int height,
      int frameCount,
      double frameRateHz,
      int[] palette,
      IntFunction<int[]> frames) {
    var file = new DicomWriter(width, height, 1, frameCount, frames);
    file.header.text(Tags.PHOTOMETRIC_INTERPRETATION, "CS", "PALETTE COLOR");
    for (int channel = 0; channel < 3; channel++) {
      int shift = 16 - 8 * channel;
      double[] levels =
          Arrays.stream(palette).mapToDouble(c -> 257 * ((c >> shift) & 255)).toArray();
      file.header
          .numbers(Tags.RED_PALETTE_DESCRIPTOR + channel, "US", palette.length, 0, 16)
          .numbers(Tags.RED_PALETTE_DATA + channel, "OW", levels);
    }
    return file.asUltrasound(frameRateHz);
  }

  /** One MR image of 12-bit values. */
  public static DicomWriter magneticResonance(int width, int height, int[] values) {
    return magneticResonance(width, height, 1, i -> values);
  }

  /** MR images of 12-bit values. The caller states their number and their functional groups. */
  public static DicomWriter magneticResonance(
      int width, int height, int frameCount, IntFunction<int[]> frames) {
    var file = new DicomWriter(width, height, 2, frameCount, frames);
    file.header.text(Tags.SOP_CLASS, "UI", MR_IMAGE).text(Tags.MODALITY, "CS", "MR");
    return file;
  }

  /** Every attribute but the pixels, to be changed at will before the file is written. */
  public Attributes header() {
    return header;
  }

  public DicomWriter encoding(Encoding value) {
    if (value == Encoding.JPEG && bytesPerPixel != 3) {
      throw new IllegalArgumentException("Only colour frames are written as JPEG");
    }
    encoding = value;
    if (bytesPerPixel == 3) {
      header.text(
          Tags.PHOTOMETRIC_INTERPRETATION, "CS", value == Encoding.JPEG ? "YBR_FULL_422" : "RGB");
    }
    return this;
  }

  /** Names the patient and sets the UIDs, which depend on these four values alone. */
  public DicomWriter identify(String patientId, String study, int series, int instance) {
    String studyName = patientId + "/" + study;
    header
        .text(Tags.PATIENT_ID, "LO", patientId)
        .text(Tags.STUDY_INSTANCE, "UI", uid(studyName))
        .text(Tags.SERIES_INSTANCE, "UI", uid(studyName + "/" + series))
        .text(Tags.SOP_INSTANCE, "UI", uid(studyName + "/" + series + "/" + instance))
        .numbers(Tags.SERIES_NUMBER, "IS", series)
        .numbers(Tags.INSTANCE_NUMBER, "IS", instance);
    return this;
  }

  /** Writes the file, and its folder if need be. It appears only when it is whole. */
  public Path write(Path file) throws IOException {
    Path part = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".part");
    Files.createDirectories(part.getParent());
    try {
      try (var out = new BufferedOutputStream(Files.newOutputStream(part), 1 << 16)) {
        writeTo(out);
      }
      return Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  public byte[] bytes() throws IOException {
    var out = new ByteArrayOutputStream();
    writeTo(out);
    return out.toByteArray();
  }

  private DicomWriter asUltrasound(double frameRateHz) {
    header
        .text(Tags.IMAGE_TYPE, "CS", "DERIVED\\PRIMARY")
        .text(Tags.SOP_CLASS, "UI", frameCount > 1 ? ULTRASOUND_LOOP : ULTRASOUND_STILL)
        .text(Tags.MODALITY, "CS", "US");
    if (frameCount > 1) {
      header
          .numbers(Tags.NUMBER_OF_FRAMES, "IS", frameCount)
          .numbers(Tags.FRAME_INCREMENT_POINTER, "AT", Tags.FRAME_TIME)
          .numbers(Tags.FRAME_TIME, "DS", 1000 / frameRateHz);
    }
    return this;
  }

  private void writeTo(OutputStream out) throws IOException {
    byte[] meta =
        new Attributes()
            .bytes(Tags.META_VERSION, "OB", new byte[] {0, 1})
            .bytes(Tags.META_SOP_CLASS, "UI", header.value(Tags.SOP_CLASS))
            .bytes(Tags.META_SOP_INSTANCE, "UI", header.value(Tags.SOP_INSTANCE))
            .text(Tags.TRANSFER_SYNTAX, "UI", encoding.uid)
            .text(Tags.IMPLEMENTATION_CLASS, "UI", uid("PWV Nodes simulator"))
            .encode(true);
    out.write(new byte[128]);
    out.write("DICM".getBytes(UTF_8));
    out.write(new Attributes().numbers(Tags.META_LENGTH, "UL", meta.length).encode(true));
    out.write(meta);
    out.write(header.encode(encoding != Encoding.IMPLICIT_RAW));
    if (encoding == Encoding.RLE || encoding == Encoding.JPEG) {
      writeFragments(out);
    } else {
      writeRawPixels(out);
    }
  }

  private void writeRawPixels(OutputStream out) throws IOException {
    int length = Math.toIntExact((long) width * height * bytesPerPixel * frameCount);
    int padding = length % 2;
    out.write(
        encoding == Encoding.IMPLICIT_RAW
            ? Attributes.bareHeader(Tags.PIXEL_DATA, length + padding)
            : Attributes.header(
                Tags.PIXEL_DATA, bytesPerPixel == 2 ? "OW" : "OB", length + padding));
    for (int frame = 0; frame < frameCount; frame++) {
      ByteBuffer buffer = ByteBuffer.allocate(width * height * bytesPerPixel);
      buffer.order(ByteOrder.LITTLE_ENDIAN);
      for (int pixel : frames.apply(frame)) {
        switch (bytesPerPixel) {
          case 1 -> buffer.put((byte) pixel);
          case 2 -> buffer.putShort((short) pixel);
          default -> buffer.put((byte) (pixel >> 16)).put((byte) (pixel >> 8)).put((byte) pixel);
        }
      }
      out.write(buffer.array());
    }
    out.write(new byte[padding]);
  }

  private void writeFragments(OutputStream out) throws IOException {
    List<byte[]> fragments = new ArrayList<>();
    ByteBuffer offsets = ByteBuffer.allocate(Integer.BYTES * frameCount);
    offsets.order(ByteOrder.LITTLE_ENDIAN);
    fragments.add(offsets.array());
    int offset = 0;
    for (int frame = 0; frame < frameCount; frame++) {
      byte[] packed =
          encoding == Encoding.RLE
              ? RleEncoder.encode(frames.apply(frame), width, bytesPerPixel)
              : Pictures.jpeg(new Raster(width, height, frames.apply(frame)), JPEG_QUALITY);
      int evenLength = packed.length + packed.length % 2;
      fragments.add(Arrays.copyOf(packed, evenLength));
      offsets.putInt(offset);
      offset += 8 + evenLength;
    }
    out.write(Attributes.header(Tags.PIXEL_DATA, "OB", UNDEFINED_LENGTH));
    for (byte[] fragment : fragments) {
      out.write(Attributes.bareHeader(Attributes.ITEM, fragment.length));
      out.write(fragment);
    }
    out.write(Attributes.bareHeader(SEQUENCE_END, 0));
  }

  /** A UID derived from a UUID (PS3.5 B.2), which needs no registered root. */
  private static String uid(String name) {
    UUID uuid = UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    return "2.25." + new BigInteger(uuid.toString().replace("-", ""), 16);
  }
}
