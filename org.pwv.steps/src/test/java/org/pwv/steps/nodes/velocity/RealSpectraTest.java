package org.pwv.steps.nodes.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.nodes.dicom.DicomReader;
import org.pwv.steps.nodes.strips.Exam;

/**
 * Real screens, given only their two scales. The expected values are the scanner's own where it
 * shows any, and otherwise the model-labelled ones that come with the data.
 */
class RealSpectraTest {
  @ParameterizedTest
  @CsvSource({
    "screens/ge_umbilical.png, 3.333, 0.2866, 30.8, 14.7, 171",
    "screens/ge_uterine.png, 6.83, 0.735, 87.1, 44.0, 76",
    "screenshots/uterine_artery_doppler.png, 3.26, 0.44, 70.6, 20.5, 82"
  })
  void anArteryGivesTheScannersOwnReadings(
      String file, double ms, double cmPerS, double peak, double endDiastolic, double bpm) {
    Sheet beats = trace(reader(file, ms, cmPerS));

    assertThat(100 * usual(beats, "max_velocity_m_per_s")).isCloseTo(peak, withinPercentage(8));
    assertThat(100 * usual(beats, "min_velocity_m_per_s"))
        .isCloseTo(endDiastolic, within(0.08 * peak));
    assertThat(60 / usualPeriodS(beats)).isCloseTo(bpm, withinPercentage(4));
  }

  @ParameterizedTest
  @EnumSource(Export.class)
  void theAnswersHoldInAnotherExport(Export export, @TempDir Path folder) throws IOException {
    Sheet uterine = trace(reader(export, folder, "screens/ge_uterine.png", 6.83, 0.735));
    Sheet jet = trace(reader(export, folder, "screens/philips_tricuspid_cw.png", 2.639, 1.087));
    Sheet cutOff = trace(reader(export, folder, "screens/philips_mitral_pw.png", 3.521, 0.4854));

    assertThat(usual(uterine, "max_velocity_m_per_s")).isCloseTo(0.871, withinPercentage(8));
    assertThat(usual(jet, "max_velocity_m_per_s")).isCloseTo(2.60, withinPercentage(8));
    assertThat(cutOff.texts("grade")).hasSize(3).containsOnly("poor");
  }

  @Test
  void aRegurgitantJetEndsAtItsCalliper() {
    Sheet beats = trace(reader("screens/philips_tricuspid_cw.png", 2.639, 1.087));

    assertThat(usual(beats, "max_velocity_m_per_s")).isCloseTo(2.60, withinPercentage(8));
  }

  @Test
  void aBaselineFromTheUserIsObeyed() {
    Trial reader = reader("screens/philips_tricuspid_cw.png", 2.639, 1.087);
    double found = usual(trace(reader), "max_velocity_m_per_s");
    double given = usual(trace(reader.set("baseline-row", 439 + 20)), "max_velocity_m_per_s");

    assertThat(found - given).isCloseTo(20 * 0.01087, within(0.04));
  }

  /** Read against the screen's scale, the two jets end between 90 and 105 cm/s. */
  @Test
  void pulmonaryFlowIsTracedInBothBeats() {
    Sheet beats = trace(reader("screens/philips_pulmonary_cw.png", 2.639, 0.8696));

    assertThat(beats.texts("grade")).hasSize(2).doesNotContain("poor");
    assertThat(usual(beats, "max_velocity_m_per_s")).isBetween(0.9, 1.05);
    assertThat(usualPeriodS(beats)).isCloseTo(0.9, within(0.02));
  }

  @Test
  void flowThatTheEdgeCutsOffIsRejected() {
    Sheet beats = trace(reader("screens/philips_mitral_pw.png", 3.521, 0.4854));

    assertThat(beats.texts("grade")).hasSize(3).containsOnly("poor");
    assertThat(beats.texts("status_codes")).allMatch(codes -> codes.contains("edge-cut-off"));
  }

  @Test
  void aSlowSweepAboveAMenuBarIsTraced() {
    Sheet beats = trace(reader("screens/sonosite_femoral.png", 20, 0.8));

    assertThat(usual(beats, "max_velocity_m_per_s")).isBetween(0.55, 0.7);
    assertThat(usualPeriodS(beats)).isCloseTo(0.61, within(0.02));
  }

  /** Its first 35.7 s hold 33 pulses, which reach about 52 rows of 0.873 cm/s. */
  @Test
  void aCapturedSweepIsTracedFromItsHeader() {
    Sheet beats =
        Exam.of(Outside.reference("screens/ge_tibial_sweep_10s.dcm")).trace().velocityQuality();

    assertThat(usual(beats, "max_velocity_m_per_s")).isCloseTo(0.454, withinPercentage(8));
    assertThat(usualPeriodS(beats)).isCloseTo(35.7 / 33, withinPercentage(8));
  }

  private static Trial reader(Export export, Path folder, String file, double ms, double cmPerS)
      throws IOException {
    return reader(
        export.of(Outside.reference(file), folder), ms / export.zoom, cmPerS / export.zoom);
  }

  private static Trial reader(String file, double msPerPixel, double cmPerSPerPixel) {
    return reader(Outside.reference(file), msPerPixel, cmPerSPerPixel);
  }

  private static Trial reader(Path file, double msPerPixel, double cmPerSPerPixel) {
    return Trial.of(new DicomReader())
        .set("sources", file)
        .set("ms-per-pixel", msPerPixel)
        .set("cm-per-s-per-pixel", cmPerSPerPixel);
  }

  private static Sheet trace(Trial reader) {
    return new Exam(reader.run().output("recordings")).trace().velocityQuality();
  }

  private static double usualPeriodS(Sheet beats) {
    return ofUsable(beats, Numbers.difference(beats.numbers("end_s"), beats.numbers("start_s")));
  }

  private static double usual(Sheet beats, String column) {
    return ofUsable(beats, beats.numbers(column));
  }

  /** The median over the beats that later nodes would use. */
  private static double ofUsable(Sheet beats, double[] values) {
    List<String> grades = beats.texts("grade");
    return Numbers.median(
        IntStream.range(0, values.length)
            .filter(i -> !grades.get(i).equals("poor"))
            .mapToDouble(i -> values[i])
            .toArray());
  }
}
