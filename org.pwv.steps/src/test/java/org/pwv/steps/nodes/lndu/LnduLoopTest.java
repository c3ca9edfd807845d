package org.pwv.steps.nodes.lndu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pwv.steps.nodes.lndu.Waves.cycles;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.nodes.cohort.CohortSimulator;
import org.pwv.steps.nodes.trimmed.TrimmedMean;

/** The expected speeds are those from which {@link Waves} made the diameters. */
class LnduLoopTest {
  private final Waves waves =
      new Waves()
          .diameterRun("a", "m", 5, 0.0035, cycles(6, 0.9))
          .velocityRun("a", "pw", 0.0035, cycles(6, 0.901));
  private final Sheet corrections =
      Sheet.of(
          Columns.SUBJECT,
          Columns.RECORDING,
          Column.text("correction"),
          Columns.TIME_S,
          Column.number("value"),
          Column.text("other_recording"),
          Column.number("other_time_s"));

  @ParameterizedTest
  @CsvSource({"3, 0.0035, 0.0035", "6.5, 0.002, 0.0071", "10, 0.01, 0.001"})
  void everyLoopReadsTheSpeedAtAnySamplingRates(
      double pwv, double diameterStepS, double velocityStepS) {
    Sheet loops =
        new Waves()
            .diameterRun("a", "m", pwv, diameterStepS, cycles(6, 0.9013))
            .velocityRun("a", "pw", velocityStepS, cycles(6, 0.8771))
            .loops(null)
            .output("loops");

    assertThat(loops.texts("status")).hasSize(36).containsOnly("ok");
    assertThat(Numbers.min(loops.numbers("pwv_m_per_s"))).isCloseTo(pwv, withinPercentage(0.5));
    assertThat(Numbers.max(loops.numbers("pwv_m_per_s"))).isCloseTo(pwv, withinPercentage(0.5));
  }

  @Test
  void thePapersOnsetsLieOnSamplesAndTheProfileFactorScales() {
    Sheet loops =
        Trial.of(new LnduLoop())
            .set("procedure", "paper")
            .set("profile-factor", 0.5)
            .run(waves.match().output("pairs"), waves.diameter, waves.velocity)
            .output("loops");

    assertThat(
            Arrays.stream(loops.numbers("diameter_onset_s"))
                .map(s -> Math.IEEEremainder(s, 0.0035)))
        .allMatch(offsetS -> Math.abs(offsetS) < 1e-9);
    assertThat(Numbers.median(loops.numbers("pwv_m_per_s"))).isCloseTo(2.5, withinPercentage(3));
  }

  @Test
  void aMovedOnsetChangesThatBeatsLoopsAlone() {
    Sheet before = waves.loops(null).output("loops");
    double laterS = before.where("velocity_beat", "2").numbers("velocity_onset_s")[0] + 0.007;
    Sheet after =
        waves.loops(corrections.add("a", "pw", "onset", laterS, null, null, null)).output("loops");

    Sheet moved = after.where("corrected", "yes");
    assertThat(moved.texts("velocity_beat")).hasSize(6).containsOnly("2");
    assertThat(moved.numbers("velocity_onset_s")).containsOnly(laterS);
    assertThat(Math.abs(moved.numbers("pwv_m_per_s")[0] - 5)).isGreaterThan(0.02);
    assertThat(after.where("velocity_beat", "3").numbers("pwv_m_per_s"))
        .isEqualTo(before.where("velocity_beat", "3").numbers("pwv_m_per_s"));
    assertThat(Trial.of(new TrimmedMean()).run(after).output("pwv").text("corrected"))
        .isEqualTo("yes");
  }

  @Test
  void aFitEndAppliesToOneLoopOrToAllOfABeatAndAStrayOneIsReported() {
    corrections
        .add("a", "m", "fit-end", 0.5, 0.07, null, null)
        .add("a", "m", "fit-end", 0.5, 0.035, "pw", 1.2)
        .add("a", "m", "fit-end", 99.0, 0.035, null, null);
    Trial trial = waves.loops(corrections);

    assertThat(trial.output("loops").where("corrected", "yes").numbers("fit_duration_s"))
        .containsExactly(new double[] {0.07, 0.035, 0.07, 0.07, 0.07, 0.07}, within(1e-9));
    assertThat(trial.output("problems").text("source")).isEqualTo("correction 3");
    assertThat(trial.sections())
        .anyMatch(section -> section.json().contains("m beat 1 × pw beat 2"));
  }

  @Test
  void rawWaveformsAreSmoothedAlikeOnRequest() {
    var random = new Random(3);
    waves
        .diameter
        .rows()
        .replaceAll(row -> with(row, 4, (Double) row.cell(4) + 0.25 * random.nextGaussian()));
    Sheet pairs = waves.match().output("pairs");
    Sheet smoothed =
        Trial.of(new LnduLoop())
            .set("procedure", "refined")
            .set("smoothing-hz", 8.1)
            .run(pairs, waves.diameter, waves.velocity)
            .output("loops");

    assertThat(
            Waves.pwv(Waves.loops("refined", "separately", waves.diameter, waves.velocity))
                .text("status"))
        .contains("not straight", "smooth");
    assertThat(smoothed.texts("status")).containsOnly("ok");
    assertThat(Numbers.mean(smoothed.numbers("pwv_m_per_s"))).isCloseTo(5, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 6, 10})
  void aSimulatedArteryWithReflectionsIsReadWithinSixPercent(double pwv) {
    Trial cohort =
        Trial.of(new CohortSimulator())
            .set("subjects", 1)
            .set("lowest-pwv", pwv)
            .set("highest-pwv", pwv)
            .set("wall-velocity", false)
            .set("pressure-diameter", false)
            .set("flow", false)
            .run();
    Sheet result = Waves.pwv(cohort.output("diameter"), cohort.output("velocity"));

    assertThat(result.number("n")).isEqualTo(324);
    assertThat(result.number("pwv_m_per_s")).isCloseTo(pwv, withinPercentage(6));
  }

  /** Reflections bias the method by several percent even here, and far more in distal arteries. */
  @ParameterizedTest
  @ValueSource(strings = {"adan56_ascending_aorta", "boileau_thoracic_aorta"})
  void readsTheProximalAortaOfPublishedModelsWithinTenPercent(String model) throws IOException {
    Sheet table = Waves.singleSite(model);

    assertThat(Waves.pwv(table, table).number("pwv_m_per_s"))
        .isCloseTo(Numbers.min(table.numbers("truth")), withinPercentage(10));
  }

  @Test
  void reversedFlowGivesAReasonAndNoNumber() {
    waves.velocity.rows().replaceAll(row -> with(row, 4, -(Double) row.cell(4)));
    Sheet pwv = waves.pwv();

    assertThat(pwv.number("pwv_m_per_s")).isNaN();
    assertThat(pwv.text("status")).contains("no upstroke", "sign");
  }

  @Test
  void aGapInAnUpstrokeCostsThatBeatAlone() {
    waves.diameter.rows().removeIf(row -> Math.abs((Double) row.cell(3) - 0.16) < 0.03);
    Sheet pwv = waves.pwv();

    assertThat(pwv.number("n")).isEqualTo(30);
    assertThat(pwv.text("status")).contains("6 of 36 loops", "gap");
  }

  @Test
  void aRecordFromElsewhereNeedsNoBeatsAndKeepsItsOperators() {
    Sheet both =
        Sheet.of(
            Columns.OPERATOR,
            Column.number("Time (ms)"),
            Column.number("Diameter (cm)"),
            Column.number("Velocity (cm/s)"));
    for (String operator : new String[] {"x", "y"}) {
      Waves source =
          new Waves()
              .diameterRun("", "", 7, 0.004, cycles(8, 0.8))
              .velocityRun("", "", 0.004, cycles(8, 0.8));
      for (int i = 0; i < source.diameter.rows().size(); i++) {
        Row row = source.diameter.rows().get(i);
        both.add(
            operator,
            1000 * (Double) row.cell(3),
            (Double) row.cell(4) / 10,
            100 * (Double) source.velocity.rows().get(i).cell(4));
      }
    }
    Sheet pwv = Waves.pwv(both, both);

    assertThat(pwv.texts("operator")).containsExactly("x", "y");
    assertThat(pwv.numbers("n")).containsOnly(36);
    assertThat(pwv.numbers("pwv_m_per_s")).containsExactly(new double[] {7, 7}, within(0.02));
  }

  @Test
  void theViewShowsEveryBeatInLittleSpace() {
    Trial trial = new Waves().protocol("a", 5).loops(null);
    String loops = trial.sections().get(1).json();

    Sheet table = trial.output("loops");
    for (int i = 0; i < 324; i++) {
      assertThat(loops)
          .contains(
              table.texts("velocity_recording").get(i)
                  + " beat "
                  + table.texts("velocity_beat").get(i));
    }
    assertThat(trial.sections().stream().mapToInt(section -> section.json().length()).sum())
        .isLessThan(100_000);
  }

  static Row with(Row row, int index, Object cell) {
    Object[] cells = new Object[row.size()];
    Arrays.setAll(cells, i -> i == index ? cell : row.cell(i));
    return new Row(cells);
  }
}
