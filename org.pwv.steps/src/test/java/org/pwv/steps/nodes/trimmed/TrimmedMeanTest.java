package org.pwv.steps.nodes.trimmed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.steps.framework.columns.Columns.METHOD;
import static org.pwv.steps.framework.columns.Columns.PWV_M_PER_S;
import static org.pwv.steps.framework.columns.Columns.SUBJECT;
import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.StatusColumns;

class TrimmedMeanTest {
  private static final int REPEATS = 1000;
  private final Random random = new Random(11);

  @Test
  void loopsWithoutAMethodAreLnduAndEqualValuesAreFlagged() {
    Sheet loops =
        Sheet.of(
                Column.integer("diameter_beat"),
                Column.integer("velocity_beat"),
                Column.number("pwv_m_per_s"))
            .add(1, 1, 5.0)
            .add(2, 2, 5.0);
    Sheet result = Trial.of(new TrimmedMean()).run(loops).output("pwv");

    assertThat(result.text("method")).isEqualTo("lndu");
    assertThat(result.text("status")).contains("all values are equal");
  }

  @Test
  void aPlainTableMatchesR() {
    Sheet table = Sheet.of(PWV_M_PER_S);
    for (double value : new double[] {4.1, 5.3, 3.9, 12.0, 4.6, 4.4, 1.2, 5.0, 4.8, 4.2, 6.1}) {
      table.add(value);
    }
    Sheet pwv = Trial.of(new TrimmedMean()).set("trim-percent", 20).run(table).output("pwv");

    // R, with x as above: mean(x, trim = 0.2); mean(x); sd(x)
    assertThat(pwv.number("pwv_m_per_s")).isCloseTo(4.62857143, within(1e-6));
    assertThat(pwv.number("mean_m_per_s")).isCloseTo(5.05454545, within(1e-6));
    assertThat(pwv.number("sd_m_per_s")).isCloseTo(2.60628611, within(1e-6));
    // w <- pmin(pmax(x, 4.1), 5.3); mean(x, trim = 0.2) + qt(0.975, 6) * sqrt(10 * var(w) / (7 *
    // 6))
    assertThat(pwv.number("ci_high_m_per_s")).isCloseTo(5.23588751, within(1e-6));
    assertThat(pwv.number("n_trimmed")).isEqualTo(4);
  }

  @Test
  void keepsMethodsApartAndSkipsRowsWithAReason() {
    Sheet table =
        Sheet.of(SUBJECT, METHOD, PWV_M_PER_S, StatusColumns.TEXT)
            .add("a", "x", 4.0, "ok")
            .add("a", "y", 9.0, "ok")
            .add("a", "x", 6.0, "ok: noisy")
            .add("a", "x", 50.0, "not straight")
            .add("b", "x", null, "ok");
    Sheet pwv = Trial.of(new TrimmedMean()).set("group-columns", "method").run(table).output("pwv");

    assertThat(pwv.texts("pwv_m_per_s")).containsExactly("5", "9", "");
    assertThat(pwv.texts("status"))
        .containsExactly(
            "ok: noisy; 1 of 3 rows could not be used: not straight",
            "ok: too few values for an interval (rows: 1)",
            "the value is missing");
  }

  @Test
  void anotherQuantityIsNotCalledPwv() {
    Sheet table =
        Sheet.of(Column.text("sex"), Column.number("Diameter (cm)"))
            .add("f", 2.0)
            .add("m", 3.5)
            .add("f", 3.0);
    Trial trial =
        Trial.of(new TrimmedMean())
            .set("value-column", "Diameter (cm)")
            .set("group-columns", "sex");

    assertThat(trial.run(table).output("pwv").numbers("trimmed_mean")).containsExactly(2.5, 3.5);
    assertThatThrownBy(() -> trial.set("value-column", "sex").run(table))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("must hold numbers");
  }

  /** A loop's PWV is a ratio of what its two beats show, with errors by run, beat and loop. */
  @ParameterizedTest
  @CsvSource({
    "3, 3, 6, 0.00, 0.10, 0.05", "3, 3, 6, 0.10, 0.10, 0.05", "3, 3, 6, 0.05, 0.15, 0.00",
    "1, 1, 6, 0.00, 0.10, 0.05", "2, 2, 3, 0.05, 0.10, 0.03", "1, 1, 3, 0.00, 0.10, 0.03"
  })
  void theIntervalOfLoopsCoversTheLongRunValue(
      int diameterRuns,
      int velocityRuns,
      int beats,
      double runSd,
      double diameterSd,
      double velocitySd) {
    Sheet loops =
        Sheet.of(
            SUBJECT,
            DIAMETER.recordingColumn(),
            DIAMETER.beatColumn(),
            VELOCITY.recordingColumn(),
            VELOCITY.beatColumn(),
            PWV_M_PER_S);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      double[] d = errors(diameterRuns, beats, runSd, diameterSd);
      double[] u = errors(velocityRuns, beats, runSd, velocitySd);
      for (int i = 0; i < d.length; i++) {
        for (int j = 0; j < u.length; j++) {
          double pwv = 5 * Math.exp(u[j] - d[i] + 0.02 * random.nextGaussian());
          loops.add("s" + repeat, "m" + i / beats, i % beats, "pw" + j / beats, j % beats, pwv);
        }
      }
    }
    assertCovers(Trial.of(new TrimmedMean()).run(loops).output("pwv"));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void theIntervalOfAPlainOrClusteredTableCoversTheLongRunValue(boolean clustered) {
    Sheet table = Sheet.of(SUBJECT, Column.integer("run"), PWV_M_PER_S);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      double[] errors = errors(5, 8, clustered ? 0.2 : 0, 0.3);
      for (int i = 0; i < errors.length; i++) {
        table.add("s" + repeat, i / 8, 5 * Math.exp(errors[i]));
      }
    }
    assertCovers(
        Trial.of(new TrimmedMean())
            .set("cluster-column", clustered ? "run" : "")
            .run(table)
            .output("pwv"));
  }

  private double[] errors(int runs, int beats, double runSd, double beatSd) {
    double[] ofRun =
        IntStream.range(0, runs).mapToDouble(run -> runSd * random.nextGaussian()).toArray();
    return IntStream.range(0, runs * beats)
        .mapToDouble(i -> ofRun[i / beats] + beatSd * random.nextGaussian())
        .toArray();
  }

  private static void assertCovers(Sheet pwv) {
    double longRun = Numbers.mean(pwv.numbers("pwv_m_per_s"));
    double[] low = pwv.numbers("ci_low_m_per_s");
    double[] high = pwv.numbers("ci_high_m_per_s");
    long covered =
        IntStream.range(0, REPEATS).filter(i -> low[i] <= longRun && longRun <= high[i]).count();
    assertThat(100.0 * covered / REPEATS).isBetween(90.0, 98.0);
  }
}
