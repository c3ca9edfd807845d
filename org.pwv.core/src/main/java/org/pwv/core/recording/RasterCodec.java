package org.pwv.core.recording;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;

/**
 * Stores an image without loss. Speckle gives Deflate and PNG no repeats to find, and their search
 * costs more than reading the loop, so differences are simply stored in as few bits as they need.
 *
 * <p>Each row has three planes: green, red less green, and blue less green. Each holds the change
 * from the pixel on its left, folded so that small changes are small numbers. Sixteen changes share
 * one byte that gives the bit width of each eight. A plane of zeros is empty.
 */
final class RasterCodec {
  private static final int GROUP = 16;
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;

  private final int width;
  private final byte[] green;
  private final byte[] red;
  private final byte[] blue;
  private final byte[] packed;

  private RasterCodec(int width) {
    this.width = width;
    int groups = (width + GROUP - 1) / GROUP;
    green = new byte[groups * GROUP];
    red = new byte[green.length];
    blue = new byte[green.length];
    packed = new byte[green.length + groups + Long.BYTES];
  }

  static void write(DataOutputStream out, Raster image) throws IOException {
    out.writeInt(image.width());
    out.writeInt(image.height());
    var codec = new RasterCodec(image.width());
    for (int row = 0; row < image.height(); row++) {
      codec.split(image.rgb(), row * image.width());
      codec.writePlane(out, codec.green);
      codec.writePlane(out, codec.red);
      codec.writePlane(out, codec.blue);
    }
  }

  static Raster read(DataInputStream in) throws IOException {
    int width = Packing.readCount(in, Limits.STRIP_PIXELS.most());
    int height = Packing.readCount(in, Limits.STRIP_PIXELS.most() / Math.max(1, width));
    Raster image = Raster.black(width, height);
    var codec = new RasterCodec(width);
    for (int row = 0; row < height; row++) {
      codec.readPlane(in, codec.green);
      codec.readPlane(in, codec.red);
      codec.readPlane(in, codec.blue);
      codec.merge(image.rgb(), row * width);
    }
    return image;
  }

  private void split(int[] rgb, int start) {
    int left = 0;
    for (int x = 0; x < width; x++) {
      int pixel = rgb[start + x];
      int change = (pixel >> 8) - (left >> 8);
      green[x] = (byte) change;
      red[x] = (byte) ((pixel >> 16) - (left >> 16) - change);
      blue[x] = (byte) (pixel - left - change);
      left = pixel;
    }
  }

  private void merge(int[] rgb, int start) {
    int r = 0;
    int g = 0;
    int b = 0;
    for (int x = 0; x < width; x++) {
      g += green[x];
      r += green[x] + red[x];
      b += green[x] + blue[x];
      rgb[start + x] = Raster.pack(r & 0xff, g & 0xff, b & 0xff);
    }
  }

  private void writePlane(DataOutputStream out, byte[] plane) throws IOException {
    ByteBuffer changes = littleEndian(plane);
    ByteBuffer target = littleEndian(packed);
    int end = 0;
    for (int x = 0; x < plane.length; x += GROUP) {
      long first = fold(changes.getLong(x));
      long second = fold(changes.getLong(x + Long.BYTES));
      int firstBits = bitsNeeded(first);
      int secondBits = bitsNeeded(second);
      packed[end] = (byte) (firstBits << 4 | secondBits);
      target.putLong(end + 1, squeeze(first, firstBits));
      target.putLong(end + 1 + firstBits, squeeze(second, secondBits));
      end += 1 + firstBits + secondBits;
    }
    int length = end == plane.length / GROUP ? 0 : end;
    out.writeInt(length);
    out.write(packed, 0, length);
  }

  private void readPlane(DataInputStream in, byte[] plane) throws IOException {
    int length = Packing.readCount(in, packed.length);
    if (length == 0) {
      Arrays.fill(plane, (byte) 0);
      return;
    }
    in.readFully(packed, 0, length);
    ByteBuffer changes = littleEndian(plane);
    ByteBuffer source = littleEndian(packed);
    int at = 0;
    for (int x = 0; x < plane.length; x += GROUP) {
      int firstBits = (packed[at] >> 4) & 0xf;
      int secondBits = packed[at] & 0xf;
      changes.putLong(x, unfold(spread(source.getLong(at + 1), firstBits)));
      changes.putLong(
          x + Long.BYTES, unfold(spread(source.getLong(at + 1 + firstBits), secondBits)));
      at += 1 + firstBits + secondBits;
    }
  }

  /** Maps each of eight bytes from 0, -1, 1, -2, ... to 0, 1, 2, 3, ... */
  private static long fold(long bytes) {
    return ((bytes << 1) & ~LOW_BITS) ^ (((bytes >>> 7) & LOW_BITS) * 0xff);
  }

  private static long unfold(long bytes) {
    return ((bytes & ~LOW_BITS) >>> 1) ^ ((bytes & LOW_BITS) * 0xff);
  }

  private static int bitsNeeded(long bytes) {
    long any = bytes | bytes >>> 32;
    any |= any >>> 16;
    any |= any >>> 8;
    return Long.SIZE - Long.numberOfLeadingZeros(any & 0xff);
  }

  private static long squeeze(long bytes, int bits) {
    long squeezed = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      squeezed |= ((bytes >>> (8 * i)) & 0xff) << (bits * i);
    }
    return squeezed;
  }

  private static long spread(long squeezed, int bits) {
    long bytes = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      bytes |= ((squeezed >>> (bits * i)) & ((1L << bits) - 1)) << (8 * i);
    }
    return bytes;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
