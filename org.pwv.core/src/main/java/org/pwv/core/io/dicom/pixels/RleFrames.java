package org.pwv.core.io.dicom.pixels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/** RLE Lossless (PS3.5 annex G): one PackBits segment for each byte of a pixel, high byte first. */
public final class RleFrames {
  private static final int HEADER_BYTES = 64;

  private RleFrames() {}

  public static DecodedFrame decode(byte[] coded, PixelFormat format) throws UnmeasurableException {
    int size = format.sampleBytes();
    int segments = format.samplesPerPixel() * size;
    var header = ByteBuffer.wrap(coded).order(ByteOrder.LITTLE_ENDIAN);
    if (coded.length < HEADER_BYTES || header.getInt(0) != segments) {
      throw corrupt();
    }
    byte[] samples = new byte[format.frameBytes()];
    for (int segment = 0; segment < segments; segment++) {
      int from = header.getInt(4 + 4 * segment);
      int to = segment + 1 < segments ? header.getInt(8 + 4 * segment) : coded.length;
      if (from < HEADER_BYTES || to < from || to > coded.length) {
        throw corrupt();
      }
      int firstByte = segment / size * size + (size - 1 - segment % size);
      unpack(ByteBuffer.wrap(coded, from, to - from), samples, firstByte, segments);
    }
    return new DecodedFrame(samples, format.isLumaChroma());
  }

  private static void unpack(ByteBuffer segment, byte[] samples, int first, int stride)
      throws UnmeasurableException {
    int at = first;
    while (at < samples.length) {
      if (segment.remaining() < 2) {
        throw corrupt();
      }
      int control = segment.get();
      if (control >= 0) {
        for (int i = 0; i <= control && segment.hasRemaining() && at < samples.length; i++) {
          samples[at] = segment.get();
          at += stride;
        }
      } else if (control != Byte.MIN_VALUE) {
        byte value = segment.get();
        for (int i = 0; i <= -control && at < samples.length; i++) {
          samples[at] = value;
          at += stride;
        }
      }
    }
  }

  private static UnmeasurableException corrupt() {
    return Faults.damaged("a frame's run-length code is corrupt");
  }
}
