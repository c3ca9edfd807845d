package org.pwv.steps.nodes.pulses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;

/** The distal pulse is the proximal one made 70 ms late, so 560 mm give 8 m/s by any rule. */
class PulseTransitTimeTest {
  private static final double CYCLE_S = 0.9;
  private static final double DELAY_S = 0.07;
  private static final int SAMPLES = 7000;
  private static final double STEP_S = 0.002;
  private static final DoubleUnaryOperator NEAR = t -> pressure(t - 0.4, CYCLE_S);
  private static final DoubleUnaryOperator FAR = t -> pressure(t - 0.4 - DELAY_S, CYCLE_S);

  @ParameterizedTest
  @CsvSource({"0.5, 1", "1, 0.01", "2.5, -1", "5, 300", "10, 1"})
  void anyHeartRateUnitAndPolarityGiveTheSpeed(double speedUp, double gain) {
    Sheet table =
        table(STEP_S / speedUp, 0.2, NEAR, t -> gain * FAR.applyAsDouble(t) / Math.abs(gain));
    Sheet pwv = trial(560 / speedUp).run(scaled(table, Math.abs(gain))).output("pwv");

    assertThat(pwv.numbers("pwv_m_per_s")).containsExactly(new double[] {8, 8, 8}, within(0.15));
    assertThat(pwv.texts("status")).containsOnly("ok");
  }

  @ParameterizedTest
  @CsvSource({"0.004, 150", "0.06, 150", "0.03, 15", "0.4, -80", "0.1, NaN", "2, -80"})
  void aSpikeOrADropoutCostsOnlyItsOwnBeats(double lengthS, double change) {
    for (double startS = 5.8; startS < 6.7; startS += 0.11) {
      double fromS = startS;
      DoubleUnaryOperator spoilt =
          t -> FAR.applyAsDouble(t) + (t >= fromS && t < fromS + lengthS ? change : 0);
      Sheet pwv = tangent(trial(560).run(table(STEP_S, 0.1, NEAR, spoilt)));

      assertThat(pwv.number("pwv_m_per_s")).isCloseTo(8, within(0.05));
      assertThat(pwv.number("n")).isBetween(15 - Math.ceil(lengthS / CYCLE_S + 0.4), 15.0);
    }
  }

  /** A 95% interval misses 6 or more of 40 once in seventy times. */
  @Test
  void theIntervalHoldsTheTruthAsOftenAsItSays() {
    long misses =
        IntStream.range(0, 40)
            .mapToObj(seed -> tangent(trial(560).run(table(STEP_S, 1, NEAR, FAR, seed))))
            .filter(pwv -> !(pwv.number("ci_low_m_per_s") < 8 && pwv.number("ci_high_m_per_s") > 8))
            .count();

    assertThat(misses).isLessThan(6);
  }

  @Test
  void whatCannotBeMeasuredKeepsItsRowsWithAReason() {
    assertRefused(trial(560).run(table(STEP_S, 0.1, FAR, NEAR)), "delay-not-positive");
    assertRefused(trial(56).run(table(STEP_S, 0.1, NEAR, FAR)), "impossible-speed");
    assertRefused(trial(560).run(table(STEP_S, 0.1, NEAR, t -> 80)), "flat-signal");
    assertRefused(
        trial(20).run(table(STEP_S, 3, NEAR, t -> NEAR.applyAsDouble(t - 0.001))), "noisy-delay");
    assertRefused(
        trial(560).run(table(STEP_S, 0.1, NEAR, t -> pressure(t, 0.83))), "not-two-sites");
    assertRefused(trial(560).run(table(2, 0.1, NEAR, FAR)), "low-sampling-rate");
  }

  @Test
  void withoutAPathTheTransitTimeIsStillGiven() {
    Trial trial = Trial.of(new PulseTransitTime()).run(table(STEP_S, 0, NEAR, FAR));

    assertRefused(trial, "no-path-length");
    assertThat(tangent(trial).number("transit_ms")).isCloseTo(70, within(0.2));
  }

  @Test
  void thePathIsFourFifthsOfTheDirectDistanceOrADifference() {
    Sheet table = table(STEP_S, 0, NEAR, FAR);
    Trial direct = trial(700).set("path", "direct").run(table);
    Trial subtracted =
        trial(650).set("path", "subtracted").set("notch-to-proximal-mm", 90.0).run(table);

    for (Trial trial : List.of(direct, subtracted)) {
      assertThat(tangent(trial).number("path_length_mm")).isCloseTo(560, within(1e-9));
      assertThat(tangent(trial).number("pwv_m_per_s")).isCloseTo(8, within(0.03));
    }
    assertThatThrownBy(() -> trial(650).set("path", "subtracted").run(table))
        .isInstanceOf(SetupException.class);
  }

  @ParameterizedTest
  @CsvSource({"recording, b, a, 0.9, ''", "site, femoral, carotid, 0.75, heart-rate-changed"})
  void sitesRecordedInTurnAreTimedFromTheirEcgsInEitherOrder(
      String column, String first, String second, double distalCycleS, String codes) {
    Sheet table =
        Sheet.of(
            Columns.SUBJECT,
            Column.text(column),
            Columns.TIME_S,
            Columns.ECG_MV,
            Column.number("tonometer"));
    for (int i = 0; i < SAMPLES; i++) {
      double t = i * STEP_S;
      // The larger deflection is R in one ECG and S in the other, which must not count as a delay.
      table.add("s", first, t, ecg(t - 0.3, distalCycleS, 1.1), pressure(t - 0.47, distalCycleS));
      table.add("s", second, t, ecg(t - 0.5, CYCLE_S, 0.9), pressure(t - 0.6, CYCLE_S));
    }
    Sheet pwv = tangent(trial(560).run(table));

    assertThat(pwv.number("transit_ms")).isCloseTo(70, within(2.0));
    assertThat(pwv.text("status_codes")).isEqualTo(codes);
    assertThat(pwv.number("heart_rate_change_bpm"))
        .isCloseTo(60 / distalCycleS - 60 / CYCLE_S, within(0.1));
  }

  @Test
  void columnsAreKnownByTheirSitesAndDoubtIsLeftToTheUser() {
    assertThat(SiteNames.pair(List.of("Femoral (V)", "Carotid (V)")))
        .containsExactly("Carotid (V)", "Femoral (V)");
    assertThat(SiteNames.pair(List.of("ABP", "PAP", "PLETH", "RESP")))
        .containsExactly("ABP", "PLETH");
    assertThat(SiteNames.pair(List.of("b", "a"))).containsExactly("b", "a");
    assertThat(SiteNames.pair(List.of("a", "b", "c"))).isEmpty();
  }

  private static void assertRefused(Trial trial, String code) {
    assertThat(trial.output("pwv").texts("status_codes")).containsExactly(code, code, code);
    assertThat(Numbers.finite(trial.output("pwv").numbers("pwv_m_per_s"))).isEmpty();
    assertThat(Numbers.finite(trial.output("beats").numbers("pwv_m_per_s"))).isEmpty();
  }

  private static Trial trial(double pathMm) {
    return Trial.of(new PulseTransitTime()).set("path-length-mm", pathMm);
  }

  private static Sheet tangent(Trial trial) {
    return trial.output("pwv").where("method", "tangent");
  }

  private static Sheet scaled(Sheet table, double gain) {
    Sheet scaled = Sheet.of(Columns.TIME_S, Column.number("a"), Column.number("b"));
    double[] timesS = table.numbers("time_s");
    double[] near = table.numbers("a");
    double[] far = table.numbers("b");
    IntStream.range(0, timesS.length).forEach(i -> scaled.add(timesS[i], near[i], gain * far[i]));
    return scaled;
  }

  private static Sheet table(
      double stepS, double noise, DoubleUnaryOperator near, DoubleUnaryOperator far) {
    return table(stepS, noise, near, far, 1);
  }

  /** The samples are always the same, so a shorter step makes a quicker heart. */
  private static Sheet table(
      double stepS, double noise, DoubleUnaryOperator near, DoubleUnaryOperator far, int seed) {
    var random = new Random(seed);
    Sheet table = Sheet.of(Columns.TIME_S, Column.number("a"), Column.number("b"));
    for (int i = 0; i < SAMPLES; i++) {
      table.add(
          i * stepS,
          near.applyAsDouble(i * STEP_S) + noise * random.nextGaussian(),
          far.applyAsDouble(i * STEP_S) + noise * random.nextGaussian());
    }
    return table;
  }

  /** A raised cosine of 0.1 s from each foot, and then a straight fall. */
  private static double pressure(double timeS, double cycleS) {
    double phaseS = (timeS + 10 * cycleS) % cycleS;
    return 80
        + 40
            * (phaseS < 0.1
                ? 0.5 - 0.5 * FastMath.cos(Math.PI * phaseS / 0.1)
                : (cycleS - phaseS) / (cycleS - 0.1));
  }

  private static double ecg(double timeS, double cycleS, double sWave) {
    double phaseS = (timeS + 10.5 * cycleS) % cycleS - cycleS / 2;
    return bump(phaseS / 0.01)
        - sWave * bump((phaseS - 0.03) / 0.01)
        + 0.2 * bump((phaseS - 0.25) / 0.04);
  }

  private static double bump(double sds) {
    return FastMath.exp(-sds * sds / 2);
  }
}
