package org.pwv.core.ultrasound.screen;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;
import org.pwv.core.io.jpeg.JpegScans;

/** A PNG or JPEG picture of a scanner's screen. */
public final class Screenshot {
  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};
  private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8, (byte) 0xff};

  private Screenshot() {}

  public static boolean startsLikeOne(byte[] start) {
    return startsWith(start, PNG) || startsWith(start, JPEG);
  }

  public static Raster read(Path file) throws UnmeasurableException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      Limits.FRAME_BYTES.check(Files.size(file));
      start = in.readNBytes(PNG.length);
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
    ImageReader reader =
        ImageIO.getImageReadersByFormatName(startsWith(start, PNG) ? "png" : "jpeg").next();
    var warnings = new ArrayList<String>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (InputStream in = Files.newInputStream(file);
        var stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream, true, true);
      Limits.FRAME_PIXELS.check((long) reader.getWidth(0) * reader.getHeight(0));
      if (!startsWith(start, PNG)) {
        JpegScans.checkWhole(Files.readAllBytes(file));
      }
      BufferedImage image = reader.read(0);
      if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
        throw corrupt();
      }
      return rasterOf(image);
    } catch (IOException | RuntimeException e) {
      throw corrupt();
    } finally {
      reader.dispose();
    }
  }

  /** Java takes grey for linear light and would brighten it, so grey samples are read as such. */
  private static Raster rasterOf(BufferedImage image) {
    int width = image.getWidth();
    int[] rgb = new int[width * image.getHeight()];
    if (image.getColorModel().getNumColorComponents() == 1) {
      int surplusBits = Math.max(0, image.getSampleModel().getSampleSize(0) - 8);
      image.getRaster().getSamples(0, 0, width, image.getHeight(), 0, rgb);
      Arrays.setAll(rgb, i -> 0x01_0101 * (rgb[i] >> surplusBits));
    } else {
      image.getRGB(0, 0, width, image.getHeight(), rgb, 0, width);
      Arrays.setAll(rgb, i -> rgb[i] & 0xff_ffff);
    }
    return new Raster(width, image.getHeight(), rgb);
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return Arrays.equals(Arrays.copyOf(bytes, prefix.length), prefix);
  }

  private static UnmeasurableException corrupt() {
    return Faults.damaged("its picture cannot be decoded");
  }
}
