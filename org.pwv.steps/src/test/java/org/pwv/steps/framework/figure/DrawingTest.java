package org.pwv.steps.framework.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class DrawingTest {
  private final Drawing inch = new Drawing(72, 72);

  @Test
  void anInchIs300DotsAndThePngSaysSo() throws IOException {
    inch.fill(new Rectangle2D.Double(0, 0, 36, 72), 0x0072B2, 1);
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(inch.png())));
    BufferedImage image = reader.read(0);
    var metadata = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
    var resolution = (Element) metadata.getElementsByTagName("pHYs").item(0);

    assertThat(image.getWidth()).isEqualTo(300);
    assertThat(image.getRGB(149, 10)).isEqualTo(0xff0072B2);
    assertThat(image.getRGB(150, 10)).isEqualTo(0xffffffff);
    assertThat(resolution.getAttribute("pixelsPerUnitXAxis")).isEqualTo("11811");
  }

  @Test
  void markupInANameStaysTextInTheSvg() throws Exception {
    inch.text("<a> & β", 5, 20, Type.PLAIN);
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(inch.svg()));

    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("<a> & β");
  }

  /** Arial's P, W and V are 667, 944 and 667 thousandths of an em wide. */
  @Test
  void ourLettersFillTheRoomOfArials() {
    assertThat(Lettering.widthEm("PWV")).isCloseTo(2.278, within(1e-9));
    assertThat(Lettering.outline("PWV", false).getBounds2D().getMaxX()).isBetween(2.2, 2.3);
    assertThat(Lettering.widthEm("Müller")).isEqualTo(Lettering.widthEm("Muller"));
  }
}
