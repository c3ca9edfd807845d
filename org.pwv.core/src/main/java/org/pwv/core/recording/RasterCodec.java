package org.pwv.core.recording;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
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
  private static final int PLANES = 3;
  private static final int GROUP = 16;
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;
  private static final long LOW_BITS_OF_PAIRS = 0x0001_0001_0001_0001L;
  private static final long LOW_BITS_OF_HALVES = 0x0000_0001_0000_0001L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int width;
  private final byte[] green;
  private final byte[] red;
  private final byte[] blue;
  private final byte[] packed;
  private final byte[] unchanged;
  private final int[] black;

  private RasterCodec(int width) {
    this.width = width;
    int groups = (width + GROUP - 1) / GROUP;
    green = new byte[groups * GROUP];
    red = new byte[green.length];
    blue = new byte[green.length];
    unchanged = new byte[green.length];
    black = new int[width];
    packed = new byte[green.length + groups + Long.BYTES];
  }

  static void write(DataOutputStream out, Raster image) throws IOException {
    out.writeInt(image.width());
    out.writeInt(image.height());
    var codec = new RasterCodec(image.width());
    for (int row = 0; row < image.height(); row++) {
      codec.writeRow(out, image.rgb(), row * image.width());
    }
  }

  static Raster read(DataInputStream in) throws IOException {
    int width = Packing.readCount(in, Limits.STRIP_PIXELS.most());
    int height = Packing.readCount(in, Limits.STRIP_PIXELS.most() / Math.max(1, width));
    Raster image = Raster.black(width, height);
    var codec = new RasterCodec(width);
    for (int row = 0; row < height; row++) {
      codec.readRow(in, image.rgb(), row * width);
    }
    return image;
  }

  /** Passes over an image, and gives one as wide that has no rows. */
  static Raster skip(DataInputStream in) throws IOException {
    int width = Packing.readCount(in, Limits.STRIP_PIXELS.most());
    int height = Packing.readCount(in, Limits.STRIP_PIXELS.most() / Math.max(1, width));
    var codec = new RasterCodec(width);
    for (int plane = 0; plane < PLANES * height; plane++) {
      codec.readPacked(in);
    }
    return Raster.black(width, 0);
  }

  /** Most rows are grey or black, and need only one plane or none. */
  private void writeRow(DataOutputStream out, int[] rgb, int start) throws IOException {
    int planes = 0;
    if (!Arrays.equals(rgb, start, start + width, black, 0, width)) {
      boolean isGrey = splitGreen(rgb, start);
      writePlane(out, green);
      planes = isGrey ? 1 : PLANES;
    }
    if (planes == PLANES) {
      splitColour(rgb, start);
      writePlane(out, red);
      writePlane(out, blue);
    }
    for (int empty = planes; empty < PLANES; empty++) {
      out.writeInt(0);
    }
  }

  private void readRow(DataInputStream in, int[] rgb, int start) throws IOException {
    if (readPlane(in, green)) {
      mergeGreen(rgb, start);
    }
    boolean hasRed = readPlane(in, red);
    boolean hasBlue = readPlane(in, blue);
    if (hasRed || hasBlue) {
      mergeColour(rgb, start);
    }
  }

  /** Returns whether the row is grey. */
  private boolean splitGreen(int[] rgb, int start) {
    byte[] changes = green;
    int unequal = 0;
    int left = 0;
    for (int x = 0; x < width; x++) {
      int pixel = rgb[start + x];
      int level = pixel >> 8;
      changes[x] = (byte) (level - left);
      unequal |= pixel ^ level;
      left = level;
    }
    return (unequal & 0xffff) == 0;
  }

  private void mergeGreen(int[] rgb, int start) {
    byte[] changes = green;
    int level = 0;
    for (int x = 0; x < width; x++) {
      level += changes[x];
      rgb[start + x] = 0x01_0101 * (level & 0xff);
    }
  }

  private void splitColour(int[] rgb, int start) {
    int leftRed = 0;
    int leftBlue = 0;
    for (int x = 0; x < width; x++) {
      int pixel = rgb[start + x];
      int overRed = (pixel >> 16) - (pixel >> 8);
      int overBlue = pixel - (pixel >> 8);
      red[x] = (byte) (overRed - leftRed);
      blue[x] = (byte) (overBlue - leftBlue);
      leftRed = overRed;
      leftBlue = overBlue;
    }
  }

  /** Colours a grey row. Between the marks that cross it, eight pixels at a time stay grey. */
  private void mergeColour(int[] rgb, int start) {
    int overRed = 0;
    int overBlue = 0;
    for (int first = 0; first < width; first += Long.BYTES) {
      if ((get(red, first) | get(blue, first) | ((overRed | overBlue) & 0xff)) != 0) {
        for (int x = first; x < Math.min(width, first + Long.BYTES); x++) {
          overRed += red[x];
          overBlue += blue[x];
          int level = rgb[start + x] & 0xff;
          rgb[start + x] = Raster.pack((level + overRed) & 0xff, level, (level + overBlue) & 0xff);
        }
      }
    }
  }

  private void writePlane(DataOutputStream out, byte[] plane) throws IOException {
    int end = pack(plane);
    int length = end == plane.length / GROUP ? 0 : end;
    out.writeInt(length);
    out.write(packed, 0, length);
  }

  /** Returns whether the plane holds any change. */
  private boolean readPlane(DataInputStream in, byte[] plane) throws IOException {
    System.arraycopy(unchanged, 0, plane, 0, plane.length);
    boolean changes = readPacked(in);
    if (changes) {
      unpack(plane);
    }
    return changes;
  }

  private boolean readPacked(DataInputStream in) throws IOException {
    int length = Packing.readCount(in, packed.length);
    in.readFully(packed, 0, length);
    return length > 0;
  }

  private int pack(byte[] plane) {
    int end = 0;
    for (int x = 0; x < plane.length; x += GROUP) {
      long first = fold(get(plane, x));
      long second = fold(get(plane, x + Long.BYTES));
      if ((first | second) == 0) {
        packed[end++] = 0;
      } else {
        int firstBits = bitsNeeded(first);
        int secondBits = bitsNeeded(second);
        packed[end] = (byte) (firstBits << 4 | secondBits);
        put(packed, end + 1, squeeze(first, firstBits));
        put(packed, end + 1 + firstBits, squeeze(second, secondBits));
        end += 1 + firstBits + secondBits;
      }
    }
    return end;
  }

  private void unpack(byte[] plane) {
    int at = 0;
    for (int x = 0; x < plane.length; x += GROUP) {
      int widths = packed[at++] & 0xff;
      if (widths != 0) {
        put(plane, x, unfold(spread(get(packed, at), widths >> 4)));
        at += widths >> 4;
        put(plane, x + Long.BYTES, unfold(spread(get(packed, at), widths & 0xf)));
        at += widths & 0xf;
      }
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

  /** Closes up the low bits of eight bytes: by twos, by fours, and then all. */
  private static long squeeze(long bytes, int bits) {
    long evenBytes = 0xff * LOW_BITS_OF_PAIRS;
    long evenPairs = 0xffff * LOW_BITS_OF_HALVES;
    long twos = (bytes & evenBytes) | ((bytes >>> 8) & evenBytes) << bits;
    long fours = (twos & evenPairs) | ((twos >>> 16) & evenPairs) << (2 * bits);
    return (fours & 0xffff_ffffL) | (fours >>> 32) << (4 * bits);
  }

  private static long spread(long squeezed, int bits) {
    long four = (1L << (4 * bits)) - 1;
    long two = (LOW_BITS_OF_HALVES << (2 * bits)) - LOW_BITS_OF_HALVES;
    long one = (LOW_BITS_OF_PAIRS << bits) - LOW_BITS_OF_PAIRS;
    long fours = (squeezed & four) | ((squeezed >>> (4 * bits)) & four) << 32;
    long twos = (fours & two) | ((fours >>> (2 * bits)) & two) << 16;
    return (twos & one) | ((twos >>> bits) & one) << 8;
  }

  private static long get(byte[] bytes, int at) {
    return (long) EIGHT_BYTES.get(bytes, at);
  }

  private static void put(byte[] bytes, int at, long eight) {
    EIGHT_BYTES.set(bytes, at, eight);
  }
}
