package org.pwv.steps.nodes.strips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.nodes.dicom.DicomReader;

/**
 * From files to numbers with no settings. The expected values are those that come with the data.
 */
class ReferenceStripsTest {
  @ParameterizedTest
  @CsvSource({"sim-a, 4.4, 324, 28.0, 31.7, 1.1", "sim-b, 7.0, 36, 32.1, 34.3, 0.92"})
  void theSimulatedStudyGivesItsPwv(
      String subject, double pwv, int loops, double leastMm, double mostMm, double peak) {
    Exam exam = Exam.of(Outside.reference("study/" + subject)).trace();

    assertThat(exam.problems()).isEmpty();
    assertThat(exam.loops().rows()).hasSize(loops);
    assertThat(exam.pwv().number("pwv_m_per_s")).isCloseTo(pwv, withinPercentage(5));
    assertThat(median(exam.diameterQuality(), "min_diameter_mm")).isCloseTo(leastMm, within(0.3));
    assertThat(median(exam.diameterQuality(), "max_diameter_mm")).isCloseTo(mostMm, within(0.3));
    assertThat(median(exam.velocityQuality(), "max_velocity_m_per_s"))
        .isCloseTo(peak, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "ge_echopac_mmode_palette, 1.222 1.348",
    "ge_echopac_spectral_rgb, 1.025 1.016 0.955 0.972 1.007",
    "ge_vivid7_colour_mmode, 0.625 0.625 0.625 0.625 0.625"
  })
  void realStripsGiveTheirIntervals(String name, String intervalsS) {
    Sheet beats = real(name).beats();

    assertThat(Numbers.difference(beats.numbers("end_s"), beats.numbers("start_s")))
        .containsExactly(
            Arrays.stream(intervalsS.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(0.025));
  }

  /** The open leaflets are 23 to 26 mm apart, so a tracing on them would dip below the range. */
  @Test
  void theRealAorticRootIsTracedOnItsWalls() {
    double[] diameterMm = real("ge_echopac_mmode_palette").diameter().numbers("diameter_mm");

    assertThat(Numbers.median(diameterMm)).isBetween(27.0, 33.0);
    assertThat(Numbers.min(diameterMm)).isGreaterThan(26.0);
  }

  /** The aorta is scaled to 28 mm. Its far wall swings out of mid-depth as a valve would open. */
  @Test
  void theAortaAndAtriumTogetherAreNoRoot() {
    Exam exam = Exam.of(Outside.reference("tree/study/tree-04/IM0003")).trace();

    assertThat(median(exam.diameterQuality(), "min_diameter_mm")).isCloseTo(28, within(0.5));
  }

  @Test
  void aColourMModeOfAVentricleGivesNoUsableDiameter() {
    assertThat(real("ge_vivid7_colour_mmode").diameter().texts("status"))
        .isNotEmpty()
        .noneMatch(text -> Status.read(text, "").isUsable());
  }

  @Test
  void aScreenshotWithoutEcgGivesTheScannersOwnReadings() {
    Trial reader =
        Trial.of(new DicomReader())
            .set("sources", Outside.reference("screenshots"))
            .set("ms-per-pixel", 3.26)
            .set("cm-per-s-per-pixel", 0.44);
    Exam exam = new Exam(reader.run().output("recordings")).trace();
    Sheet beats = exam.velocityQuality();

    assertThat(median(beats, "max_velocity_m_per_s")).isCloseTo(0.706, withinPercentage(8));
    assertThat(
            60 / Numbers.mean(Numbers.difference(beats.numbers("end_s"), beats.numbers("start_s"))))
        .isCloseTo(82, within(3.0));
    assertThat(beats.texts("status"))
        .hasSize(4)
        .allMatch(status -> status.startsWith("ok: no ECG"));
  }

  private static Exam real(String name) {
    return Exam.of(Outside.reference("dicom/" + name + ".dcm")).trace();
  }

  private static double median(Sheet sheet, String column) {
    return Numbers.median(sheet.numbers(column));
  }
}
