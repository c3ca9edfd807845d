package org.pwv.core.imaging;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * A PNG file of up to 16 colours (ISO/IEC 15948). A cohort has a thumbnail for every beat, and
 * ImageIO's writer takes longer over one than the tracer over the beat.
 */
public final class PalettePng {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final int HEADER_BYTES = 13;
  private static final byte BITS_A_PIXEL = 4;
  private static final byte INDEXED_COLOUR = 3;

  private PalettePng() {}

  /** Each pixel, row by row, is an index into the palette of 0xRRGGBB. */
  public static byte[] of(int width, int height, byte[] indices, int[] palette) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.putInt(width).putInt(height).put(BITS_A_PIXEL).put(INDEXED_COLOUR);
    ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
    for (int rgb : palette) {
      colours
          .put((byte) Raster.red(rgb))
          .put((byte) Raster.green(rgb))
          .put((byte) Raster.blue(rgb));
    }
    var file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    file.writeBytes(chunk("IHDR", header.array()));
    file.writeBytes(chunk("PLTE", colours.array()));
    file.writeBytes(chunk("IDAT", deflated(scanlines(width, height, indices))));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  /** Each starts with a zero, for no filter, and has two pixels in a byte. */
  private static byte[] scanlines(int width, int height, byte[] indices) {
    int length = 1 + (width + 1) / 2;
    byte[] lines = new byte[height * length];
    for (int y = 0; y < height; y++) {
      packRow(indices, y * width, width, lines, y * length + 1);
    }
    return lines;
  }

  private static void packRow(byte[] indices, int from, int width, byte[] lines, int to) {
    for (int x = 0; x < width; x += 2) {
      int right = x + 1 < width ? indices[from + x + 1] : 0;
      lines[to + x / 2] = (byte) (indices[from + x] << BITS_A_PIXEL | right);
    }
  }

  private static byte[] deflated(byte[] bytes) {
    var deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      // Speckle has no repeats that are worth the search.
      deflater.setStrategy(Deflater.HUFFMAN_ONLY);
      deflater.setInput(bytes);
      deflater.finish();
      var out = new ByteArrayOutputStream();
      byte[] part = new byte[bytes.length + 1];
      while (!deflater.finished()) {
        out.write(part, 0, deflater.deflate(part));
      }
      return out.toByteArray();
    } finally {
      deflater.end();
    }
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(3 * Integer.BYTES + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    var sum = new CRC32();
    sum.update(chunk.array(), Integer.BYTES, type.length() + data.length);
    return chunk.putInt((int) sum.getValue()).array();
  }
}
