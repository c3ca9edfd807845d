package org.pwv.core.io.dicom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pwv.core.io.dicom.Wire.PIXELS;
import static org.pwv.core.io.dicom.Wire.bytes;
import static org.pwv.core.io.dicom.Wire.words;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;

/** Expected pixels are worked out from PS3.3 C.7.6.3 and C.7.9.2, and PS3.5 section 8. */
class PixelsTest {
  @TempDir Path folder;

  @Test
  void planarColourIsInterleaved() throws Exception {
    Wire file = Wire.file(".1").image(2, 1, "RGB", 1).us(0x0028_0006, 1);
    assertThat(file.value(PIXELS, "OB", bytes(1, 2, 3, 4, 5, 6)).picture(folder, 0))
        .containsExactly(0x01_0305, 0x02_0406);
  }

  @ParameterizedTest
  @CsvSource({"YBR_FULL_422, 76, 85, 255", "YBR_PARTIAL_422, 81, 90, 240"})
  void lumaAndSharedChromaGiveRed(String photometric, int y, int cb, int cr) throws Exception {
    Wire file =
        Wire.file(".1").image(2, 1, photometric, 1).value(PIXELS, "OB", bytes(y, y, cb, cr));
    // Full red, to within the rounding of eight bits.
    assertThat(file.picture(folder, 0)[1]).isIn(0xfe_0000, 0xff_0000);
  }

  @Test
  void monochromeOneIsInverted() throws Exception {
    Wire file = Wire.file(".1").image(2, 1, "MONOCHROME1", 1).value(PIXELS, "OB", bytes(0, 254));
    assertThat(file.picture(folder, 0)).containsExactly(0xff_ffff, 0x01_0101);
  }

  @Test
  void signedSamplesIgnoreTheBitsAboveTheStoredOnes() throws Exception {
    Wire wire = Wire.file(".1").image(3, 1, "MONOCHROME2", 1);
    wire.us(0x0028_0100, 16).us(0x0028_0101, 12).us(0x0028_0102, 11).us(0x0028_0103, 1);
    try (DicomFile file = wire.value(PIXELS, "OW", words(0x0fff, 0xf001, 0x0800)).open(folder)) {
      assertThat(file.samples(0)).containsExactly(-1, 1, -2048);
    }
  }

  @Test
  void aSegmentedPaletteHasDiscreteLinearAndIndirectSegments() throws Exception {
    Wire file = Wire.file(".1").image(8, 1, "PALETTE COLOR", 1);
    for (int channel = 0; channel < 3; channel++) {
      file.us(0x0028_1101 + channel, 6, 1, 16);
      file.value(0x0028_1221 + channel, "OW", words(0, 1, 0x1000, 1, 2, 0x3000, 2, 2, 0, 0));
    }
    int[] colours = file.value(PIXELS, "OB", bytes(0, 1, 2, 3, 4, 5, 6, 7)).picture(folder, 0);
    assertThat(Arrays.stream(colours).map(Raster::red).toArray())
        .containsExactly(0x10, 0x10, 0x20, 0x30, 0x10, 0x20, 0x30, 0x30);
  }

  @Test
  void aDarkChannelOfASixteenBitPaletteStaysDark() throws Exception {
    Wire file = Wire.file(".1").image(2, 1, "PALETTE COLOR", 1);
    for (int channel = 0; channel < 3; channel++) {
      file.us(0x0028_1101 + channel, 2, 0, 16);
      file.value(0x0028_1201 + channel, "OW", words(0, channel == 2 ? 0x00f0 : 0xf000));
    }
    assertThat(file.value(PIXELS, "OB", bytes(0, 1)).picture(folder, 0))
        .containsExactly(0, 0xf0f000);
  }

  @Test
  void deflatedFramesAreReadInAnyOrder() throws Exception {
    byte[] samples = new byte[3 * 300 * 300];
    new Random(1).nextBytes(samples);
    var deflated = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(deflated, new Deflater(1, true))) {
      out.write(
          new Wire().image(300, 300, "MONOCHROME2", 3).value(PIXELS, "OB", samples).written());
    }
    try (DicomFile file = Wire.file(".1.99").raw(deflated.toByteArray()).open(folder)) {
      for (int frame : new int[] {2, 0, 1}) {
        int[] expected = new int[300 * 300];
        Arrays.setAll(expected, i -> samples[frame * expected.length + i] & 0xff);
        assertThat(Arrays.mismatch(file.samples(frame), expected)).isEqualTo(-1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void framesMayBeSplitOverFragments(boolean hasOffsetTable) throws Exception {
    var fragments = new ArrayList<byte[]>();
    var table = new Wire();
    int offset = 0;
    for (int frame = 0; frame < 3; frame++) {
      table.raw(words(offset, 0));
      byte[] jpeg = greyJpeg(50 * frame);
      for (int from = 0; from < jpeg.length; from += 100 + 50 * frame) {
        fragments.add(Arrays.copyOfRange(jpeg, from, from + 100 + 50 * frame));
        offset += 8 + 100 + 50 * frame;
      }
    }
    fragments.add(0, hasOffsetTable ? table.written() : new byte[0]);
    Wire file = Wire.file(".4.50").image(16, 16, "YBR_FULL_422", 3).fragments(fragments);
    for (int frame = 0; frame < 3; frame++) {
      assertThat(file.picture(folder, frame)).containsOnly(0x01_0101 * 50 * frame);
    }
  }

  @Test
  void aJpegFrameThatEndsEarlyIsRefusedAndNotPaintedGrey() {
    int[] noise = new Random(1).ints(64 * 64, 0, 0xff_ffff).toArray();
    byte[] jpeg = Pictures.jpeg(new Raster(64, 64, noise), 0.9f);
    Wire file = Wire.file(".4.50").image(64, 64, "YBR_FULL_422", 1);
    file.fragments(List.of(new byte[0], Arrays.copyOf(jpeg, jpeg.length / 4 * 2)));
    assertThatThrownBy(() -> file.picture(folder, 0)).hasMessageContaining("cut short");
  }

  @Test
  void sizesBeyondTheLimitsOrTheDataAreRefused() {
    assertRefused(Wire.file(".1").image(65_535, 65_535, "RGB", 1), "9,000,000 pixels");
    assertRefused(Wire.file(".1").image(2, 1, "RGB", 2_000_000_000), "100,000 frames");
    assertRefused(Wire.file(".1").image(2, 1, "RGB", 5), "do not fit");
    Wire jpeg = Wire.file(".4.50").image(2000, 2000, "YBR_FULL_422", 1);
    assertThatThrownBy(() -> jpeg.fragments(List.of(new byte[0], greyJpeg(0))).picture(folder, 0))
        .hasMessageContaining("differs in size");
  }

  @Test
  void videoIsRefusedWithTheCommandThatConvertsIt() {
    Wire file = Wire.file(".4.102").image(16, 16, "YBR_PARTIAL_420", 30);
    file.fragments(List.of(new byte[0], new byte[100]));
    assertThatThrownBy(() -> file.picture(folder, 0))
        .hasMessageContainingAll("video", "gdcmraw -i IN.dcm", "ffmpeg", "dump2dcm");
  }

  private void assertRefused(Wire header, String reason) {
    assertThatThrownBy(() -> header.value(PIXELS, "OB", new byte[6]).picture(folder, 0))
        .hasMessageContaining(reason);
  }

  private static byte[] greyJpeg(int level) {
    Raster grey = Raster.black(16, 16);
    Arrays.fill(grey.rgb(), 0x01_0101 * level);
    return Pictures.jpeg(grey, 1);
  }
}
