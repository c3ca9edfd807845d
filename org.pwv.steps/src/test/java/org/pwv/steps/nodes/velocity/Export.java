package org.pwv.steps.nodes.velocity;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;

/** A screen as another program would have saved it, always as a JPEG of quality 60. */
enum Export {
  SMALL_ON_A_PAGE(0.6, 50, pixel -> pixel),
  LARGE(1.5, 0, pixel -> pixel),
  GREY_AND_DARK(1, 0, pixel -> 0x010101 * (int) (0.7 * Raster.luma(pixel)));

  final double zoom;
  private final int marginPx;
  private final IntUnaryOperator tone;

  Export(double zoom, int marginPx, IntUnaryOperator tone) {
    this.zoom = zoom;
    this.marginPx = marginPx;
    this.tone = tone;
  }

  Path of(Path file, Path folder) throws IOException {
    BufferedImage screen = ImageIO.read(file.toFile());
    int width = (int) Math.round(zoom * screen.getWidth()) + 2 * marginPx;
    int height = (int) Math.round(zoom * screen.getHeight()) + 2 * marginPx;
    var page = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = page.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(screen, marginPx, marginPx, width - 2 * marginPx, height - 2 * marginPx, null);
    pen.dispose();
    int[] rgb =
        Arrays.stream(page.getRGB(0, 0, width, height, null, 0, width))
            .map(pixel -> tone.applyAsInt(pixel & 0xffffff))
            .toArray();
    return Files.write(
        folder.resolve(file.getFileName() + ".jpg"),
        Pictures.jpeg(new Raster(width, height, rgb), 0.6f));
  }
}
