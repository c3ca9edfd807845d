package org.pwv.core.io.dicom.pixels;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.Limits;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.io.jpeg.FrameShape;

/** The Image Pixel module (PS3.3 C.7.6.3). */
public record PixelFormat(
    int width,
    int height,
    int samplesPerPixel,
    int bitsAllocated,
    int bitsStored,
    int highBit,
    boolean signed,
    boolean planar,
    String photometric) {

  public static PixelFormat of(DataSet header) {
    int allocated = header.integer(new Tag(0x0028_0100, "US"), 8);
    int stored = header.integer(Tag.BITS_STORED, allocated);
    return new PixelFormat(
        header.integer(new Tag(0x0028_0011, "US"), 0),
        header.integer(new Tag(0x0028_0010, "US"), 0),
        header.integer(new Tag(0x0028_0002, "US"), 1),
        allocated,
        stored,
        header.integer(new Tag(0x0028_0102, "US"), stored - 1),
        header.integer(new Tag(0x0028_0103, "US"), 0) == 1,
        header.integer(new Tag(0x0028_0006, "US"), 0) == 1,
        header.text(new Tag(0x0028_0004, "CS")));
  }

  public void checkSize() throws UnmeasurableException {
    if (width <= 0 || height <= 0) {
      throw Faults.damaged("it states no image size");
    }
    Limits.FRAME_PIXELS.check((long) width * height);
  }

  public void checkSamples() throws UnmeasurableException {
    if (bitsStored < 1 || highBit < bitsStored - 1 || highBit >= bitsAllocated) {
      throw Faults.damaged("its bit depths contradict each other");
    }
    if ((bitsAllocated != 8 && bitsAllocated != 16)
        || (samplesPerPixel != 1 && samplesPerPixel != 3)) {
      throw UnmeasurableException.because(
          FileCode.NEEDS_CONVERTING,
          "its pixels have %d samples of %d bits; export it as 8 or 16 bit grey or RGB",
          samplesPerPixel,
          bitsAllocated);
    }
    Limits.FRAME_BYTES.check(frameBytes());
  }

  public int pixelCount() {
    return width * height;
  }

  int sampleBytes() {
    return bitsAllocated / 8;
  }

  int frameBytes() {
    return pixelCount() * samplesPerPixel * sampleBytes();
  }

  FrameShape shape() {
    return new FrameShape(width, height, samplesPerPixel, sampleBytes());
  }

  boolean isLumaChroma() {
    return photometric.startsWith("YBR");
  }

  /** A sample of a decoded frame, without the bits that lie outside the stored ones. */
  public int sample(byte[] frame, int index) {
    int word =
        bitsAllocated == 8 ? frame[index] : frame[2 * index + 1] << 8 | (frame[2 * index] & 0xff);
    int leftAligned = word << (31 - highBit);
    return signed ? leftAligned >> (32 - bitsStored) : leftAligned >>> (32 - bitsStored);
  }
}
