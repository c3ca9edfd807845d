package org.pwv.validation.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** Expected cells are worked by arithmetic. */
class ValidationPageTest {
  private final Measurements measured = Measurements.empty();

  @Test
  void aMissedTargetIsListedAndAMetOneOnlyCounted() throws IOException {
    measured.add(Topic.TDI, Check.atMost(10, "near enough", 9));
    measured.add(Topic.PULSES, Check.atMost(10, "too far", 11));
    measured.add(Topic.PULSES, Check.withoutTarget("free", 50));
    measured.add(Topic.TDI, "Tree", results(true, 10));
    measured.add(Topic.PULSES, "Tree", results(true, 10));

    assertThat(new ValidationPage(measured).text())
        .contains("1 of 2 targets", "| too far | ≤10% | **11.0%** |", "Not measured.")
        .doesNotContain("near enough", "{{");
  }

  @Test
  void aCellShowsBiasSpreadAndRefusals() {
    assertThat(ErrorTable.errors(results(true, 11, 9.8, Double.NaN))).isEqualTo("+4.0±8.5 (34%)");
    assertThat(ErrorTable.errors(results(true, Double.NaN))).isEqualTo("refused");
  }

  @Test
  void statusesArePooledOverTheLevelsOfNoise() throws IOException {
    measured.addNoises(
        "tdi",
        List.of(0.0, 0.1),
        noise -> noise == 0 ? results(true, 10, 10, 10, 13) : results(false, 10, 7));

    assertThat(new ValidationPage(measured).text())
        .contains("| tdi | 0% | 50% of 2 | 25% of 4 |", "1 of 2 targets", "tdi: wrong, plain");
  }

  /** The truth is 10. */
  private static Attempts results(boolean isPlainOk, double... values) {
    return new Attempts(
        Arrays.stream(values)
            .mapToObj(value -> new Attempt("tdi", 10, value, Double.NaN, Double.NaN, isPlainOk))
            .toList());
  }
}
