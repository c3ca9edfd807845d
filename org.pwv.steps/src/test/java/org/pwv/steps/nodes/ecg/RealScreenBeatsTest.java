package org.pwv.steps.nodes.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.nodes.dicom.DicomReader;

/**
 * Real screens, given their two scales only. Rates are those that the scanner printed, and
 * intervals are model-labelled from the pixels.
 */
class RealScreenBeatsTest {
  @ParameterizedTest
  @CsvSource({
    "philips_aortic_root, 3.521, mm, 0.3584, 0.65 0.65 0.65 0.65",
    "philips_vena_cava, 3.521, mm, 0.4573, 0.89 0.83",
    "philips_mitral_valve, 3.521, mm, 0.2825, 0.73 0.73 0.74",
    "philips_tricuspid_cw, 2.639, cm-per-s, 1.087, 0.59",
    "philips_pulmonary_cw, 2.639, cm-per-s, 0.8696, 0.90 0.90",
    "philips_mitral_pw, 3.521, cm-per-s, 0.4854, 0.89 0.89 0.89"
  })
  void greenAndGreyEcgsGiveTheirIntervals(
      String name, double ms, String unit, double scale, String intervalsS) {
    Sheet beats = split("screens/" + name + ".png", ms, unit, scale).output("beats");

    assertThat(lengthsS(beats))
        .containsExactly(
            Arrays.stream(intervalsS.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(0.02));
    assertThat(beats.texts("status")).containsOnly("ok");
  }

  @ParameterizedTest
  @CsvSource({
    "screens/ge_umbilical.png, 3.333, 0.2866, 171, 7",
    "screens/ge_uterine.png, 6.83, 0.735, 76, 3",
    "screens/sonosite_femoral.png, 20, 0.8, 98, 12",
    "screenshots/uterine_artery_doppler.png, 3.26, 0.44, 82, 4"
  })
  void anEnvelopeTraceOrAMenuIsNoEcgAndTheFeetGiveTheRate(
      String file, double ms, double scale, double perMinute, int fewest) {
    Trial splitter = split(file, ms, "cm-per-s", scale);
    Sheet beats = splitter.output("beats");

    assertThat(splitter.output("ecg").rows()).isEmpty();
    assertThat(beats.where("status_codes", "no-ecg").rows()).hasSizeGreaterThanOrEqualTo(fewest);
    assertThat(60 / Numbers.median(lengthsS(beats))).isCloseTo(perMinute, withinPercentage(5));
  }

  /** The whole capture has 33 pulses in 35.7 s. */
  @Test
  void aSweepingLoopWithoutAnEcgGivesTheRateOfItsPulses() {
    Trial reader =
        Trial.of(new DicomReader())
            .set("sources", Outside.reference("screens/ge_tibial_sweep_10s.dcm"));
    Sheet beats =
        Trial.of(new EcgBeatSplitter()).run(reader.run().output("recordings")).output("beats");

    assertThat(beats.rows()).hasSizeBetween(12, 14);
    assertThat(Numbers.mean(lengthsS(beats))).isCloseTo(35.7 / 33, withinPercentage(5));
  }

  private static Trial split(String file, double ms, String unit, double scale) {
    Trial reader =
        Trial.of(new DicomReader())
            .set("sources", Outside.reference(file))
            .set("ms-per-pixel", ms)
            .set(unit + "-per-pixel", scale);
    return Trial.of(new EcgBeatSplitter()).run(reader.run().output("recordings"));
  }

  private static double[] lengthsS(Sheet beats) {
    return Numbers.difference(beats.numbers("end_s"), beats.numbers("start_s"));
  }
}
