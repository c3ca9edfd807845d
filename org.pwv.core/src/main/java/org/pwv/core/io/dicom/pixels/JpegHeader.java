package org.pwv.core.io.dicom.pixels;

import java.nio.ByteBuffer;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/**
 * What a JPEG stream says of itself (ITU-T T.81 annex B), read before a decoder allocates by it.
 *
 * @param process its start-of-frame marker, counted from that of baseline JPEG
 */
record JpegHeader(int process, int bits, int height, int width, int components, Colours colours) {
  /** What three components are, as far as the stream tells. */
  enum Colours {
    RGB,
    LUMA_CHROMA,
    UNSTATED
  }

  private static final int BASELINE = 0xc0;
  private static final int JPEG_LS = 0xf7;
  private static final int JFIF = 0xe0;
  private static final int ADOBE = 0xee;
  private static final int ADOBE_TRANSFORM_AT = 11;

  static boolean startsLikeOne(byte[] bytes) {
    return bytes.length >= 3 && bytes[0] == -1 && bytes[1] == (byte) 0xd8 && bytes[2] == -1;
  }

  static JpegHeader of(byte[] stream) throws UnmeasurableException {
    var bytes = ByteBuffer.wrap(stream);
    Colours stated = Colours.UNSTATED;
    int at = startsLikeOne(stream) ? 2 : stream.length;
    while (at + 4 + ADOBE_TRANSFORM_AT < stream.length && stream[at] == -1) {
      int marker = stream[at + 1] & 0xff;
      if (marker == JPEG_LS || (marker >> 4 == 0xc && (marker == 0xc0 || marker % 4 != 0))) {
        return ofFrameSegment(marker - BASELINE, bytes.position(at + 4).slice(), stated);
      }
      if (marker == JFIF || marker == ADOBE) {
        boolean rgb = marker == ADOBE && stream[at + 4 + ADOBE_TRANSFORM_AT] == 0;
        stated = rgb ? Colours.RGB : Colours.LUMA_CHROMA;
      }
      at += marker == 0xff ? 1 : 2 + bytes.getChar(at + 2);
    }
    throw Faults.damaged("a frame is not the JPEG that it should be");
  }

  boolean isJpegLs() {
    return process == JPEG_LS - BASELINE;
  }

  boolean isProgressive() {
    return process == 2;
  }

  boolean isLossless() {
    return process == 3;
  }

  private static JpegHeader ofFrameSegment(int process, ByteBuffer segment, Colours stated) {
    boolean namedRgb = segment.get(6) == 'R' && segment.get(9) == 'G';
    boolean subsampled = segment.get(7) != segment.get(10);
    Colours implied = subsampled ? Colours.LUMA_CHROMA : Colours.UNSTATED;
    return new JpegHeader(
        process,
        segment.get(0),
        segment.getChar(1),
        segment.getChar(3),
        segment.get(5),
        namedRgb ? Colours.RGB : stated == Colours.UNSTATED ? implied : stated);
  }
}
