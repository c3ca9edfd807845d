package org.pwv.core.io.dicom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.io.video.Clips;

/** Expected pixels are those that GDCM, DCMTK and FFmpeg decode from what they coded. */
class CompressedFramesTest {
  private static final int WIDTH = 75;
  private static final int HEIGHT = 52;
  private static final int FRAMES = 2;
  private static final int FUZZ_CASES = Integer.getInteger("pwv.fuzz.cases", 600) / 6;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"acme_palette_jpegls_10frame", "ge_logiq_j2k"})
  void realFilesAreAsGdcmDecodesThem(String name) throws Exception {
    assertSameAs("gdcmconv", "--raw", Outside.reference("dicom/" + name + ".dcm"), 0);
  }

  @ParameterizedTest
  @CsvSource({
    "RGB, 8, dcmcjpls +in, 0",
    "RGB, 8, dcmcjpls +il, 0",
    "RGB, 8, dcmcjpls +is +fs 1 -ot, 0",
    "RGB, 8, dcmcjpls +en +md 3 +il, 0",
    "RGB, 8, dcmcjpls +en +md 2 +is, 0",
    "MONOCHROME2, 8, dcmcjpls +en +md 1, 0",
    "MONOCHROME2, 12, dcmcjpls +t1 9 +t2 20 +t3 90 +rs 31, 0",
    "MONOCHROME2, -16, gdcmconv --jpegls, 0",
    "MONOCHROME2, 8, gdcmconv --j2k, 0",
    "MONOCHROME2, 12, gdcmconv --j2k, 0",
    "MONOCHROME2, -16, gdcmconv --j2k, 0",
    "RGB, 8, gdcmconv --j2k, 0",
    "RGB, 8, gdcmconv --j2k --lossy --irreversible -r 8, 1"
  })
  void framesAreAsTheirCoderDecodesThem(String photometric, int bits, String coder, int tolerance)
      throws Exception {
    boolean isGdcms = coder.startsWith("gdcm");
    assertSameAs(
        isGdcms ? "gdcmconv" : "dcmdjpls",
        isGdcms ? "--raw" : "-q",
        coded(photometric, bits, coder),
        tolerance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-format j2k -sop 1 -eph 1 -prog rpcl", "-format jp2"})
  void tilesOfJpeg2000AreAsFfmpegCodedThem(String options) throws Exception {
    String lossless =
        "-frames:v 1 -update 1 -ss 0.5 -pix_fmt rgb24 -pred dwt53 -tile_width 64 -tile_height 64 ";
    Path frame = Clips.code(folder.resolve("frame.jp2"), "-c:v jpeg2000 " + lossless + options);
    Wire file =
        Wire.file(".4.90")
            .image(Clips.WIDTH, Clips.HEIGHT, "RGB", 1)
            .fragments(List.of(new byte[0], Files.readAllBytes(frame)));
    var picture = new Raster(Clips.WIDTH, Clips.HEIGHT, file.picture(folder, 0));
    assertThat(Clips.greatestDifference(picture, Clips.decode(frame, "rgb24"), 0)).isZero();
  }

  /** One of pydicom's samples, whose tiles have six parts and state five. */
  @Test
  void jpeg2000ThatMiscountsItsPartsIsAsGdcmDecodesIt() throws Exception {
    String script = "import pydicom; print(pydicom.__path__[0])";
    Path file =
        Path.of(
            Outside.run(Outside.pythonWith("pydicom"), "-c", script).strip(),
            "data/test_files/GDCMJ2K_TextGBR.dcm");
    assumeTrue(Files.exists(file), "pydicom came without its samples");
    assertSameAs("gdcmconv", "--raw", file, 0);
  }

  /** The end marker is put back, and stray bytes draw a harmless warning ahead of the real one. */
  @ParameterizedTest
  @ValueSource(
      strings = {"dcmcjpeg +eb", "dcmcjpeg +ep", "dcmcjpeg +e1", "dcmcjpls +il", "gdcmconv --j2k"})
  void aFrameThatIsCutAnywhereIsRefused(String coder) throws Exception {
    Path fragments = folder.resolve("fragment");
    Outside.run(
        Outside.tool("gdcmraw"),
        "--split-frags",
        "--pattern",
        "%d",
        "-i",
        coded("RGB", 8, coder).toString(),
        "-o",
        fragments.toString());
    String whole = Files.readString(Path.of(fragments + "0"), ISO_8859_1);
    if (coder.endsWith("+eb")) {
      whole = whole.replace("\u00ff\u00da", "\0\0\u00ff\u00da");
    }
    assertThat(oneFrame(whole).picture(folder, 0)).hasSize(WIDTH * HEIGHT);
    for (int percent = 15; percent < 100; percent += 7) {
      for (String ending : List.of("", "\u00ff\u00d9")) {
        Wire cut = oneFrame(whole.substring(0, whole.length() * percent / 100) + ending);
        assertThatThrownBy(() -> cut.picture(folder, 0))
            .as("%d%%", percent)
            .isInstanceOf(UnmeasurableException.class);
      }
    }
  }

  @Test
  void theReferenceFileThatIsCutShortIsRefused() throws Exception {
    try (DicomFile file = DicomFile.open(Outside.reference("faults/dicom/truncated-jpeg.dcm"))) {
      assertThatThrownBy(() -> file.picture(0)).hasMessageContaining("cut short");
    }
  }

  /** The levels follow from the functions of PS3.3 C.11.2.1.2 and C.11.2.1.3. */
  @ParameterizedTest
  @CsvSource({
    "LINEAR, 1, 0 0 128 255",
    "LINEAR, 2, 0 128 255 255",
    "SIGMOID, 1, 4 30 128 251",
    "'', 1, 0 64 128 255"
  })
  void deepGreyGoesThroughItsWindowOrSpansItsValues(String function, int slope, String levels)
      throws Exception {
    Wire file = Wire.file(".1").image(4, 1, "MONOCHROME2", 1).us(0x0028_0100, 16);
    if (!function.isEmpty()) {
      file.text(0x0028_1050, "DS", "512")
          .text(0x0028_1051, "DS", "512")
          .text(0x0028_1052, "DS", "0")
          .text(0x0028_1053, "DS", Integer.toString(slope))
          .text(0x0028_1056, "CS", function);
    }
    int[] picture = file.value(Wire.PIXELS, "OW", Wire.words(0, 256, 512, 1023)).picture(folder, 0);
    assertThat(Arrays.stream(picture).mapToObj(pixel -> Integer.toString(Raster.red(pixel))))
        .containsExactly(levels.split(" ", -1));
  }

  /** Three levels of luma or chroma, which MPEG's rounding may differ by, are up to ten of blue. */
  @ParameterizedTest
  @CsvSource({
    "100, m2v, -c:v mpeg2video -q:v 3 -bf 2, 10",
    "100, mpg, -c:v mpeg2video -q:v 3, 10",
    "100, vob, -c:v mpeg2video -q:v 3 -bf 2, 10",
    "101, ts, -c:v mpeg2video -q:v 3 -bf 2, 10",
    "102, mp4, -c:v libx264, 1",
    "103, m2ts, -c:v libx264 -g 10, 1",
    "102.1, ts, -c:v libx264, 1",
    "104, h264, -c:v libx264, 1"
  })
  void videoIsAsFfmpegDecodesIt(String process, String ending, String options, int tolerance)
      throws Exception {
    Path clip = Clips.code(folder.resolve("clip." + ending), options);
    byte[] expected = Clips.decode(clip, "rgb24");
    try (DicomFile file = video(process, clip, Clips.FRAMES).open(folder)) {
      for (int frame = 0; frame < Clips.FRAMES; frame++) {
        assertThat(Clips.greatestDifference(file.picture(frame), expected, frame))
            .as("frame %d", frame)
            .isLessThanOrEqualTo(tolerance);
      }
    }
    assertThatThrownBy(() -> video(process, clip, 2 * Clips.FRAMES).picture(folder, 0))
        .hasMessageContaining("24 frames where the header states 48");
  }

  @Test
  void hevcIsRefusedWithTheCommandThatConvertsIt() {
    Wire file =
        Wire.file(".4.107")
            .image(4, 4, "YBR_PARTIAL_420", 1)
            .fragments(List.of(new byte[0], new byte[8]));
    assertThatThrownBy(() -> file.picture(folder, 0))
        .hasMessageContainingAll("HEVC", "ffmpeg -i", "OUT.dcm");
  }

  @ParameterizedTest
  @CsvSource({
    "102, mp4, libx264",
    "102, ts, libx264",
    "100, vob, mpeg2video -bf 2",
    "102, mov, mpeg4 -ps 200"
  })
  void mutatedVideoIsDecodedOrRefused(String process, String ending, String coder)
      throws Exception {
    Path clip =
        Clips.code(folder.resolve("clip." + ending), "-vf scale=104:72,boxblur -g 6 -c:v " + coder);
    fuzz(video(process, clip, Clips.FRAMES).written());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcmcjpls +is", "dcmcjpls +en +il", "gdcmconv --j2k"})
  void mutatedFramesAreDecodedOrRefused(String coder) throws Exception {
    fuzz(Files.readAllBytes(coded("RGB", 8, coder)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dcmcrle", "dcmcjpeg +eb", "dcmcjpls +il", "gdcmconv --j2k"})
  void decodingStopsWhenItIsCancelled(String coder) throws Exception {
    try (DicomFile file = DicomFile.open(coded("RGB", 8, coder))) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> file.picture(0)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** Anything but a refusal fails the test. The ends of a file hold its headers and its index. */
  private void fuzz(byte[] seed) throws IOException {
    int refused = 0;
    for (int i = 0; i < FUZZ_CASES; i++) {
      var random = new Random(i);
      byte[] bytes = seed.clone();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        int offset = random.nextInt(random.nextBoolean() ? bytes.length - 200 : 1000);
        int at = random.nextBoolean() ? 200 + offset : bytes.length - 1 - offset;
        Arrays.fill(
            bytes,
            at,
            Math.min(bytes.length, at + 1 + random.nextInt(4)),
            (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2)));
      }
      try (DicomFile file = DicomFile.open(Files.write(folder.resolve("case"), bytes))) {
        for (int frame = 0; frame < file.frameCount(); frame++) {
          file.picture(frame);
        }
      } catch (UnmeasurableException e) {
        refused++;
      }
    }
    assertThat(refused).as("some get through, and some do not").isBetween(1, FUZZ_CASES - 1);
  }

  private static Wire video(String process, Path clip, int frames) throws IOException {
    byte[] stream = Files.readAllBytes(clip);
    int split = process.endsWith(".1") ? 1000 : stream.length;
    return Wire.file(".4." + process)
        .image(Clips.WIDTH, Clips.HEIGHT, "YBR_PARTIAL_420", frames)
        .fragments(
            List.of(
                new byte[0],
                Arrays.copyOf(stream, split),
                Arrays.copyOf(
                    Arrays.copyOfRange(stream, split, stream.length),
                    stream.length - split + stream.length % 2)));
  }

  private static Wire oneFrame(String stream) {
    return Wire.file(".4.50")
        .image(WIDTH, HEIGHT, "RGB", 1)
        .fragments(List.of(new byte[0], stream.getBytes(ISO_8859_1)));
  }

  /** Speckle, ramps and flat stretches, with so many bits; negative for signed ones. */
  private Path coded(String photometric, int signedBits, String coder) throws Exception {
    int bits = Math.abs(signedBits);
    int components = photometric.equals("RGB") ? 3 : 1;
    var random = new Random(1);
    int[] samples = new int[FRAMES * WIDTH * HEIGHT * components];
    Arrays.setAll(
        samples,
        i ->
            switch (i / components % WIDTH / 20 + i / components / WIDTH / 9 % 3) {
              case 0, 4 -> random.nextInt(1 << bits);
              case 1 -> (7 * i + random.nextInt(4)) % (1 << bits);
              default -> random.nextInt(30) == 0 ? 90 : 3;
            });
    Wire plain =
        Wire.file(".1")
            .text(0x0008_0016, "UI", "1.2.840.10008.5.1.4.1.1.3.1\0")
            .text(0x0008_0018, "UI", "1.2.34")
            .us(0x0028_0002, components)
            .text(0x0028_0004, "CS", photometric)
            .us(0x0028_0006, 0)
            .text(0x0028_0008, "IS", Integer.toString(FRAMES))
            .us(0x0028_0010, HEIGHT)
            .us(0x0028_0011, WIDTH)
            .us(0x0028_0100, bits > 8 ? 16 : 8)
            .us(0x0028_0101, bits)
            .us(0x0028_0102, bits - 1)
            .us(0x0028_0103, signedBits < 0 ? 1 : 0)
            .value(Wire.PIXELS, "OW", bits > 8 ? Wire.words(samples) : Wire.bytes(samples));
    Path coded = folder.resolve("coded");
    var command = new ArrayList<>(List.of(coder.split(" ", -1)));
    if (coder.startsWith("dcm")) {
      command.add("-q");
    }
    command.set(0, Outside.tool(command.get(0)));
    command.addAll(
        List.of(
            Files.write(folder.resolve("plain"), plain.written()).toString(), coded.toString()));
    Outside.run(command.toArray(String[]::new));
    assertThat(Files.readString(coded, ISO_8859_1)).doesNotContain("1.2.840.10008.1.2.1");
    return coded;
  }

  private void assertSameAs(String tool, String option, Path coded, int tolerance)
      throws Exception {
    Path raw = folder.resolve("raw");
    Outside.run(Outside.tool(tool), option, coded.toString(), raw.toString());
    try (DicomFile ours = DicomFile.open(coded);
        DicomFile theirs = DicomFile.open(raw)) {
      boolean isColour = ours.header().integer(new Tag(0x0028_0002, "US"), 1) == 3;
      assertThat(ours.frameCount()).isEqualTo(theirs.frameCount());
      for (int frame = 0; frame < ours.frameCount(); frame++) {
        int[] found = isColour ? colours(ours.picture(frame)) : ours.samples(frame);
        int[] expected = isColour ? colours(theirs.picture(frame)) : theirs.samples(frame);
        assertThat(
                IntStream.range(0, expected.length)
                    .map(i -> Math.abs(found[i] - expected[i]))
                    .max()
                    .orElseThrow())
            .as("frame %d", frame)
            .isLessThanOrEqualTo(tolerance);
      }
    }
  }

  private static int[] colours(Raster picture) {
    return Arrays.stream(picture.rgb())
        .flatMap(pixel -> IntStream.of(Raster.red(pixel), Raster.green(pixel), Raster.blue(pixel)))
        .toArray();
  }
}
