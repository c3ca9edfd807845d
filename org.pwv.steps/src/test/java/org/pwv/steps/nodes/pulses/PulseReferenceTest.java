package org.pwv.steps.nodes.pulses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.waveforms.WaveformReader;

/** The right answers come with the reference data. */
class PulseReferenceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pressure-spike.csv",
        "pressure-dropout.csv",
        "sequential-labchart.txt",
        "sequential-side-by-side.csv"
      })
  void feet70MsApartGive8MetresASecondByEveryRule(String file) {
    Sheet pwv = measure(read("pulses/" + file), 560);

    assertThat(pwv.texts("method"))
        .containsExactly("tangent", "second-derivative", "diastolic-patch");
    assertThat(pwv.numbers("pwv_m_per_s")).containsExactly(new double[] {8, 8, 8}, within(0.05));
    assertThat(pwv.texts("status")).containsOnly("ok");
    assertThat(Numbers.min(pwv.numbers("n"))).isGreaterThanOrEqualTo(12);
  }

  /**
   * The upstrokes start 70 ms apart, which the greatest bend finds. Tangents cross later on the
   * slower upstroke: NumPy puts those of the unsmoothed samples 64.9 ms apart.
   */
  @Test
  void aSteeperDistalUpstrokeIsTimedAtItsFoot() {
    Sheet pwv = measure(read("pulses/pressure-steeper-distal.csv"), 560);

    assertThat(pwv.where("method", "second-derivative").number("transit_ms"))
        .isCloseTo(70, withinPercentage(3));
    assertThat(pwv.where("method", "tangent").number("transit_ms"))
        .isCloseTo(64.9, withinPercentage(3));
  }

  @Test
  void theTreeIsWithin6PercentAt250HzWithNoiseAndBreathing() throws IOException {
    Sheet beats = read("tree/beats.csv");
    List<String> truth = Files.readAllLines(Outside.reference("tree/truth.csv"));
    var random = new Random(1);
    for (String line : truth.subList(1, truth.size())) {
      String[] known = line.split(",", -1);
      String subject = known[0];
      Sheet beat = beats.where("subject", subject);
      double[] carotid = beat.numbers(named(beat, "carotid_pressure"));
      double[] femoral = beat.numbers(named(beat, "femoral_pressure"));
      Sheet table = Sheet.of(Columns.TIME_S, Column.number("proximal"), Column.number("distal"));
      for (int i = 0; i < 4000; i++) {
        double breath = 3 * FastMath.sin(2 * Math.PI * i / 1000);
        int sample = 2 * i % carotid.length;
        table.add(
            i / 250.0,
            carotid[sample] + breath + 0.3 * random.nextGaussian(),
            femoral[sample] + breath + 0.3 * random.nextGaussian());
      }

      for (double pwv : measure(table, Double.parseDouble(known[7])).numbers("pwv_m_per_s")) {
        assertThat(pwv).as(subject).isCloseTo(Double.parseDouble(known[8]), withinPercentage(6));
      }
    }
  }

  @Test
  void oneAveragedBeatAmongManyColumnsGivesAValueWithoutAnInterval() {
    Sheet pwv =
        measure(read("tree/beats.csv"), 516.5)
            .where("method", "tangent")
            .where("subject", "tree-08");

    assertThat(pwv.number("pwv_m_per_s")).isCloseTo(8.224, withinPercentage(6));
    assertThat(pwv.number("ci_low_m_per_s")).isNaN();
    assertThat(pwv.text("status_codes")).isEqualTo("few-pulses");
  }

  private static String named(Sheet sheet, String start) {
    return sheet.schema().names().stream()
        .filter(name -> name.startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private static Sheet read(String file) {
    return Trial.of(new WaveformReader())
        .set("files", Outside.reference(file))
        .run()
        .output("signals");
  }

  private static Sheet measure(Sheet table, double pathMm) {
    return Trial.of(new PulseTransitTime()).set("path-length-mm", pathMm).run(table).output("pwv");
  }
}
