package org.pwv.steps.nodes.wallvelocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.signal.LineFit;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.DicomWriter.Encoding;
import org.pwv.core.simulation.Tags;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.core.simulation.TissueScanner.Calibration;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.dicom.DicomReader;
import org.pwv.steps.nodes.tdi.TdiPwv;

/** From simulated DICOM loops, whose truth the simulator gives, to wall velocity and PWV. */
class WallVelocityTracerTest {
  private static final Artery ARTERY = Artery.carotid(6);

  @TempDir Path folder;

  private Sheet recordings(DicomWriter loop) throws IOException {
    Path file = loop.write(folder.resolve("loop.dcm"));
    return Trial.of(new DicomReader()).set("sources", file).run().output("recordings");
  }

  private Sheet shortLoop(Calibration calibration) throws IOException {
    return recordings(
        new TissueScanner()
            .durationS(1.5)
            .noise(0.005)
            .calibration(calibration)
            .colourLoop(ARTERY, 1)
            .dicom());
  }

  private static Trial tracer() {
    return Trial.of(new WallVelocityTracer());
  }

  private void assertPwv(double truth, double scan, Calibration calibration, Encoding encoding)
      throws IOException {
    var scanner =
        new TissueScanner().scanVelocityMPerS(scan).calibration(calibration).encoding(encoding);
    Trial traced =
        tracer()
            .set("velocity-range", 16)
            .run(recordings(scanner.colourLoop(Artery.carotid(truth), 1).dicom()));
    Sheet pwv =
        Trial.of(new TdiPwv())
            .set("scan-velocity", scan)
            .run(traced.output("wall_velocity"))
            .output("pwv");
    assertThat(pwv.number("pwv_m_per_s"))
        .as("%s, %s", calibration, encoding)
        .isCloseTo(truth, withinPercentage(10));
  }

  @Test
  void aRangeOfStoredValuesIsNotAppliedToColoursConvertedFromYbr() throws Exception {
    DicomWriter loop =
        new TissueScanner()
            .durationS(1.5)
            .calibration(Calibration.NONE)
            .encoding(Encoding.JPEG)
            .colourLoop(ARTERY, 1)
            .dicom();
    Sheet byBar = recordings(loop);
    loop.header()
        .items(Tags.ULTRASOUND_REGIONS)
        .get(0)
        .numbers(0x0018_6044, "US", 1)
        .numbers(0x0018_604c, "US", 7)
        .numbers(0x0018_6052, "UL", 0, 0xff_ffff)
        .numbers(0x0018_6054, "FD", -2, 2);
    Sheet ranged = recordings(loop);
    assertThat(RecordingRow.of(ranged.schema(), ranged.rows().get(0)).bytes())
        .isEqualTo(RecordingRow.of(byBar.schema(), byBar.rows().get(0)).bytes());
  }

  @Test
  void givesPwvWithinTenPercentAtThePapersSettings() throws IOException {
    assertPwv(5, 17.2, Calibration.PALETTE_TABLE, Encoding.RLE);
    assertPwv(12, -17.2, Calibration.PALETTE_RANGE, Encoding.RAW);
    assertPwv(12, 17.2, Calibration.NONE, Encoding.JPEG);
    assertPwv(5, -17.2, Calibration.RGB_TABLE, Encoding.JPEG);
  }

  /** The simulated wall's motion fades by 7% over the weighted depth. */
  @Test
  void everyColourScaleGivesTheTrueVelocityAndLines() throws IOException {
    double[] truth =
        new TissueScanner()
            .durationS(1.5)
            .noise(0)
            .wallVelocities(ARTERY, 1)
            .lines()
            .get(0)
            .values();
    for (Calibration calibration : Calibration.values()) {
      Trial traced = tracer().set("velocity-range", 16).run(shortLoop(calibration));
      LineFit fit =
          LineFit.of(
              truth,
              traced
                  .output("wall_velocity")
                  .where("position_mm", "0")
                  .numbers("wall_velocity_mm_per_s"));
      assertThat(fit.slope()).as("%s", calibration).isCloseTo(0.93, within(0.02));
      assertThat(fit.r2()).isGreaterThan(0.995);
      Sheet quality = traced.output("quality");
      assertThat(quality.number("lines")).isEqualTo(14);
      assertThat(quality.number("line_spacing_mm")).isCloseTo(1.2, within(0.006));
      assertThat(quality.number("lumen_mm")).isCloseTo(7, within(0.5));
      assertThat(quality.text("colour_scale"))
          .isEqualTo(calibration == Calibration.NONE ? "colour bar" : "header");
      assertThat(traced.sections().get(0).json()).contains("Near wall region", "jpeg");
    }
  }

  @Test
  void aRangeIsNeverInventedAndTheSubjectKeepsItsRowDownToPwv() throws IOException {
    Trial traced = tracer().run(shortLoop(Calibration.NONE));
    assertThat(traced.output("problems").text("problem")).contains("--velocity-range");
    Sheet pwv = Trial.of(new TdiPwv()).run(traced.output("wall_velocity")).output("pwv");
    assertThat(pwv.number("pwv_m_per_s")).isNaN();
    assertThat(pwv.text("status")).contains("--velocity-range");
  }

  @Test
  void regionsColumnsAndLinesCanBeSet() throws IOException {
    Sheet recordings = shortLoop(Calibration.PALETTE_TABLE);
    Sheet quality =
        tracer()
            .set("box-columns", "20,67")
            .set("lines", 4)
            .set("near-wall-rows", "45,70")
            .set("far-wall-rows", "91,115")
            .run(recordings)
            .output("quality");
    assertThat(quality.number("line_spacing_mm")).isCloseTo(2.4, within(1e-9));
    assertThat(quality.number("lumen_mm")).isCloseTo(4, within(1e-9));
    assertThat(
            tracer()
                .set("near-wall-rows", "75,80")
                .run(recordings)
                .output("problems")
                .text("problem"))
        .contains("holds no colour");
    assertThatThrownBy(() -> tracer().set("near-wall-rows", "75"))
        .hasMessageContaining("2 whole numbers");
  }

  @Test
  void aCorrectionMovesItsRegionAndMarksTheRows() throws IOException {
    Sheet recordings = shortLoop(Calibration.PALETTE_TABLE);
    Sheet corrections =
        Sheet.of(
                Columns.SUBJECT,
                Columns.RECORDING,
                Column.text("correction"),
                Column.number("row_px"),
                Column.number("end_row_px"))
            .add(
                recordings.text("subject"),
                recordings.text("recording"),
                "near-wall-band",
                44.0,
                54.0)
            .add(recordings.text("subject"), "none", "far-wall-band", 1.0, 2.0);
    Trial corrected = tracer().run(recordings, corrections);
    assertThat(corrected.output("wall_velocity").texts("corrected")).containsOnly("yes");
    assertThat(corrected.output("problems").text("problem")).contains("matches nothing");
    // Deeper tissue moves less.
    assertThat(peak(corrected)).isLessThan(0.95 * peak(tracer().run(recordings)));
  }

  @Test
  void aBandOfAnMModeRecordingIsLeftToItsOwnTracer() {
    Sheet recordings =
        Sheet.of(Columns.SUBJECT, Columns.RECORDING, Columns.MODE, Columns.PIXELS)
            .add("s", "m1", "m-mode", null);
    Sheet corrections =
        Sheet.of(
                Columns.SUBJECT,
                Columns.RECORDING,
                Column.text("correction"),
                Column.number("row_px"),
                Column.number("end_row_px"))
            .add("s", "m1", "near-wall-band", 44.0, 54.0);
    assertThat(tracer().run(recordings, corrections).output("problems").texts("status_codes"))
        .containsExactly("for-another-node");
  }

  private static double peak(Trial traced) {
    return Arrays.stream(traced.output("wall_velocity").numbers("wall_velocity_mm_per_s"))
        .filter(Double::isFinite)
        .max()
        .orElseThrow();
  }
}
