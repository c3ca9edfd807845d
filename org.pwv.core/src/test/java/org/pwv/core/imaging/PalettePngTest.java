package org.pwv.core.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PalettePngTest {
  @Test
  void imageIoReadsEveryPixelBackAtEvenAndOddWidths() throws IOException {
    var random = new Random(1);
    int[] palette = random.ints(16, 0, 1 << 24).toArray();
    for (int width : new int[] {1, 7, 144}) {
      byte[] indices = new byte[width * 5];
      for (int i = 0; i < indices.length; i++) {
        indices[i] = (byte) random.nextInt(palette.length);
      }

      byte[] png = PalettePng.of(width, 5, indices, palette);

      BufferedImage read = ImageIO.read(new ByteArrayInputStream(png));
      for (int i = 0; i < indices.length; i++) {
        assertThat(read.getRGB(i % width, i / width) & 0xff_ffff).isEqualTo(palette[indices[i]]);
      }
    }
  }
}
