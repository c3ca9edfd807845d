package org.pwv.core.io.dicom.pixels;

import java.nio.ByteOrder;
import java.util.Arrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.dicom.header.HeaderParser;
import org.pwv.core.io.dicom.header.ParsedDataSet;

/** Uncompressed frames (PS3.5 section 8.1.1). */
public final class NativeFrames {
  private final ByteSource source;
  private final HeaderParser.Head pixelData;
  private final PixelFormat format;
  private final boolean swapsWords;
  private final boolean sharesChroma;
  private final int storedBytes;

  public NativeFrames(
      ByteSource source,
      HeaderParser.Head pixelData,
      ByteOrder order,
      PixelFormat format,
      int count)
      throws UnmeasurableException {
    this.source = source;
    this.pixelData = pixelData;
    this.format = format;
    swapsWords =
        order.equals(ByteOrder.BIG_ENDIAN)
            && (pixelData.vr().equals("OW") || format.bitsAllocated() == 16);
    // Converters leave the label 422 on frames that they have brought to full size.
    sharesChroma =
        format.photometric().endsWith("_422")
            && format.frameBytes() == 3 * format.pixelCount()
            && format.width() % 2 == 0
            && pixelData.length() < (long) count * format.frameBytes();
    storedBytes = sharesChroma ? 2 * format.pixelCount() : format.frameBytes();
    if (pixelData.start() + pixelData.length() > source.size()) {
      throw Faults.truncated();
    }
    long spare = pixelData.length() - (long) count * storedBytes;
    // Surplus of part of a frame means a false size, which would shear every row.
    if (spare < 0 || spare % storedBytes >= Math.max(2, 2 * format.width())) {
      throw Faults.damaged("its pixel data do not fit its stated size and number of frames");
    }
  }

  public DecodedFrame decode(int frame) throws UnmeasurableException {
    byte[] stored = read((long) frame * storedBytes);
    if (sharesChroma) {
      return new DecodedFrame(spreadChroma(stored), true);
    }
    boolean planar = format.planar() && format.samplesPerPixel() > 1;
    return new DecodedFrame(planar ? interleave(stored) : stored, format.isLumaChroma());
  }

  private byte[] read(long offset) throws UnmeasurableException {
    if (!swapsWords) {
      return source.read(pixelData.start() + offset, storedBytes);
    }
    int lead = (int) (offset % 2);
    byte[] words = source.read(pixelData.start() + offset - lead, (lead + storedBytes + 1) & ~1);
    return Arrays.copyOfRange(ParsedDataSet.swap(words, 2), lead, lead + storedBytes);
  }

  /** Each two pixels are stored as Y, Y, Cb, Cr. */
  private byte[] spreadChroma(byte[] stored) {
    byte[] full = new byte[format.frameBytes()];
    for (int pixel = 0; pixel < format.pixelCount(); pixel++) {
      int pair = pixel / 2 * 4;
      full[3 * pixel] = stored[pair + pixel % 2];
      full[3 * pixel + 1] = stored[pair + 2];
      full[3 * pixel + 2] = stored[pair + 3];
    }
    return full;
  }

  private byte[] interleave(byte[] planes) {
    byte[] pixels = new byte[planes.length];
    int size = format.sampleBytes();
    int from = 0;
    for (int plane = 0; plane < 3; plane++) {
      for (int pixel = 0; pixel < format.pixelCount(); pixel++) {
        for (int part = 0; part < size; part++) {
          pixels[(3 * pixel + plane) * size + part] = planes[from++];
        }
      }
    }
    return pixels;
  }
}
