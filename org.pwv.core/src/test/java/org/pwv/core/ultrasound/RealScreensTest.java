package org.pwv.core.ultrasound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.ultrasound.colour.ColourCode;
import org.pwv.core.ultrasound.colour.ColourLoopReader;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.locate.Planner;
import org.pwv.core.ultrasound.screen.Runs;
import org.pwv.core.ultrasound.screen.ScreenFrames;
import org.pwv.core.ultrasound.screen.Screenshot;

/** The reference screens, given only their scales. Boxes are model-labelled, from the pixels. */
class RealScreensTest {
  private static final double TIBIAL_SECONDS_PER_COLUMN = 0.01392;
  private static final double VIDEO_RATE_HZ = 30_000.0 / 1001;

  @TempDir Path folder;

  /**
   * Where a strip has no drawn edge, its box may end anywhere between the data and the next thing.
   */
  @ParameterizedTest
  @CsvSource({
    "screens/philips_aortic_root, M_MODE, 42, 943, 340, 350, 725, 736",
    "screens/philips_mitral_valve, M_MODE, 42, 943, 340, 350, 725, 736",
    "screens/philips_vena_cava, M_MODE, 42, 943, 340, 350, 650, 736",
    "screens/philips_mitral_pw, DOPPLER, 42, 943, 340, 350, 729, 736",
    "screens/philips_pulmonary_cw, DOPPLER, 42, 943, 340, 350, 729, 736",
    "screens/philips_tricuspid_cw, DOPPLER, 42, 943, 340, 350, 729, 736",
    "screens/ge_umbilical, DOPPLER, 60, 1077, 420, 500, 720, 852",
    "screens/ge_uterine, DOPPLER, 36, 596, 248, 268, 445, 480",
    "screens/sonosite_femoral, DOPPLER, 84, 596, 160, 230, 360, 455",
    "screenshots/uterine_artery_doppler, DOPPLER, 67, 1235, 446, 620, 850, 929"
  })
  void theBoxHoldsTheStripAndNoSectorOrMenu(
      String name,
      Mode mode,
      int left,
      int right,
      int highestTop,
      int lowestTop,
      int highestBottom,
      int lowestBottom)
      throws UnmeasurableException {
    Box box = new Planner(ScreenFrames.of(picture(name)), scales(mode)).fromPicture().data();

    assertThat(box.left()).isCloseTo(left, within(3));
    assertThat(box.right()).isCloseTo(right, within(3));
    assertThat(box.top()).isBetween(highestTop, lowestTop);
    assertThat(box.bottom()).isBetween(highestBottom, lowestBottom);
  }

  /** None has an erase bar; the uterine one was frozen before it had filled the screen. */
  @ParameterizedTest
  @CsvSource({
    "philips_aortic_root, M_MODE, 901",
    "philips_mitral_valve, M_MODE, 901",
    "philips_vena_cava, M_MODE, 901",
    "philips_mitral_pw, DOPPLER, 901",
    "philips_pulmonary_cw, DOPPLER, 901",
    "philips_tricuspid_cw, DOPPLER, 901",
    "ge_umbilical, DOPPLER, 1017",
    "ge_uterine, DOPPLER, 457"
  })
  void aStillKeepsItsLengthAndOrder(String name, Mode mode, int columns)
      throws UnmeasurableException {
    Raster picture = picture("screens/" + name);
    Box box = new Planner(ScreenFrames.of(picture), scales(mode)).fromPicture().data();
    Strip strip = StripReader.read(ScreenFrames.of(picture), scales(mode)).strip();

    Raster data = strip.pixels().crop(0, strip.dataTop(), strip.pixels().width(), box.height());
    assertThat(strip.breaks()).isEmpty();
    assertThat(data.width()).isCloseTo(columns, within(4));
    assertThat(IntStream.rangeClosed(box.left(), box.left() + 2))
        .anyMatch(
            x ->
                Arrays.equals(
                    data.rgb(), picture.crop(x, box.top(), data.width(), data.height()).rgb()));
  }

  /** Its peaks are 30 columns apart, except the two on either side of the line at x = 141. */
  @Test
  void noBeatSpansTheSweepLineOfTheFemoralStill() throws UnmeasurableException {
    Strip strip =
        StripReader.read(ScreenFrames.of(picture("screens/sonosite_femoral")), scales(Mode.DOPPLER))
            .strip();

    assertThat(strip.pixels().width()).isCloseTo(596 - 84, withinPercentage(2));
    assertThat(strip.breaks()).hasSize(1);
    assertThat(strip.breaks()[0]).isCloseTo(139 - 84, within(3));
  }

  @Test
  void theCapturedSweepInDicomHasItsLength() throws UnmeasurableException {
    try (DicomFile file = DicomFile.open(Outside.reference("screens/ge_tibial_sweep_10s.dcm"))) {
      Reading reading = StripReader.read(file, Hints.NONE).get(0);

      assertThat(reading.status().isOk()).isTrue();
      assertThat(reading.strip().durationS()).isCloseTo(15.7, withinPercentage(2));
    }
  }

  @Test
  void theCapturedSweepShowsEachOfItsPulsesOnce() throws Exception {
    ScreenFrames frames = frames("ge_tibial_sweep.mov", 900);
    Reading reading =
        StripReader.read(frames, Display.scales(TIBIAL_SECONDS_PER_COLUMN, Double.NaN, 0.00873));

    Strip strip = reading.strip();
    Box box = new Planner(frames, scales(Mode.DOPPLER)).fromPicture().data();
    int peakRow = strip.dataTop() + 385 - box.top();
    List<Stretch> pulses =
        Runs.of(strip.pixels().width(), x -> Raster.luma(strip.pixels().at(x, peakRow)) > 40, 10);
    double[] intervals =
        IntStream.range(1, pulses.size())
            .mapToDouble(i -> pulses.get(i).to() - pulses.get(i - 1).to())
            .toArray();
    assertThat(reading.status().isOk()).isTrue();
    assertThat(box.left()).isCloseTo(30, within(3));
    assertThat(box.right()).isCloseTo(460, within(3));
    assertThat(strip.durationS()).isCloseTo(35.7, withinPercentage(1));
    assertThat(pulses).hasSize(33);
    assertThat(Numbers.max(intervals) / Numbers.min(intervals)).isLessThan(1.4);
  }

  @Test
  void aColourFlowLoopIsNeitherAStripNorTissueDoppler() throws Exception {
    ScreenFrames frames = frames("ge_brachial_colour.mov", 48);
    for (Hints hints : List.of(Hints.NONE, scales(Mode.M_MODE), scales(Mode.DOPPLER))) {
      assertThatThrownBy(() -> StripReader.read(frames, hints))
          .hasMessageContaining("no M-mode or Doppler strip");
    }

    var pictures = new ArrayList<Raster>();
    for (int frame = 0; frame < frames.count(); frame++) {
      pictures.add(frames.whole(frame));
    }
    DicomWriter wrapped =
        DicomWriter.ultrasound(640, 480, pictures.size(), VIDEO_RATE_HZ, pictures::get);
    try (DicomFile file =
        DicomFile.open(wrapped.encoding(DicomWriter.Encoding.RAW).write(folder.resolve("flow")))) {
      assertThatThrownBy(() -> ColourLoopReader.read(file, Optional.empty()))
          .isInstanceOfSatisfying(
              UnmeasurableException.class,
              refusal -> assertThat(refusal.status().has(ColourCode.COLOUR_FLOW)).isTrue());
    }
  }

  private ScreenFrames frames(String video, int count) throws IOException, InterruptedException {
    Outside.run(
        Outside.tool("ffmpeg"),
        "-v",
        "error",
        "-i",
        Outside.reference("screens/" + video).toString(),
        "-frames:v",
        "" + count,
        "-q:v",
        "2",
        folder.resolve("%d.jpg").toString());
    return new ScreenFrames(
        Box.ofSize(640, 480),
        count,
        IntStream.range(0, count).mapToDouble(frame -> frame / VIDEO_RATE_HZ).toArray(),
        (frame, part) -> part.of(Screenshot.read(folder.resolve((frame + 1) + ".jpg"))));
  }

  private static Raster picture(String name) throws UnmeasurableException {
    return Screenshot.read(Outside.reference(name + ".png"));
  }

  private static Hints scales(Mode mode) {
    return Display.scales(
        0.004, mode == Mode.M_MODE ? 0.3 : Double.NaN, mode == Mode.M_MODE ? Double.NaN : 0.01);
  }
}
