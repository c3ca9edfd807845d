package org.pwv.core.io.dicom.pixels;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.jpeg.Jpeg2000;
import org.pwv.core.io.jpeg.JpegLs;
import org.pwv.core.io.jpeg.JpegScans;

/**
 * Decodes a frame of the JPEG family by what it starts with, whatever the file says. Lossy JPEG is
 * read by the JDK, and lossless JPEG by TwelveMonkeys. All give bare components, so no colour
 * profile alters a pixel.
 */
public final class JpegFrames {
  private static final ImageReaderSpi LOSSY = jdkProvider();

  private JpegFrames() {}

  public static DecodedFrame decode(byte[] stream, PixelFormat format)
      throws UnmeasurableException {
    if (Jpeg2000.startsLikeOne(stream)) {
      Jpeg2000.Decoded decoded = Jpeg2000.decode(stream, format.shape());
      return new DecodedFrame(
          decoded.samples(), !decoded.isRgb() && format.photometric().startsWith("YBR_FULL"));
    }
    JpegHeader header = JpegHeader.of(stream);
    format.shape().check(header.width(), header.height(), header.components(), header.bits());
    if (header.isJpegLs()) {
      return new DecodedFrame(JpegLs.decode(stream, format.shape()), format.isLumaChroma());
    }
    if (!header.isLossless() && (header.process() > 2 || header.bits() != 8)) {
      throw Faults.needsConverting("12-bit, hierarchical or arithmetic JPEG");
    }
    if (header.isLossless() || header.isProgressive()) {
      JpegScans.checkWhole(stream);
    }
    if (header.isLossless()) {
      return new DecodedFrame(read(losslessProvider(), stream, format), format.isLumaChroma());
    }
    boolean lumaChroma =
        header.colours() == JpegHeader.Colours.UNSTATED
            ? format.isLumaChroma()
            : header.colours() == JpegHeader.Colours.LUMA_CHROMA;
    return new DecodedFrame(read(LOSSY, stream, format), lumaChroma);
  }

  private static byte[] read(ImageReaderSpi provider, byte[] stream, PixelFormat format)
      throws UnmeasurableException {
    var warnings = new ArrayList<String>();
    byte[] samples;
    try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(stream))) {
      ImageReader reader = provider.createReaderInstance();
      try {
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        reader.setInput(input, true, true);
        samples = interleaved(reader.readRaster(0, null), format);
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      throw corrupt();
    }
    // The decoder fills what it cannot read with grey, and gives only its first warning.
    if (!warnings.isEmpty()) {
      JpegScans.checkWhole(stream);
    }
    if (samples.length != format.frameBytes()
        || warnings.stream().anyMatch(JpegFrames::losesData)) {
      throw corrupt();
    }
    return samples;
  }

  private static boolean losesData(String warning) {
    return warning.startsWith("Corrupt") && !warning.contains("extraneous");
  }

  private static byte[] interleaved(Raster raster, PixelFormat format) {
    if (format.bitsAllocated() == 8
        && raster.getDataBuffer() instanceof DataBufferByte buffer
        && raster.getSampleModel() instanceof ComponentSampleModel model
        && model.getBandOffsets()[0] == 0) {
      return buffer.getData();
    }
    byte[] samples = new byte[format.frameBytes()];
    int[] row = new int[format.width() * format.samplesPerPixel()];
    int at = 0;
    for (int y = 0; y < format.height(); y++) {
      for (int sample : raster.getPixels(0, y, format.width(), 1, row)) {
        for (int part = 0; part < format.sampleBytes(); part++) {
          samples[at++] = (byte) (sample >> (8 * part));
        }
      }
    }
    return samples;
  }

  private static UnmeasurableException corrupt() {
    return Faults.frameCutShort("JPEG");
  }

  /**
   * ImageIO's registry does not see into an OSGi bundle, nor a bundle the JDK's provider class, so
   * only this hidden constructor can give TwelveMonkeys the delegate that it needs.
   */
  private static ImageReaderSpi losslessProvider() {
    try {
      var constructor = JPEGImageReaderSpi.class.getDeclaredConstructor(ImageReaderSpi.class);
      constructor.setAccessible(true);
      return constructor.newInstance(LOSSY);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Not the TwelveMonkeys that this was built with", e);
    }
  }

  private static ImageReaderSpi jdkProvider() {
    Iterator<ImageReaderSpi> providers =
        IIORegistry.getDefaultInstance().getServiceProviders(ImageReaderSpi.class, false);
    while (providers.hasNext()) {
      ImageReaderSpi provider = providers.next();
      if (provider.getClass().getName().startsWith("com.sun.imageio.plugins.jpeg.")) {
        return provider;
      }
    }
    throw new IllegalStateException("This Java has no JPEG reader");
  }
}
