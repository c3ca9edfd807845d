package org.pwv.steps.nodes.visco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.visco.KelvinVoigt;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.nodes.waveforms.TableFile;

class ViscoBhPwvTest {
  private static final KelvinVoigt WALL = KelvinVoigt.of(3.84, 2, 500, 5);
  private static final IntToDoubleFunction PRESSURE = i -> WALL.pressureMmHg()[i];
  private static final IntToDoubleFunction DIAMETER = i -> WALL.diameterMm()[i];

  private static Sheet table() {
    return Sheet.of(Columns.SUBJECT, Columns.TIME_S, Columns.PRESSURE_MMHG, Columns.DIAMETER_MM);
  }

  private static Sheet add(
      Sheet sheet, String subject, IntToDoubleFunction pressure, IntToDoubleFunction diameter) {
    for (int i = 0; i < WALL.timesS().length - 20; i++) {
      sheet.add(subject, WALL.timesS()[i], pressure.applyAsDouble(i), diameter.applyAsDouble(i));
    }
    return sheet;
  }

  private static Trial trial() {
    return Trial.of(new ViscoBhPwv());
  }

  private static Sheet viscoRow(Trial trial) {
    return trial.output("pwv").where("method", "visco-bh");
  }

  @Test
  void givesBothMethodsEachBeatAndTheCurves() {
    Trial trial = trial().run(add(table(), "a", PRESSURE, DIAMETER));
    assertThat(trial.output("pwv").texts("method")).containsExactly("visco-bh", "bramwell-hill");
    assertThat(trial.output("pwv").texts("status")).containsOnly("ok");
    Sheet row = viscoRow(trial);
    assertThat(row.number("pwv_m_per_s")).isCloseTo(3.81, within(0.01));
    assertThat(row.number("pwv_systolic_m_per_s")).isCloseTo(4.73, within(0.01));
    assertThat(row.number("pwv_change_m_per_s")).isCloseTo(0.92, within(0.01));
    // The paper's equation 6 takes the measured pressures, viscous part and all.
    double logRatio = Math.log(Numbers.max(WALL.pressureMmHg()) / Numbers.min(WALL.pressureMmHg()));
    double strain = Numbers.max(WALL.diameterMm()) / KelvinVoigt.DIASTOLIC_MM - 1;
    assertThat(row.number("beta_ref")).isCloseTo(logRatio / strain, withinPercentage(1));
    assertThat(trial.output("beats").rows()).hasSize(5);
    assertThat(trial.output("curves").where("curve", "mean").numbers("pressure_mmhg")[20])
        .isCloseTo(85, within(0.2));
    assertThat(trial.sections().get(0).json())
        .contains("Viscous pressure removed", "PWV against pressure");
  }

  @Test
  void speedFallsWithTheRootOfDensity() {
    Trial trial = trial().set("blood-density", 1272).run(add(table(), "a", PRESSURE, DIAMETER));
    assertThat(viscoRow(trial).number("pwv_m_per_s"))
        .isCloseTo(3.81 / Math.sqrt(1.2), within(0.01));
  }

  @Test
  void aKnownLagIsTakenOutAndAnUnknownOneIsSuspected() {
    Sheet late = add(table(), "a", PRESSURE, i -> DIAMETER.applyAsDouble(i + 20));
    late.rows().subList(late.rows().size() - 20, late.rows().size()).clear();
    assertThat(viscoRow(trial().set("pressure-lag-ms", 40).run(late)).number("eta_mmhg_s_per_mm"))
        .isCloseTo(2, withinPercentage(1));
    Sheet later =
        add(
            table(),
            "a",
            i -> PRESSURE.applyAsDouble(Math.max(0, i - 12)),
            i -> DIAMETER.applyAsDouble(i + 20));
    assertThat(viscoRow(trial().run(later)).text("status")).contains("sensor likely lags");
  }

  @Test
  void aGapCostsOnlyItsBeatAmongUnevenUnsortedRows() {
    Sheet sheet =
        add(
            table(),
            "a",
            i -> i > 800 && i < 900 ? Double.NaN : PRESSURE.applyAsDouble(i),
            DIAMETER);
    Collections.shuffle(sheet.rows(), new Random(1));
    sheet.rows().subList(0, 500).clear();
    Trial trial = trial().run(sheet);
    assertThat(viscoRow(trial).number("n")).isEqualTo(4);
    assertThat(viscoRow(trial).number("eta_mmhg_s_per_mm")).isCloseTo(2, withinPercentage(1));
    assertThat(trial.output("beats").texts("status").get(1)).contains("gap");
  }

  @Test
  void eachBadSubjectKeepsItsRowsAndReason() {
    var random = new Random(2);
    Sheet sheet = table().add("short", 0.0, 80.0, 6.0);
    add(sheet, "flat", PRESSURE, i -> 6);
    add(sheet, "swapped", DIAMETER, PRESSURE);
    add(sheet, "inverted", PRESSURE, i -> 13 - DIAMETER.applyAsDouble(i));
    add(sheet, "noise", PRESSURE, i -> 6 + 0.1 * random.nextGaussian());
    Sheet results = trial().run(sheet).output("pwv");
    Map.of(
            "short",
            "too few",
            "flat",
            "flat",
            "swapped",
            "swapped",
            "inverted",
            "rise and fall",
            "noise",
            "rise and fall")
        .forEach(
            (subject, reason) -> {
              assertThat(results.where("subject", subject).numbers("pwv_m_per_s"))
                  .containsExactly(Double.NaN, Double.NaN);
              assertThat(results.where("subject", subject).texts("status"))
                  .allMatch(status -> status.contains(reason), reason);
            });
  }

  @Test
  void pressureInKilopascalsIsNamed() {
    Trial trial = trial().run(add(table(), "a", i -> PRESSURE.applyAsDouble(i) / 7.5, DIAMETER));
    assertThat(viscoRow(trial).text("status")).contains("kPa");
    assertThat(trial.warning().orElseThrow()).contains("kPa");
  }

  /** The files carry their solver's true wave speed, which is least in diastole. */
  @Test
  void thePlainFormulaIsWithinTwoPercentOnTheElasticTubes() throws UnmeasurableException {
    for (String name :
        List.of(
            "adan56_ascending_aorta",
            "boileau_abdominal_aorta",
            "boileau_carotid",
            "boileau_iliac",
            "boileau_thoracic_aorta")) {
      Sheet tube =
          Sheet.copyOf(
              TableFile.open(
                  Outside.reference("single-site/" + name + ".csv"),
                  Settings.DEFAULTS,
                  warning -> {}));
      Trial trial = trial().run(tube);
      assertThat(trial.output("pwv").where("method", "bramwell-hill").number("pwv_m_per_s"))
          .as(name)
          .isCloseTo(Numbers.min(tube.numbers("true_wave_speed_m_per_s")), withinPercentage(2));
      assertThat(viscoRow(trial).number("eta_mmhg_s_per_mm")).isCloseTo(0, within(0.02));
      assertThat(viscoRow(trial).text("status")).contains("straight line fits better");
    }
  }
}
