package org.pwv.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Raster;
import org.pwv.core.simulation.DicomWriter.Encoding;

/** DCMTK is the independent reader. */
class DicomWriterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void dcmtkDecodesTheFramesThatWereDrawn(Encoding encoding) throws Exception {
    CineLoop loop =
        new Scanner()
            .layout(Layout.SMALL)
            .durationS(1.5)
            .encoding(encoding)
            .mMode(Artery.withPwv(5), 1);
    int[] decoded = decode(loop.dicom().write(folder.resolve("loop")), 3);
    int[] drawn = loop.frame(2).rgb();
    if (encoding == Encoding.JPEG) {
      double error =
          IntStream.range(0, drawn.length)
              .map(i -> Math.abs(Raster.luma(drawn[i]) - Raster.luma(decoded[i])))
              .average()
              .orElseThrow();
      assertThat(error).isLessThan(4);
    } else {
      assertThat(decoded).isEqualTo(drawn);
    }
  }

  @ParameterizedTest
  @EnumSource
  void dcmtkDecodesColourLoops(TissueScanner.Calibration calibration) throws Exception {
    ColourLoop loop =
        new TissueScanner()
            .durationS(0.05)
            .calibration(calibration)
            .colourLoop(Artery.carotid(5), 1);
    assertThat(decode(loop.dicom().write(folder.resolve("loop")), 4))
        .isEqualTo(loop.frame(3).rgb());
  }

  @Test
  void dcmtkReadsTheHeaders() throws Exception {
    Artery artery = Artery.withPwv(5).heartRateBpm(60);
    List<Path> loops =
        new Scanner().layout(Layout.SMALL).durationS(1).writeStudy(folder, "abc", artery, 1, 1);
    assertThat(dump(loops.get(1)))
        .contains(
            "(0010,0020) LO [abc]",
            "(0018,1063) DS [500]",
            "(0018,602c) FD 0.0035",
            "(0018,6022) SL 37");
    List<Path> images = new MrScanner().frames(4).writeSeries(folder, "abc", "1", artery, 1);
    assertThat(dump(images.get(5))).contains("[*fl2d1_v150in]", "(0018,1060) DS [250]", "\\P\\");
  }

  private static String dump(Path file) throws IOException, InterruptedException {
    return Outside.run(Outside.tool("dcmdump"), file.toString());
  }

  private int[] decode(Path file, int frame) throws IOException, InterruptedException {
    Path picture = folder.resolve("frame.bmp");
    Outside.run(
        Outside.tool("dcmj2pnm"), "+obt", "+F", "" + frame, file.toString(), picture.toString());
    var image = ImageIO.read(picture.toFile());
    int[] argb = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.of(argb).map(pixel -> pixel & 0xffffff).toArray();
  }
}
