package org.pwv.core.io.jpeg;

import java.nio.ByteBuffer;

/** Walks the marker segments of a JPEG or JPEG-LS stream (ITU-T T.81, B.1). */
final class Segments {
  static final int START_OF_SCAN = 0xda;
  static final int RESTART_INTERVAL = 0xdd;

  private static final int END_OF_IMAGE = 0xd9;
  private static final int FIRST_MARKER = 0xc0;

  private final byte[] stream;
  private int position = 2;
  private int marker;
  private ByteBuffer content = ByteBuffer.allocate(0);

  Segments(byte[] stream) {
    this.stream = stream;
  }

  /** Moves to the next segment, past any coded data; false at the end of the image or stream. */
  boolean next() {
    for (; position + 1 < stream.length; position++) {
      marker = stream[position + 1] & 0xff;
      if (stream[position] == -1
          && marker >= FIRST_MARKER
          && marker != 0xff
          && !isRestart(marker)) {
        if (marker == END_OF_IMAGE) {
          return false;
        }
        int length = ByteBuffer.wrap(stream).getChar(position + 2);
        content = ByteBuffer.wrap(stream).slice(position + 4, length - 2);
        position += 2 + length;
        return true;
      }
    }
    marker = 0;
    return false;
  }

  int marker() {
    return marker;
  }

  boolean isAtEndOfImage() {
    return marker == END_OF_IMAGE;
  }

  ByteBuffer content() {
    return content;
  }

  /** The coded data that follow a scan's header. */
  ScanBits bits(boolean stuffsBits) {
    return new ScanBits(stream, position, stuffsBits);
  }

  static boolean isRestart(int marker) {
    return marker >> 3 == 0xd0 >> 3;
  }
}
