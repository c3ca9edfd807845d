package org.pwv.core.io.video.codecs;

import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/**
 * A decoded frame in 4:2:0, with 128 taken from every sample, as JCodec holds them.
 *
 * @param samples luma, then blue and red chroma at half the size
 * @param isInterlaced whether even and odd rows have chroma rows of their own
 */
public record Planes(int width, int height, byte[][] samples, boolean isInterlaced) {
  private static final int FRACTION_BITS = 16;
  private static final int HALF = 1 << (FRACTION_BITS - 1);

  public static Planes blank(int width, int height, boolean isInterlaced) {
    int count = width * height;
    return new Planes(
        width,
        height,
        new byte[][] {new byte[count], new byte[count / 4], new byte[count / 4]},
        isInterlaced);
  }

  public int byteCount() {
    return samples[0].length * 3 / 2;
  }

  /** Part of the visible picture, by the matrices of ITU-R BT.601 and BT.709. */
  public Raster paint(Viewing viewing, Box part) {
    double redWeight = viewing.isBt709() ? 0.2126 : 0.299;
    double blueWeight = viewing.isBt709() ? 0.0722 : 0.114;
    double chromaGain = viewing.isFullRange() ? 2 : 2 * 255.0 / 224;
    double redGain = chromaGain * (1 - redWeight);
    double blueGain = chromaGain * (1 - blueWeight);
    int lumaGain = fixed(viewing.isFullRange() ? 1 : 255.0 / 219);
    int offset = (viewing.isFullRange() ? 128 : 128 - 16) * lumaGain + HALF;
    int toRed = fixed(redGain);
    int toBlue = fixed(blueGain);
    int redToGreen = fixed(redGain * redWeight / (1 - redWeight - blueWeight));
    int blueToGreen = fixed(blueGain * blueWeight / (1 - redWeight - blueWeight));
    Raster picture = Raster.black(part.width(), part.height());
    int[] rgb = picture.rgb();
    int left = viewing.visible().left() + part.left();
    int right = left + part.width();
    int at = 0;
    for (int row = part.top(); row < part.bottom(); row++) {
      int y = viewing.visible().top() + row;
      int chromaRow = (isInterlaced ? y / 4 * 2 + y % 2 : y / 2) * (width / 2);
      for (int x = left; x < right; x++) {
        int luma = samples[0][y * width + x] * lumaGain + offset;
        int blue = samples[1][chromaRow + (x >> 1)];
        int red = samples[2][chromaRow + (x >> 1)];
        rgb[at++] =
            (blue | red) == 0
                ? 0x01_0101 * level(luma)
                : Raster.pack(
                    level(luma + toRed * red),
                    level(luma - redToGreen * red - blueToGreen * blue),
                    level(luma + toBlue * blue));
      }
    }
    return picture;
  }

  private static int fixed(double value) {
    return (int) Math.round(value * (1 << FRACTION_BITS));
  }

  private static int level(int fixed) {
    return fixed < 0 ? 0 : Math.min(0xff, fixed >> FRACTION_BITS);
  }
}
