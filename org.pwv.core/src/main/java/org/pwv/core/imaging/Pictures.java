package org.pwv.core.imaging;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes rasters as picture files, in memory. */
public final class Pictures {
  private static final float FAST_DEFLATE = 0.85f;

  private Pictures() {}

  public static byte[] png(Raster raster) {
    return encode(raster, "png", FAST_DEFLATE);
  }

  /** A baseline JPEG, with a quality from 0 to 1. */
  public static byte[] jpeg(Raster raster, float quality) {
    return encode(raster, "jpeg", quality);
  }

  private static byte[] encode(Raster raster, String format, float quality) {
    // The writers copy bytes in this order wholesale, and any other layout sample by sample.
    var colours =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_BYTE);
    WritableRaster samples =
        colours.createCompatibleWritableRaster(raster.width(), raster.height());
    byte[] bytes = ((DataBufferByte) samples.getDataBuffer()).getData();
    for (int row = 0; row < raster.height(); row++) {
      interleave(raster.rgb(), row * raster.width(), (row + 1) * raster.width(), bytes);
    }
    return encode(new BufferedImage(colours, samples, false, null), format, quality);
  }

  private static void interleave(int[] rgb, int from, int to, byte[] bytes) {
    for (int i = from; i < to; i++) {
      bytes[3 * i] = (byte) (rgb[i] >> 16);
      bytes[3 * i + 1] = (byte) (rgb[i] >> 8);
      bytes[3 * i + 2] = (byte) rgb[i];
    }
  }

  private static byte[] encode(BufferedImage image, String format, float quality) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionQuality(quality);
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, null), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
