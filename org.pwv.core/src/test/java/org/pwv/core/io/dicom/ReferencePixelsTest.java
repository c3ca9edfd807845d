package org.pwv.core.io.dicom;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.header.Tag;

/** Expected pixels are those that DCMTK and GDCM decode from the same real files. */
class ReferencePixelsTest {
  @TempDir Path folder;

  /** Decoders may differ in how they round YCbCr and spread halved chroma. */
  @ParameterizedTest
  @CsvSource({
    "acme_palette_rle_10frame, 0",
    "aloka_segmented_palette16, 0",
    "esaote_ybr422_raw, 2",
    "ge_echopac_mmode_palette, 0",
    "ge_echopac_spectral_rgb, 0",
    "ge_logiq_bigendian_planar, 0",
    "ge_vivid7_colour_mmode, 0",
    "medistim_jpegll_rgb_2frame, 0",
    "philips_cx50_palette_rle_ecg, 0",
    "philips_epiq_jpegll, 0",
    "sonosite_cine_jpeg422, 0"
  })
  void everyFrameIsAsDcmtkDecodesIt(String name, int tolerance) throws Exception {
    Path file = Outside.reference("dicom/" + name + ".dcm");
    assertSameAsDcmtk(
        file, name.startsWith("aloka") ? paletteAppliedByGdcm(file) : file, tolerance);
  }

  @ParameterizedTest
  @CsvSource({"dcmconv, +ti", "dcmconv, +tb", "dcmconv, +td", "dcmcrle, -q", "dcmcjpeg, +e1"})
  void sixteenBitSamplesAreAsGdcmGivesThemInEveryEncoding(String tool, String option)
      throws Exception {
    String original = Outside.reference("phase-contrast/P05.dcm").toString();
    Path raw = folder.resolve("raw");
    Path recoded = folder.resolve("recoded");
    Outside.run(Outside.tool("gdcmraw"), "-i", original, "-o", raw.toString());
    Outside.run(Outside.tool(tool), option, original, recoded.toString());
    var words = ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.LITTLE_ENDIAN);
    int[] expected = new int[words.remaining() / 2];
    Arrays.setAll(expected, i -> words.getChar(2 * i));
    try (DicomFile file = DicomFile.open(recoded)) {
      assertThat(Arrays.mismatch(file.samples(0), expected)).isEqualTo(-1);
      assertThat(file.header().numbers(Tag.PIXEL_SPACING)).containsExactly(1.6, 1.6);
    }
  }

  @Test
  void regionsAreAsDcmdumpListsThem() throws Exception {
    try (DicomFile file = DicomFile.open(Outside.reference("dicom/sonosite_cine_jpeg422.dcm"))) {
      Region region = Region.allOf(file.header()).get(0);
      assertThat(region.box().right()).isEqualTo(596);
      assertThat(region.y().step(Region.UNIT_CM)).isEqualTo(0.051049705594778061);
      assertThat(region.isStale(file.width(), file.height())).isTrue();
    }
  }

  /** DCMTK reads no segmented palette. */
  private Path paletteAppliedByGdcm(Path file) throws Exception {
    Path rgb = folder.resolve("rgb.dcm");
    Outside.run(Outside.tool("gdcmconv"), "--apply-lut", file.toString(), rgb.toString());
    return rgb;
  }

  private void assertSameAsDcmtk(Path ours, Path theirs, int tolerance) throws Exception {
    String stem = folder.resolve("frame").toString();
    Outside.run(Outside.tool("dcmj2pnm"), "-q", "+obt", "+Fa", theirs.toString(), stem);
    try (DicomFile file = DicomFile.open(ours)) {
      assertThat(Path.of(stem + "." + file.frameCount() + ".bmp")).doesNotExist();
      for (int frame = 0; frame < file.frameCount(); frame++) {
        BufferedImage expected = ImageIO.read(Path.of(stem + "." + frame + ".bmp").toFile());
        assertThat(greatestDifference(file.picture(frame), expected))
            .as("frame %d", frame)
            .isLessThanOrEqualTo(tolerance);
      }
    }
  }

  private static int greatestDifference(Raster picture, BufferedImage expected) {
    int[] theirs =
        expected.getRGB(0, 0, expected.getWidth(), expected.getHeight(), null, 0, picture.width());
    assertThat(picture.rgb().length).isEqualTo(theirs.length);
    int greatest = 0;
    for (int i = 0; i < theirs.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        int difference = (picture.rgb()[i] >> shift & 0xff) - (theirs[i] >> shift & 0xff);
        greatest = Math.max(greatest, Math.abs(difference));
      }
    }
    return greatest;
  }
}
