package org.pwv.steps.nodes.lndu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pwv.steps.nodes.lndu.Waves.cycles;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.nodes.cohort.CohortSimulator;

/** The caution about reflections, and waveforms that were recorded together. */
class ReflectionsTest {
  private static final String CAUTION = "reflections probably bias the result";

  @ParameterizedTest
  @ValueSource(strings = {"boileau_carotid", "boileau_abdominal_aorta", "boileau_iliac"})
  void distalArteriesGetACautionAndAreReadWithinTenPercentOnOneClock(String model)
      throws IOException {
    Sheet table = Waves.singleSite(model);
    Sheet together = Waves.pwv(Waves.loopsRecorded("together", table, table));

    assertThat(Waves.pwv(table, table).text("status")).contains(CAUTION);
    assertThat(together.number("pwv_m_per_s"))
        .isCloseTo(Numbers.min(table.numbers("truth")), withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"boileau_carotid", "boileau_abdominal_aorta", "boileau_iliac"})
  void singleBeatsOfDistalArteriesReadTruerOnOneClock(String model) throws IOException {
    Sheet table = Waves.singleSite(model);
    double truth = Numbers.min(table.numbers("truth"));
    Sheet apart = Waves.pwv(Waves.loops("refined", "separately", table, table));
    Sheet together = Waves.pwv(Waves.loops("refined", "together", table, table));

    assertThat(apart.text("status")).contains(CAUTION);
    assertThat(together.text("status")).contains(CAUTION);
    assertThat(Math.abs(together.number("pwv_m_per_s") - truth))
        .isLessThan(Math.abs(apart.number("pwv_m_per_s") - truth) / 2);
  }

  @Test
  void anEarlyReflectionIsFlaggedOnEveryLoopAndALateOneIsNot() {
    Artery artery = Artery.withPwv(6).reflection(0.8);
    Sheet early = record(artery.reflectionDistanceMm(20));
    Sheet late = record(artery.reflection(0.3).reflectionDistanceMm(600));
    Sheet loops = Waves.loopsRecorded("separately", early, early);

    assertThat(loops.texts("status")).allMatch(status -> status.contains(CAUTION));
    assertThat(Waves.pwv(loops).number("pwv_m_per_s")).isLessThan(0.9 * 6);
    assertThat(Waves.pwv(late, late).text("status")).isEqualTo("ok");
    assertThat(Waves.pwv(late, late).number("pwv_m_per_s")).isCloseTo(6, withinPercentage(5));
  }

  @Test
  void noiseAloneRaisesNoAlarm() {
    Trial cohort =
        Trial.of(new CohortSimulator())
            .set("subjects", 20)
            .set("runs", 1)
            .set("reflection", 0.0)
            .set("noise-percent", 10.0)
            .set("wall-velocity", false)
            .set("pressure-diameter", false)
            .set("flow", false)
            .run();

    assertThat(Waves.pwv(cohort.output("diameter"), cohort.output("velocity")).texts("status"))
        .hasSize(20)
        .allMatch(status -> status.startsWith("ok") && !status.contains(CAUTION));
  }

  @Test
  void beatsRecordedTogetherArePairedByTimeAndShareTheirOnset() {
    Waves waves =
        new Waves()
            .diameterRun("a", "m", 5, 0.002, 0.8, 1.1, -0.7, 0.9)
            .velocityRun("a", "pw", 0.0035, 0.8, 1.1, 0.7, 0.9);
    waves.velocity.rows().replaceAll(row -> LnduLoopTest.with(row, 2, (Integer) row.cell(2) + 10));
    Sheet loops = Waves.loopsRecorded("together", waves.diameter, waves.velocity);

    assertThat(loops.texts("diameter_beat")).containsExactly("1", "2", "4");
    assertThat(loops.texts("velocity_beat")).containsExactly("11", "12", "14");
    assertThat(loops.numbers("diameter_onset_s")).isEqualTo(loops.numbers("velocity_onset_s"));
    assertThat(loops.numbers("pwv_m_per_s")).containsExactly(new double[] {5, 5, 5}, within(0.02));
  }

  @Test
  void theIntervalOfBeatsPairedWithThemselvesIsStudents() {
    Waves waves =
        new Waves()
            .diameterRun("a", "r", 5, 0.002, cycles(8, 0.9))
            .velocityRun("a", "r", 0.002, cycles(8, 0.9));
    var random = new Random(1);
    waves.velocity.rows().replaceAll(row -> shifted(row, 4, 0.005 * random.nextGaussian()));
    Sheet loops = Waves.loops("refined", "together", waves.diameter, waves.velocity);

    assertThat(Waves.pwv(loops).number("ci_high_m_per_s"))
        .isCloseTo(Estimate.ofMean(loops.numbers("pwv_m_per_s")).high(), within(1e-9));
  }

  @Test
  void waveformsThatShareNoClockOrNoNameGiveAReason() {
    Waves waves = new Waves().protocol("a", 5);
    Waves shifted =
        new Waves()
            .diameterRun("a", "r", 5, 0.002, cycles(4, 0.9))
            .velocityRun("a", "r", 0.002, cycles(4, 0.9));
    shifted.velocity.rows().replaceAll(row -> shifted(row, 3, 0.2));

    assertThat(Waves.loopsRecorded("together", waves.diameter, waves.velocity).text("status"))
        .contains("one recording name");
    assertThat(
            Waves.loopsRecorded("together", shifted.diameter, shifted.velocity)
                .numbers("pwv_m_per_s"))
        .hasSize(4)
        .satisfies(speeds -> assertThat(Numbers.finite(speeds)).isEmpty());
  }

  private static Row shifted(Row row, int index, double by) {
    return LnduLoopTest.with(row, index, (Double) row.cell(index) + by);
  }

  private static Sheet record(Artery artery) {
    Pulse pulse = artery.pulse(8, 1);
    Sheet table = Sheet.of(Columns.TIME_S, Columns.DIAMETER_MM, Columns.VELOCITY_M_PER_S);
    for (int i = 0; i < 2000; i++) {
      table.add(i / 250.0, pulse.diameterMm(i / 250.0), pulse.velocityMPerS(i / 250.0));
    }
    return table;
  }
}
