package org.pwv.core.io.dicom.pixels;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.header.DataSet;

/** Turns samples into screen colours by the Photometric Interpretation (PS3.3 C.7.6.3.1.2). */
public final class Painter {
  private static final int HALF = 1 << 15;
  private static final int GREYS_AT_ONCE = 4;

  /** In the six samples of two pixels: where the chroma is, and what grey has there. */
  private static final long CHROMA_OF_TWO = 0xffff00_ffff00L;

  private static final long TWO_GREYS = 0x808000_808000L;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final PixelFormat format;
  private final int least;
  private final int[] colours;
  private final boolean partialRange;

  /** Some of an image's stored values, which are read only if its header gives no window. */
  public interface Sampler {
    IntSummaryStatistics range() throws UnmeasurableException;
  }

  public Painter(DataSet header, PixelFormat format, Sampler sampler) throws UnmeasurableException {
    this.format = format;
    int count = 1 << format.bitsStored();
    least = format.signed() ? -count / 2 : 0;
    partialRange = format.photometric().startsWith("YBR_PARTIAL");
    if (format.photometric().startsWith("PALETTE")) {
      colours = Palette.colours(header, least, count);
    } else {
      int flip = format.photometric().equals("MONOCHROME1") ? 0xff : 0;
      colours = new int[count];
      IntUnaryOperator level =
          count > 256 && format.samplesPerPixel() == 1
              ? window(header, format, sampler)
              : stored -> (stored - least) * 256 / count;
      Arrays.setAll(colours, index -> 0x01_0101 * (flip ^ level.applyAsInt(least + index)));
    }
  }

  private static IntUnaryOperator window(DataSet header, PixelFormat format, Sampler sampler)
      throws UnmeasurableException {
    Optional<IntUnaryOperator> stated = GreyWindow.stated(header, format.signed());
    if (stated.isPresent()) {
      return stated.get();
    }
    IntSummaryStatistics range = sampler.range();
    return GreyWindow.spanning(range.getMin(), range.getMax());
  }

  public Raster paint(DecodedFrame frame, Box part) {
    int width = part.width();
    Raster picture = Raster.black(width, part.height());
    boolean colour = format.samplesPerPixel() == 3;
    byte[] samples = colour ? eightBits(frame.samples()) : frame.samples();
    for (int row = 0; row < part.height(); row++) {
      int pixel = (part.top() + row) * format.width() + part.left();
      if (!colour) {
        lookUp(samples, pixel, picture.rgb(), row * width, width);
      } else if (frame.isLumaChroma() && partialRange) {
        convertPartial(samples, 3 * pixel, picture.rgb(), row * width, width);
      } else if (frame.isLumaChroma()) {
        convert(samples, 3 * pixel, picture.rgb(), row * width, width);
      } else {
        pack(samples, 3 * pixel, picture.rgb(), row * width, width);
      }
    }
    return picture;
  }

  private byte[] eightBits(byte[] samples) {
    if (format.bitsAllocated() == 8) {
      return samples;
    }
    byte[] narrow = new byte[samples.length / 2];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (byte) ((format.sample(samples, i) - least) << 8 >> format.bitsStored());
    }
    return narrow;
  }

  private void lookUp(byte[] samples, int from, int[] rgb, int to, int count) {
    for (int i = 0; i < count; i++) {
      rgb[to + i] = colours[format.sample(samples, from + i) - least];
    }
  }

  private static void pack(byte[] samples, int from, int[] rgb, int to, int count) {
    for (int i = 0, at = from; i < count; i++, at += 3) {
      rgb[to + i] = Raster.pack(samples[at] & 0xff, samples[at + 1] & 0xff, samples[at + 2] & 0xff);
    }
  }

  /** Most pixels are grey, and need only their luma. */
  private static void convert(byte[] samples, int from, int[] rgb, int to, int count) {
    int x = 0;
    while (x < count) {
      x = copyGreys(samples, from, rgb, to, x, count);
      for (int end = Math.min(count, x + GREYS_AT_ONCE); x < end; x++) {
        int at = from + 3 * x;
        rgb[to + x] =
            colour(
                samples[at] & 0xff, (samples[at + 1] & 0xff) - 128, (samples[at + 2] & 0xff) - 128);
      }
    }
  }

  /** Goes on from a pixel for as long as whole groups are grey, and returns where it stopped. */
  private static int copyGreys(byte[] samples, int from, int[] rgb, int to, int first, int count) {
    int x = first;
    for (; x + GREYS_AT_ONCE <= count; x += GREYS_AT_ONCE) {
      long front = (long) EIGHT_BYTES.get(samples, from + 3 * x);
      long back = (long) EIGHT_BYTES.get(samples, from + 3 * x + 4) >>> 16;
      if ((front & CHROMA_OF_TWO) != TWO_GREYS || (back & CHROMA_OF_TWO) != TWO_GREYS) {
        break;
      }
      rgb[to + x] = 0x01_0101 * ((int) front & 0xff);
      rgb[to + x + 1] = 0x01_0101 * ((int) front >>> 24);
      rgb[to + x + 2] = 0x01_0101 * ((int) back & 0xff);
      rgb[to + x + 3] = 0x01_0101 * ((int) back >>> 24);
    }
    return x;
  }

  private static void convertPartial(byte[] samples, int from, int[] rgb, int to, int count) {
    for (int i = 0, at = from; i < count; i++, at += 3) {
      rgb[to + i] =
          colour(
              Math.round(((samples[at] & 0xff) - 16) * 255f / 219),
              Math.round(((samples[at + 1] & 0xff) - 128) * 255f / 224),
              Math.round(((samples[at + 2] & 0xff) - 128) * 255f / 224));
    }
  }

  /** ITU-R BT.601 in 16-bit fixed point, which rounds as libjpeg does. */
  private static int colour(int luma, int blue, int red) {
    return Raster.pack(
        clamp(luma + ((91_881 * red + HALF) >> 16)),
        clamp(luma + ((HALF - 22_554 * blue - 46_802 * red) >> 16)),
        clamp(luma + ((116_130 * blue + HALF) >> 16)));
  }

  private static int clamp(int value) {
    return (value & ~0xff) == 0 ? value : value > 0 ? 0xff : 0;
  }
}
