package org.pwv.steps.nodes.diameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.EcgStyle.Place;
import org.pwv.core.status.Status;
import org.pwv.steps.Sheet;
import org.pwv.steps.nodes.strips.Exam;
import org.pwv.steps.nodes.strips.Screen;

/**
 * The expected diameters are the simulator's own. A row is 0.32 mm; the lumen spans rows 90 to 185.
 */
class DiameterTracerTest {
  private static final double PIXEL_MM = 0.32;

  @Test
  void tracesWallsThatMoveMoreThanTheyDilateToAFractionOfAPixel() throws IOException {
    Screen screen = Screen.mMode(Screen.scanner().leaflets(true).rootMotionMm(12));
    Exam exam = screen.exam().trace();
    double[] errors = screen.errors(exam.diameter());
    Sheet quality = exam.diameterQuality();
    byte[] png =
        quality.schema().field("picture").blob(quality.rows().get(0)).orElseThrow().bytes();

    assertThat(Numbers.mean(errors)).isCloseTo(0, within(PIXEL_MM / 3));
    assertThat(Numbers.sd(errors)).isLessThan(PIXEL_MM / 3);
    assertThat(quality.texts("grade")).hasSameSizeAs(exam.beats().rows()).containsOnly("good");
    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isEqualTo(144);
    assertThat(png.length).isLessThan(6000);
  }

  @Test
  void passesOverColourFlowRulesAndAWhiteEcg() {
    Screen screen =
        Screen.mMode(Screen.scanner().ecg(EcgStyle.of(EcgStyle.WHITE, Place.INSIDE_BOTTOM, false)))
            .paint(
                (timeS, row, pixel) ->
                    row > 105 && row < 155 && timeS % 0.9 < 0.6 ? 0x2060ff : pixel)
            .paint((timeS, row, pixel) -> row == 130 || row == 50 ? 0xffffff : pixel)
            .paint((timeS, row, pixel) -> timeS % 0.5 < 0.004 && row % 4 < 2 ? 0xffff40 : pixel);

    assertThat(screen.worstError(screen.exam().trace().diameter())).isLessThan(PIXEL_MM);
  }

  @Test
  void tracesASepiaImage() {
    Screen screen =
        Screen.mMode(Screen.scanner())
            .paint(
                (timeS, row, p) ->
                    Raster.pack(Raster.red(p), Raster.green(p) * 8 / 10, Raster.blue(p) / 2));

    assertThat(screen.worstError(screen.exam().trace().diameter())).isLessThan(PIXEL_MM);
  }

  /**
   * Walls 6 mm apart that only dilate, in bright tissue, under a wider vein that keeps its place.
   */
  @Test
  void findsACarotidBesideAVein() {
    Screen screen = Screen.mMode(Screen.scanner());
    var random = new Random(1);
    screen.paint(
        (timeS, row, pixel) -> {
          double beyondWall = Math.abs(row - 150) - 0.75 * screen.pulse.diameterMm(timeS);
          double vein =
              Math.abs(row - 80 - Math.sin(1.5 * timeS)) < 30 ? 12 : 95 + 35 * Math.sin(row / 3.0);
          double level =
              beyondWall > 6 ? vein : 10 + 170 * Math.max(0, Math.min(1, 0.5 + beyondWall / 2));
          return Chroma.squared(pixel) > 400
              ? pixel
              : 0x010101 * (int) (level * (0.75 + 0.5 * random.nextDouble()));
        });

    assertThat(screen.worstError(screen.scales(0.005, 1 / 1.5).exam().trace().diameter()))
        .isLessThan(0.3);
  }

  @Test
  void aDropoutInEarlySystoleRejectsThatBeatAlone() {
    Screen screen = Screen.mMode(Screen.scanner());
    double startS = screen.rPeaksS()[1];
    Exam exam = screen.box(startS + 0.04, startS + 0.2, 140, 215, 0x060606).exam().trace();

    assertThat(exam.diameterQuality().texts("grade")).startsWith("good", "poor", "good");
    assertThat(exam.diameter().where("beat", "2").texts("status"))
        .isNotEmpty()
        .allMatch(s -> s.contains("early systole"));
  }

  @Test
  void aBandChoosesAnotherSpaceAndAHigherThresholdWidensTheLumen() {
    Screen screen = Screen.mMode(Screen.scanner());
    double usualMm = meanMm(screen.exam());
    Exam bySettings = screen.exam();
    bySettings.walls.set("near-wall-from-mm", 50).set("far-wall-from-mm", 70);
    Exam byCorrections =
        screen
            .exam()
            .correct("r", "near-wall-band", "row_px", 225, "end_row_px", 157)
            .correct("r", "far-wall-band", "row_px", 220, "end_row_px", 250);

    // From the back of the far wall, about 60 mm deep, to the atrium's wall at 74.7 mm.
    assertThat(meanMm(bySettings))
        .isBetween(12.0, 17.0)
        .isCloseTo(meanMm(byCorrections), within(0.2));
    assertThat(byCorrections.diameter().texts("corrected")).containsOnly("yes");
    assertThat(meanMm(screen.exam().correct("r", "far-wall-threshold", "value", 0.8)) - usualMm)
        .isBetween(0.1, 0.6);
  }

  @Test
  void aBoxRemovesAnArtefactThatMisleads() {
    Screen screen = Screen.mMode(Screen.scanner().rootMotionMm(0));
    double fromS = screen.rPeaksS()[1] + 0.6;
    screen.box(fromS, fromS + 0.2, 75, 94, 0xffffff);
    Exam boxed = screen.exam().box(fromS - 0.01, fromS + 0.21, 70, 105).trace();

    assertThat(screen.worstError(screen.exam().trace().diameter())).isGreaterThan(1.5 * PIXEL_MM);
    assertThat(screen.worstError(boxed.diameter())).isLessThan(PIXEL_MM);
    assertThat(boxed.diameterQuality().texts("corrected")).startsWith("no", "yes", "no");
  }

  @Test
  void theLaterRulingOnABeatHoldsAndOnlyStrayCorrectionsAreReported() {
    Screen screen = Screen.mMode(Screen.scanner());
    double[] peaksS = screen.rPeaksS();
    Exam exam =
        screen
            .exam()
            .correct("r", "reject-beat", "time_s", peaksS[0] + 0.1)
            .correct("r", "reject-beat", "time_s", peaksS[1] + 0.1)
            .correct("r", "accept-beat", "time_s", peaksS[1] + 0.2)
            .correct("r", "reject-beat", "time_s", 99)
            .trace();

    assertThat(exam.diameterQuality().texts("status"))
        .startsWith("rejected by a correction", "ok", "ok");
    assertThat(exam.diameterQuality().texts("corrected")).startsWith("yes", "yes", "no");
    assertThat(exam.problems())
        .singleElement()
        .asString()
        .startsWith("reject-beat matches nothing");
  }

  @Test
  void noScaleIsInventedAndTwoPointsGiveOne() {
    Screen screen = Screen.mMode(Screen.scanner());
    double mmPerRow = screen.strip().unitsPerRow();
    screen.scales(Double.NaN, Double.NaN);
    Exam bare = screen.exam().trace();
    Exam exam =
        screen
            .exam()
            .correct("r", "time-scale", "column_px", 10, "end_column_px", 210, "value", 1)
            .trace();

    assertThat(bare.diameter().number("diameter_mm")).isNaN();
    assertThat(bare.problems()).singleElement().asString().contains("no time scale");
    assertThat(bare.walls.sections().get(0).json()).contains("jpeg", "Column (px)");
    assertThat(exam.diameter().text("status")).contains("no scale in mm");
    exam.correct("r", "row-scale", "row_px", 120, "end_row_px", 20, "value", 100 * mmPerRow)
        .trace();
    assertThat(screen.worstError(exam.diameter())).isLessThan(PIXEL_MM);
  }

  @Test
  void noiseAloneGivesNoUsableDiameter() {
    var random = new Random(1);
    Screen screen =
        Screen.mMode(Screen.scanner())
            .paint(
                (timeS, row, pixel) ->
                    Chroma.squared(pixel) > 100 ? pixel : 0x010101 * random.nextInt(120));
    Exam exam = screen.exam().trace();

    assertThat(exam.diameter().texts("status"))
        .isNotEmpty()
        .noneMatch(text -> Status.read(text, "").isUsable());
    assertThat(exam.problems()).singleElement().asString().doesNotContain("internal error");
  }

  private static double meanMm(Exam exam) {
    return Numbers.mean(exam.trace().diameter().numbers("diameter_mm"));
  }
}
