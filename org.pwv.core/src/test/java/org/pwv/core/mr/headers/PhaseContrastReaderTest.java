package org.pwv.core.mr.headers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.recording.PhaseContrastCodec;
import org.pwv.core.simulation.Attributes;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.DicomWriter.Encoding;
import org.pwv.core.status.Finding;

/** The same velocities, written by each maker's convention, must be read back. */
class PhaseContrastReaderTest {
  private static final int FRAMES = 10;
  private static final int MAGNITUDE = 200;
  private static final int IMAGE_TYPE = 0x0008_0008;
  private static final int SEQUENCE_NAME = 0x0018_0024;
  private static final int TRIGGER_TIME = 0x0018_1060;
  private static final int PIXEL_SPACING = 0x0028_0030;
  private static final DoubleUnaryOperator TWELVE_BITS = share -> 2048 * (1 + share);

  @TempDir Path folder;
  private final List<Path> files = new ArrayList<>();
  private Encoding encoding = Encoding.RAW;

  @ParameterizedTest
  @ValueSource(strings = {"standard", "name", "label", "xa", "csa"})
  void readsSiemensAndTheStandardAttribute(String place) throws Exception {
    encoding = Encoding.IMPLICIT_RAW;
    magnitudes(1, header -> {});
    phases(
        2,
        TWELVE_BITS,
        header -> {
          rescale(header, -4096, 2);
          switch (place) {
            case "standard" -> header.numbers(0x0018_9217, "FD", 150);
            case "name" -> header.text(SEQUENCE_NAME, "SH", "*fl2d1_v150in");
            case "label" ->
                header
                    .text(0x0051_0011, "LO", "SIEMENS MR HEADER")
                    .text(0x0051_1114, "LO", "v150_through");
            case "xa" ->
                header
                    .text(0x0021_0011, "LO", "SIEMENS MR SDI 02")
                    .text(0x0021_1129, "LO", "v150_through");
            default -> {
              String entry = "SV10....FlowVenc" + "\0".repeat(56 + 20 + 16) + "150.00000000\0";
              header
                  .text(0x0029_0010, "LO", "SIEMENS CSA HEADER")
                  .bytes(0x0029_1010, "OB", entry.getBytes(ISO_8859_1));
            }
          }
        });
    assertReadsTheVelocities(only());
  }

  @ParameterizedTest
  @CsvSource({"true, 20", "false, 477.46", "false, 1000", "false, 0"})
  void readsGeByItsScaleWithAndWithoutMagnitudeWeighting(boolean weighted, double scale)
      throws Exception {
    Consumer<Attributes> ge =
        header ->
            header
                .text(IMAGE_TYPE, "CS", "ORIGINAL\\PRIMARY\\OTHER")
                .numbers(0x0028_0101, "US", 16)
                .numbers(0x0028_0102, "US", 15)
                .numbers(0x0028_0103, "US", 1)
                .text(0x0019_0010, "LO", "GEMS_ACQU_01")
                .numbers(0x0019_10cc, "SS", 1500)
                .numbers(0x0019_10e2, "DS", scale)
                .text(0x0043_0010, "LO", "GEMS_PARM_01")
                .numbers(0x0043_1032, "US", weighted ? 2 : 0);
    magnitudes(5, ge.andThen(header -> header.numbers(0x0043_1030, "SS", 2)));
    phases(
        5,
        share -> share * (scale == 0 ? 1500 : Math.PI * scale * (weighted ? MAGNITUDE : 1)),
        ge.andThen(header -> header.numbers(0x0043_1030, "SS", 3)));
    assertReadsTheVelocities(only());
  }

  /** The slice is axial but tilted by 30 degrees, so the head's axis is the one through it. */
  @ParameterizedTest
  @CsvSource({
    "ge, 5, true",
    "ge, 11, true",
    "ge, 3, true",
    "ge, 4, false",
    "ge, 3 4, false",
    "ge, 3 4 5, true",
    "philips, 2, true",
    "philips, 0, false",
    "philips, 1, false",
    "philips, 0 1 2, true"
  })
  void onlyTheDirectionThroughTheSliceIsTraced(String maker, String kinds, boolean isTraced)
      throws Exception {
    Consumer<Attributes> slice =
        header -> header.numbers(0x0020_0037, "DS", 1, 0, 0, 0, 0.866, 0.5);
    magnitudes(1, slice);
    for (String word : kinds.split(" ", -1)) {
      int kind = Integer.parseInt(word);
      double[] vencs = IntStream.range(0, 3).mapToDouble(axis -> axis == kind ? 150 : 0).toArray();
      phases(
          2 + kind,
          TWELVE_BITS,
          slice.andThen(
              maker.equals("ge")
                  ? header ->
                      header
                          .text(0x0019_0010, "LO", "GEMS_ACQU_01")
                          .numbers(0x0019_10cc, "SS", 1500)
                          .text(0x0043_0010, "LO", "GEMS_PARM_01")
                          .numbers(0x0043_1030, "SS", kind)
                  : header ->
                      header
                          .text(0x2001_0010, "LO", "Philips Imaging DD 001")
                          .numbers(0x2001_101a, "FL", vencs)));
    }
    if (isTraced) {
      assertThat(PhaseContrastReader.runs(files))
          .singleElement()
          .satisfies(
              run ->
                  assertThat(run.files())
                      .hasSize(2 * FRAMES)
                      .contains(files.get(files.size() - 1)));
    } else {
      refuses("not through the plane");
    }
  }

  @Test
  void readsPhilipsAndPassesOverItsAngiogram() throws Exception {
    write(3, frame -> new int[4], header -> header.text(IMAGE_TYPE, "CS", "A\\B\\M_PCA\\M\\PCA"));
    magnitudes(3, header -> header.text(IMAGE_TYPE, "CS", "ORIGINAL\\PRIMARY\\M_FFE\\M\\FFE"));
    phases(
        3,
        TWELVE_BITS,
        header ->
            rescale(header, -150, 300 / 4096.0)
                .text(IMAGE_TYPE, "CS", "ORIGINAL\\PRIMARY\\VELOCITY MAP\\P\\PCA")
                .text(0x2001_0010, "LO", "Philips Imaging DD 001")
                .numbers(0x2001_101a, "FL", 0, 0, 150));
    assertReadsTheVelocities(only());
  }

  @Test
  void readsAnEnhancedFileThatHoldsBothKinds() throws Exception {
    var file =
        DicomWriter.magneticResonance(
            2, 2, 2 * FRAMES, i -> i % 2 == 0 ? magnitude() : stored(i / 2, TWELVE_BITS));
    List<Attributes> perFrame = new ArrayList<>();
    for (int i = 0; i < 2 * FRAMES; i++) {
      String component = i % 2 == 0 ? "MAGNITUDE" : "PHASE";
      perFrame.add(
          new Attributes()
              .sequence(0x0018_9226, List.of(new Attributes().text(0x0008_9208, "CS", component)))
              .sequence(
                  0x0018_9118,
                  List.of(new Attributes().numbers(0x0020_9153, "FD", 80 * Math.floorDiv(i, 2))))
              .sequence(0x0028_9145, List.of(rescale(new Attributes(), -3142, 3142 / 2048.0))));
    }
    Attributes shared =
        new Attributes()
            .sequence(0x0028_9110, List.of(new Attributes().numbers(PIXEL_SPACING, "DS", 2, 1.5)))
            .sequence(0x0018_9197, List.of(new Attributes().numbers(0x0018_9217, "FD", 150)));
    file.header()
        .text(IMAGE_TYPE, "CS", "ORIGINAL\\PRIMARY\\FLOW_ENCODED\\MIXED")
        .numbers(0x0028_0008, "IS", 2 * FRAMES)
        .sequence(0x5200_9229, List.of(shared))
        .sequence(0x5200_9230, perFrame);
    files.add(file.write(folder.resolve("enhanced.dcm")));
    assertReadsTheVelocities(only());
  }

  @Test
  void aVencIsNeverInventedAndAGuessedScaleIsFlagged() throws Exception {
    magnitudes(1, header -> {});
    phases(2, TWELVE_BITS, header -> {});
    PhaseContrastRun run = PhaseContrastReader.runs(files).get(0);
    PhaseContrast recording = run.read();
    assertThat(recording.vencCmPerS()).isNaN();
    assertThat(recording.phase(3, 0) / Math.PI).isCloseTo(share(3, 0), within(1e-3));
    assertThat(run.status().findings())
        .extracting(Finding::text)
        .singleElement()
        .asString()
        .contains("no scale of phase");
  }

  @Test
  void eachRepeatOfAScanTakesItsOwnMagnitudes() throws Exception {
    magnitudes(1, header -> {});
    phases(2, TWELVE_BITS, header -> {});
    write(3, frame -> new int[] {7, 7, 7, 7}, header -> {});
    phases(4, TWELVE_BITS, header -> {});
    List<PhaseContrastRun> runs = PhaseContrastReader.runs(files);
    assertThat(runs).hasSize(2);
    assertThat(runs.get(0).read().magnitudes()[0][0]).isEqualTo((short) MAGNITUDE);
    assertThat(runs.get(1).read().magnitudes()[0][0]).isEqualTo((short) 7);
  }

  @Test
  void aMissingImageCostsItsFrame() throws Exception {
    magnitudes(1, header -> {});
    phases(2, TWELVE_BITS, header -> rescale(header, -4096, 2));
    files.remove(4);
    PhaseContrastRun run = PhaseContrastReader.runs(files).get(0);
    assertThat(run.read().timesS()).hasSize(FRAMES - 1);
    assertThat(run.status().findings())
        .extracting(Finding::text)
        .containsExactly("1 of 10 frames are missing");
  }

  @Test
  void saysWhatIsLacking() throws Exception {
    phases(2, TWELVE_BITS, header -> {});
    refuses("no magnitude images");
    magnitudes(1, header -> {});
    phases(2, TWELVE_BITS, header -> header.text(SEQUENCE_NAME, "SH", "*fl2d1_v150rl"));
    refuses("not through the plane");
    magnitudes(1, header -> {});
    phases(2, TWELVE_BITS, header -> header.remove(TRIGGER_TIME));
    refuses("no trigger times");
    magnitudes(1, header -> {});
    phases(2, TWELVE_BITS, header -> header.remove(PIXEL_SPACING));
    refuses("pixel size");
  }

  private void refuses(String reason) {
    assertThatThrownBy(this::only).hasMessageContaining(reason);
    files.clear();
  }

  private PhaseContrast only() throws UnmeasurableException {
    List<PhaseContrastRun> runs = PhaseContrastReader.runs(files);
    assertThat(runs).hasSize(1);
    PhaseContrast recording = runs.get(0).read();
    assertThat(runs.get(0).status().findings()).isEmpty();
    return PhaseContrastCodec.decode(PhaseContrastCodec.encode(recording));
  }

  private static void assertReadsTheVelocities(PhaseContrast recording) {
    assertThat(recording.vencCmPerS()).isEqualTo(150);
    assertThat(recording.grid().mmPerColumn()).isEqualTo(1.5);
    assertThat(recording.grid().mmPerRow()).isEqualTo(2);
    assertThat(recording.durationS()).isCloseTo(0.8, within(1e-9));
    for (int frame = 0; frame < FRAMES; frame++) {
      assertThat(recording.magnitudes()[frame]).containsOnly(MAGNITUDE);
      for (int pixel = 0; pixel < 4; pixel++) {
        assertThat(recording.phase(frame, pixel) / Math.PI)
            .isCloseTo(share(frame, pixel), within(1e-3));
      }
    }
  }

  /** The velocity over the VENC. */
  private static double share(int frame, int pixel) {
    return -0.9 + 0.1 * frame + 0.25 * pixel;
  }

  private static int[] stored(int frame, DoubleUnaryOperator ofShare) {
    return IntStream.range(0, 4)
        .map(pixel -> (int) Math.round(ofShare.applyAsDouble(share(frame, pixel))))
        .toArray();
  }

  private static int[] magnitude() {
    int[] image = new int[4];
    Arrays.fill(image, MAGNITUDE);
    return image;
  }

  private static Attributes rescale(Attributes header, double intercept, double slope) {
    return header.numbers(0x0028_1052, "DS", intercept).numbers(0x0028_1053, "DS", slope);
  }

  private void magnitudes(int series, Consumer<Attributes> change) throws IOException {
    write(series, frame -> magnitude(), change);
  }

  private void phases(int series, DoubleUnaryOperator ofShare, Consumer<Attributes> change)
      throws IOException {
    Consumer<Attributes> type = header -> header.text(IMAGE_TYPE, "CS", "DERIVED\\PRIMARY\\P");
    write(series, frame -> stored(frame, ofShare), type.andThen(change));
  }

  /** Last frame first, since the order of files means nothing. */
  private void write(int series, IntFunction<int[]> image, Consumer<Attributes> change)
      throws IOException {
    for (int frame = FRAMES - 1; frame >= 0; frame--) {
      var file =
          DicomWriter.magneticResonance(2, 2, image.apply(frame))
              .identify("p", "1", series, files.size())
              .encoding(encoding);
      file.header().numbers(TRIGGER_TIME, "DS", 80 * frame).numbers(PIXEL_SPACING, "DS", 2, 1.5);
      change.accept(file.header());
      files.add(file.write(folder.resolve(files.size() + ".dcm")));
    }
  }
}
