package org.pwv.steps.framework.figure;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a figure as a PNG file, with no display. */
final class PngWriter {
  private static final double DOTS_PER_INCH = 300;
  private static final double DOTS_PER_POINT = DOTS_PER_INCH / 72;
  private static final double METRES_PER_INCH = 0.0254;

  /** The signature and the IHDR chunk, after which the resolution may stand. */
  private static final int HEADER_BYTES = 33;

  private PngWriter() {}

  static byte[] write(Drawing figure) {
    var image =
        new BufferedImage(
            (int) Math.round(figure.widthPt() * DOTS_PER_POINT),
            (int) Math.round(figure.heightPt() * DOTS_PER_POINT),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.scale(DOTS_PER_POINT, DOTS_PER_POINT);
    figure.marks().forEach(mark -> paint(mark, canvas));
    canvas.setColor(Color.BLACK);
    figure.labels().forEach(label -> canvas.fill(outline(label)));
    canvas.dispose();
    return withResolution(encode(image));
  }

  private static void paint(Drawing.Mark mark, Graphics2D canvas) {
    canvas.setColor(new Color((int) Math.round(255 * mark.opacity()) << 24 | mark.rgb(), true));
    if (mark.widthPt() == 0) {
      canvas.fill(mark.shape());
      return;
    }
    float[] dashes =
        mark.isDashed() ? new float[] {Drawing.Mark.DASH_PT, Drawing.Mark.GAP_PT} : null;
    canvas.setStroke(
        new BasicStroke(
            (float) mark.widthPt(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    canvas.draw(mark.shape());
  }

  private static Shape outline(Drawing.Label label) {
    Type type = label.type();
    var place = AffineTransform.getTranslateInstance(label.x(), label.y());
    place.quadrantRotate(type.readsUpward() ? -1 : 0);
    place.translate(-type.anchor() * type.widthOf(label.text()), 0);
    place.scale(type.sizePt() * (type.isBold() ? Type.BOLD_WIDENING : 1), type.sizePt());
    return place.createTransformedShape(Lettering.outline(label.text(), type.isBold()));
  }

  private static byte[] encode(BufferedImage image) {
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Adds the pHYs chunk: dots a metre along each axis, and 1 for that unit. */
  private static byte[] withResolution(byte[] png) {
    int dots = (int) Math.round(DOTS_PER_INCH / METRES_PER_INCH);
    byte[] name = "pHYs".getBytes(US_ASCII);
    byte[] chunk =
        ByteBuffer.allocate(13).put(name).putInt(dots).putInt(dots).put((byte) 1).array();
    var checksum = new CRC32();
    checksum.update(chunk);
    return ByteBuffer.allocate(png.length + chunk.length + 2 * Integer.BYTES)
        .put(png, 0, HEADER_BYTES)
        .putInt(chunk.length - name.length)
        .put(chunk)
        .putInt((int) checksum.getValue())
        .put(png, HEADER_BYTES, png.length - HEADER_BYTES)
        .array();
  }
}
