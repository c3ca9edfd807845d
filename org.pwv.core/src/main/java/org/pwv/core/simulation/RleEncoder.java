package org.pwv.core.simulation;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** RLE compression of a frame (PS3.5 annex G). */
final class RleEncoder {
  private static final int HEADER_BYTES = 64;
  private static final int LONGEST = 128;

  private RleEncoder() {}

  /** One segment for each byte of a pixel, the most significant first. */
  static byte[] encode(int[] pixels, int width, int bytesPerPixel) {
    ByteBuffer header = Attributes.littleEndian(HEADER_BYTES).putInt(bytesPerPixel);
    var out = new ByteArrayOutputStream();
    out.writeBytes(new byte[HEADER_BYTES]);
    byte[] row = new byte[width];
    for (int shift = 8 * (bytesPerPixel - 1); shift >= 0; shift -= 8) {
      header.putInt(out.size());
      for (int start = 0; start < pixels.length; start += width) {
        for (int x = 0; x < width; x++) {
          row[x] = (byte) (pixels[start + x] >> shift);
        }
        pack(row, out);
      }
      if (out.size() % 2 == 1) {
        out.write(0);
      }
    }
    byte[] frame = out.toByteArray();
    header.get(0, frame, 0, HEADER_BYTES);
    return frame;
  }

  private static void pack(byte[] row, ByteArrayOutputStream out) {
    int start = 0;
    while (start < row.length) {
      int limit = Math.min(row.length, start + LONGEST);
      int end = start + 1;
      if (beginsRun(row, start)) {
        while (end < limit && row[end] == row[start]) {
          end++;
        }
        out.write(1 - (end - start));
        out.write(row[start]);
      } else {
        while (end < limit && !beginsRun(row, end)) {
          end++;
        }
        out.write(end - start - 1);
        out.write(row, start, end - start);
      }
      start = end;
    }
  }

  private static boolean beginsRun(byte[] row, int at) {
    return at + 2 < row.length && row[at] == row[at + 1] && row[at] == row[at + 2];
  }
}
