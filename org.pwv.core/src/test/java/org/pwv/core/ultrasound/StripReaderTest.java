package org.pwv.core.ultrasound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Attributes;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Tags;
import org.pwv.core.ultrasound.locate.Hints;

/** Expected values are the simulator's own, stated in the header in the ways that scanners do. */
class StripReaderTest {
  private static final Artery ARTERY = Artery.withPwv(5);
  private static final Box BOX = Layout.SMALL.strip();
  private static final CineLoop STILL = scanner(0).scrolling(true).doppler(ARTERY, 1);
  private static final CineLoop LOOP = scanner(2).frameRateHz(4).doppler(ARTERY, 1);
  private static final int BASELINE = STILL.baselineRow() - STILL.dataTop();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"RAW", "IMPLICIT_RAW", "RLE", "JPEG"})
  void modeScalesAndBaselineComeFromTheHeader(DicomWriter.Encoding encoding) throws Exception {
    Reading reading = readOne(LOOP.dicom().encoding(encoding));
    Strip strip = reading.strip();
    assertThat(strip.mode()).isEqualTo(Mode.DOPPLER);
    assertThat(strip.secondsPerColumn()).isEqualTo(LOOP.secondsPerColumn());
    assertThat(strip.unitsPerRow()).isCloseTo(LOOP.unitsPerRow(), within(1e-12));
    assertThat(strip.baselineRow() - strip.dataTop()).isEqualTo(BASELINE);
    assertThat(strip.pixels().width()).isCloseTo(LOOP.strip().width(), within(1));
    assertThat(Display.cautions(reading)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"+ti, dcmconv", "+tb, dcmconv", "+td, dcmconv", "-F, dcmconv", "+e1, dcmcjpeg"})
  void aLoopRecodedByDcmtkGivesTheSameStrip(String option, String tool) throws Exception {
    Path plain = LOOP.dicom().encoding(DicomWriter.Encoding.RAW).write(folder.resolve("plain"));
    Path recoded = folder.resolve("recoded");
    Outside.run(Outside.tool(tool), option, plain.toString(), recoded.toString());
    int[] expected = read(plain).get(0).strip().pixels().rgb();
    assertThat(Arrays.mismatch(read(recoded).get(0).strip().pixels().rgb(), expected))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"40, 0, 1", "0, 0, -1", "30, 30, 1", "30, -30, 1", "30, 30, -1"})
  void theBaselineIsFoundHoweverTheReferencePixelIsCounted(int shift, int rows, int sign)
      throws Exception {
    assertThat(BOX.top()).isEqualTo(40);
    DicomWriter file = STILL.dicom();
    double delta = sign * 100 * STILL.unitsPerRow();
    region(file)
        .numbers(Tags.REFERENCE_PIXEL_Y, "SL", BASELINE + shift)
        .numbers(Tags.REFERENCE_VALUE_Y, "FD", rows * delta)
        .numbers(Tags.PHYSICAL_DELTA_Y, "FD", delta);
    Strip strip = readOne(file).strip();
    assertThat(strip.baselineRow() - strip.dataTop()).isCloseTo(BASELINE, within(1e-9));
    assertThat(strip.unitsPerRow()).isCloseTo(STILL.unitsPerRow(), within(1e-12));
  }

  @Test
  void aReferencePixelThatIsAbsentZeroOrOffTheImageGivesNoBaseline() throws Exception {
    DicomWriter file = STILL.dicom();
    for (int row : new int[] {0, 5000}) {
      region(file).numbers(Tags.REFERENCE_PIXEL_Y, "SL", row);
      assertThat(readOne(file).strip().baselineRow()).isNaN();
    }
    region(file).remove(Tags.REFERENCE_PIXEL_Y);
    assertThat(readOne(file).strip().baselineRow()).isNaN();
  }

  @Test
  void aRegionBeyondTheImageIsStaleAndItsScalesAreRefused() throws Exception {
    DicomWriter file = STILL.dicom();
    region(file).numbers(Tags.REGION_MAX_X, "UL", 600).numbers(Tags.REGION_MAX_Y, "UL", 470);
    Reading reading = readOne(file);
    assertThat(reading.strip().secondsPerColumn()).isNaN();
    assertThat(reading.strip().unitsPerRow()).isNaN();
    assertThat(Display.problems(reading).get(0)).contains("resized");
  }

  @ParameterizedTest
  @CsvSource({"7, 0", "7, NaN", "7, 1e9", "5, 20", "0, 1"})
  void aRowScaleIsNeverInvented(int unit, double delta) throws Exception {
    DicomWriter file = STILL.dicom();
    region(file).numbers(Tags.PHYSICAL_UNITS_Y, "US", unit);
    region(file).numbers(Tags.PHYSICAL_DELTA_Y, "FD", delta);
    Reading reading = readOne(file);
    assertThat(reading.strip().unitsPerRow()).isNaN();
    assertThat(Display.problems(reading).get(0)).startsWith("no calibration for velocity");
  }

  @Test
  void oneStripInSeveralRegionsIsOneRecording() throws Exception {
    Strip whole = readOne(STILL.dicom()).strip();
    Attributes left = region(STILL.dicom()).numbers(Tags.REGION_MAX_X, "UL", 99);
    Attributes right = region(STILL.dicom()).numbers(Tags.REGION_MIN_X, "UL", 100);
    Attributes upper = region(STILL.dicom()).numbers(Tags.REGION_MAX_Y, "UL", 119);
    Attributes lower = region(STILL.dicom()).numbers(Tags.REGION_MIN_Y, "UL", 120);
    lower.numbers(Tags.REFERENCE_PIXEL_Y, "SL", BOX.top() + BASELINE - 120);
    for (List<Attributes> regions : List.of(List.of(right, left), List.of(upper, lower))) {
      Strip strip = readOne(withRegions(regions)).strip();
      assertThat(Arrays.mismatch(strip.pixels().rgb(), whole.pixels().rgb())).isEqualTo(-1);
      assertThat(strip.baselineRow()).isEqualTo(whole.baselineRow());
    }
  }

  @Test
  void aSweepWithoutABarIsUnrolledWhereItsHeaderSays() throws Exception {
    Raster shown = readOne(STILL.dicom()).strip().pixels();
    Attributes newer = region(STILL.dicom()).numbers(Tags.REGION_MAX_X, "UL", 99);
    Attributes older = region(STILL.dicom()).numbers(Tags.REGION_MIN_X, "UL", 100);
    older.numbers(Tags.REFERENCE_VALUE_X, "FD", (100 - BOX.right()) * STILL.secondsPerColumn());
    Attributes flagged = region(STILL.dicom()).numbers(Tags.REGION_FLAGS, "UL", 0b10000);
    flagged.numbers(Tags.REFERENCE_PIXEL_X, "SL", 99 - BOX.left());
    for (List<Attributes> regions : List.of(List.of(newer, older), List.of(flagged))) {
      Raster unrolled = readOne(withRegions(regions)).strip().pixels();
      assertThat(unrolled.crop(0, 0, 50, shown.height()).rgb())
          .isEqualTo(shown.crop(100 - BOX.left(), 0, 50, shown.height()).rgb());
    }
  }

  @Test
  void aReferencePixelThatIsNotAtTimeZeroMarksNoSweepLine() throws Exception {
    Attributes flagged = region(STILL.dicom()).numbers(Tags.REGION_FLAGS, "UL", 0b10000);
    flagged.numbers(Tags.REFERENCE_PIXEL_X, "SL", 80).numbers(Tags.REFERENCE_VALUE_X, "FD", -1);
    int[] shown = readOne(STILL.dicom()).strip().pixels().rgb();
    assertThat(
            Arrays.mismatch(readOne(withRegions(List.of(flagged))).strip().pixels().rgb(), shown))
        .isEqualTo(-1);
  }

  @Test
  void timeThatIsSaidToRunLeftwardEarnsACaution() throws Exception {
    Attributes mirrored =
        region(STILL.dicom()).numbers(Tags.PHYSICAL_DELTA_X, "FD", -STILL.secondsPerColumn());
    assertThat(Display.cautions(readOne(withRegions(List.of(mirrored)))))
        .singleElement()
        .asString()
        .contains("to the left");
  }

  @Test
  void regionsOfDifferentScalesAreRecordingsOfTheirOwn() throws Exception {
    Attributes upper = region(STILL.dicom()).numbers(Tags.REGION_MAX_Y, "UL", 119);
    Attributes lower = region(STILL.dicom()).numbers(Tags.REGION_MIN_Y, "UL", 120);
    lower.numbers(Tags.REGION_SPATIAL_FORMAT, "US", 2).numbers(Tags.REGION_DATA_TYPE, "US", 1);
    lower.numbers(Tags.PHYSICAL_UNITS_Y, "US", 3).numbers(Tags.PHYSICAL_DELTA_Y, "FD", 0.05);
    List<Reading> readings = read(withRegions(List.of(lower, upper)).write(folder.resolve("two")));
    assertThat(readings)
        .extracting(r -> r.strip().mode())
        .containsExactly(Mode.DOPPLER, Mode.M_MODE);
    assertThat(readings.get(1).strip().unitsPerRow()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({"4, DOPPLER", "50, M_MODE"})
  void withoutRegionsTheFrameRateGivesTheMode(double rateHz, Mode mode) throws Exception {
    DicomWriter file = LOOP.dicom();
    file.header().remove(Tags.ULTRASOUND_REGIONS).numbers(Tags.FRAME_TIME, "DS", 1000 / rateHz);
    Reading reading = readOne(file);
    assertThat(reading.strip().mode()).isEqualTo(mode);
    assertThat(reading.strip().pixels().width()).isCloseTo(LOOP.strip().width(), within(4));
    assertThat(Display.cautions(reading).get(0)).contains("frame rate");
    assertThat(Display.problems(reading).get(0)).startsWith("no calibration for time or");
  }

  @ParameterizedTest
  @CsvSource({"ABOVE", "BELOW"})
  void anEcgOutsideTheStripSurvivesAndTheBannerDoesNot(EcgStyle.Place place) throws Exception {
    CineLoop loop =
        scanner(0).scrolling(true).ecg(EcgStyle.of(EcgStyle.GREEN, place, false)).mMode(ARTERY, 1);
    Raster pixels = readOne(loop.dicom().encoding(DicomWriter.Encoding.RAW)).strip().pixels();
    assertThat(count(pixels, EcgStyle.GREEN))
        .isPositive()
        .isGreaterThanOrEqualTo(count(loop.frame(0), EcgStyle.GREEN) * 9 / 10);
    int label = 0xd8d890;
    assertThat(count(loop.frame(0).crop(0, 0, 100, 20), label)).isPositive();
    assertThat(count(pixels.crop(0, 0, 100, 20), label)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aStoredEcgIsPutOnTheStripsClock(boolean spansStrip) throws Exception {
    double stripS = LOOP.strip().width() * LOOP.secondsPerColumn();
    double playS = (LOOP.frameCount() - 1) / 4.0;
    double startS = spansStrip ? 0 : stripS - playS;
    Signal ecg = readOne(withEcg(startS, stripS - startS)).strip().storedEcg();
    double peakS =
        Arrays.stream(LOOP.pulse().rPeaksS()).filter(t -> t > startS + 0.1).min().orElseThrow();
    assertThat(ecg.valueAt(peakS)).isCloseTo(LOOP.pulse().ecgMv(peakS), within(0.1));
  }

  @Test
  void aStoredEcgOfAnotherLengthIsNotUsed() throws Exception {
    Reading reading = readOne(withEcg(0, 0.9));
    assertThat(reading.strip().storedEcg()).isNull();
    assertThat(Display.cautions(reading)).singleElement().asString().contains("stored ECG");
  }

  /** The boxes are model-labelled, from the pixels. */
  @Test
  void theStripIsFoundWhereTheRegionIsTheWholeScreen() throws Exception {
    Strip spectrum = read(Outside.reference("dicom/ge_echopac_spectral_rgb.dcm")).get(0).strip();
    assertThat(spectrum.pixels().width()).isCloseTo(685, within(4));
    assertThat(spectrum.baselineRow() - spectrum.dataTop()).isCloseTo(370 - 186, within(2.0));
    assertThat(spectrum.pixels().height() - spectrum.baselineRow()).isEqualTo(560 - 370);
    Strip root = read(Outside.reference("dicom/ge_echopac_mmode_palette.dcm")).get(0).strip();
    assertThat(root.dataTop()).isBetween(20, 40);
    assertThat(count(root.pixels().crop(0, 0, root.pixels().width(), 60), 0xffffff)).isZero();
  }

  @Test
  void aSweepThatFillsTheScreenKeepsItsScaleAndLosesTheRowsWithText() throws Exception {
    CineLoop loop = new Scanner().layout(Layout.FULL_SCREEN).durationS(4).mMode(ARTERY, 1);
    Reading reading = readOne(loop.dicom());
    assertThat(Display.cautions(reading)).isEmpty();
    assertThat(reading.strip().pixels().width()).isCloseTo(loop.strip().width(), within(2));
    assertThat(reading.strip().dataTop()).isBetween(16, 48);
  }

  /** The bar then stands where a scroll would have moved it, or marks an edge that is none. */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2", "2, 3", "4, 9", "4, 24"})
  void anEraseBarThatRecursInTheSamePlacesLosesNoColumn(double rateHz, int seed) throws Exception {
    CineLoop loop = scanner(6 / rateHz).frameRateHz(rateHz).noise(0.5).mMode(ARTERY, seed);
    Strip strip = readOne(loop.dicom()).strip();
    assertThat(strip.breaks()).isEmpty();
    assertThat(strip.pixels().width()).isCloseTo(loop.strip().width(), within(2));
  }

  @Test
  void aBModeLoopWithoutRegionsIsNoStrip() {
    Path file = Outside.reference("dicom/acme_palette_rle_10frame.dcm");
    assertThatThrownBy(() -> read(file)).hasMessageContaining("no M-mode or Doppler strip");
  }

  private static Scanner scanner(double durationS) {
    return new Scanner().layout(Layout.SMALL).durationS(durationS);
  }

  private static Attributes region(DicomWriter file) {
    return file.header().items(Tags.ULTRASOUND_REGIONS).get(1);
  }

  private static DicomWriter withRegions(List<Attributes> regions) {
    DicomWriter file = STILL.dicom();
    file.header().sequence(Tags.ULTRASOUND_REGIONS, regions);
    return file;
  }

  /** Respiration, then lead II in steps of 5 microvolts, at 1 kHz. */
  private static DicomWriter withEcg(double startS, double lengthS) {
    int count = (int) (1000 * lengthS);
    double[] samples = new double[2 * count];
    Arrays.setAll(samples, i -> i % 2 == 0 ? 7 : 200 * LOOP.pulse().ecgMv(startS + i / 2 / 1000.0));
    Attributes lead =
        new Attributes()
            .sequence(0x003a_0208, List.of(new Attributes().text(0x0008_0104, "LO", "Lead II")))
            .numbers(0x003a_0210, "DS", 5)
            .sequence(0x003a_0211, List.of(new Attributes().text(0x0008_0100, "SH", "uV")));
    Attributes group =
        new Attributes()
            .numbers(0x003a_0005, "US", 2)
            .numbers(0x003a_0010, "UL", count)
            .numbers(0x003a_001a, "DS", 1000)
            .sequence(0x003a_0200, List.of(new Attributes().text(0x003a_0203, "SH", "Resp"), lead))
            .text(0x5400_1006, "CS", "SS")
            .numbers(0x5400_1010, "OW", samples);
    DicomWriter file = LOOP.dicom();
    file.header().sequence(0x5400_0100, List.of(group));
    return file;
  }

  private static long count(Raster image, int colour) {
    return IntStream.of(image.rgb()).filter(pixel -> pixel == colour).count();
  }

  private Reading readOne(DicomWriter file) throws Exception {
    List<Reading> readings = read(file.write(folder.resolve("image")));
    assertThat(readings).hasSize(1);
    return readings.get(0);
  }

  private static List<Reading> read(Path path) throws Exception {
    try (DicomFile file = DicomFile.open(path)) {
      return StripReader.read(file, Hints.NONE);
    }
  }
}
