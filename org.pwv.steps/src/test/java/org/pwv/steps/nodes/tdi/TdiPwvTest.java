package org.pwv.steps.nodes.tdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.waveforms.TableFile;

class TdiPwvTest {
  private static final double TRUTH = 7;
  private static final TissueScanner.WallVelocities LINES =
      new TissueScanner().noise(0.003).durationS(5).wallVelocities(Artery.carotid(TRUTH), 1);

  private static Sheet longTable() {
    return Sheet.of(
        Columns.SUBJECT, Columns.TIME_S, Columns.POSITION_MM, Columns.WALL_VELOCITY_MM_PER_S);
  }

  private static Sheet add(
      Sheet sheet, String subject, DoubleUnaryOperator position, DoubleUnaryOperator velocity) {
    for (int line = 0; line < LINES.lines().size(); line++) {
      Signal signal = LINES.lines().get(line);
      for (int i = 0; i < signal.size(); i++) {
        sheet.add(
            subject,
            signal.timeS(i),
            position.applyAsDouble(LINES.positionsMm()[line]),
            velocity.applyAsDouble(signal.values()[i]));
      }
    }
    return sheet;
  }

  private static Sheet clean() {
    return add(longTable(), "a", x -> x, v -> v);
  }

  private static Sheet wideTable(IntFunction<String> name) {
    List<Column> columns = new ArrayList<>(List.of(Columns.TIME_S));
    IntStream.range(0, 14).forEach(line -> columns.add(Column.number(name.apply(line))));
    Sheet sheet = Sheet.of(columns.toArray(Column[]::new));
    for (int i = 0; i < LINES.lines().get(0).size(); i++) {
      List<Double> cells = new ArrayList<>(List.of(LINES.lines().get(0).timeS(i)));
      for (Signal line : LINES.lines()) {
        cells.add(line.values()[i]);
      }
      sheet.add(cells.toArray());
    }
    return sheet;
  }

  private static Trial swept() {
    return Trial.of(new TdiPwv()).set("scan-velocity", 17.2);
  }

  private static double pwv(Trial trial) {
    return trial.output("pwv").number("pwv_m_per_s");
  }

  @Test
  void givesEveryPairAndBeat() {
    Trial trial = swept().run(clean());
    assertThat(pwv(trial)).isCloseTo(TRUTH, withinPercentage(2));
    assertThat(trial.output("pwv").text("status")).isEqualTo("ok");
    assertThat(trial.output("pwv").text("quality")).isEqualTo("good");
    assertThat(trial.output("delays").rows()).hasSize(14 * 13 / 2);
    assertThat(trial.output("delays").numbers("delay_ms")[12])
        .isCloseTo(15.6 / TRUTH, withinPercentage(3));
    assertThat(trial.output("beats").numbers("pwv_m_per_s")).hasSizeGreaterThan(3);
    for (double beat : trial.output("beats").numbers("pwv_m_per_s")) {
      // Three SDs of one beat at this noise.
      assertThat(beat).isCloseTo(TRUTH, withinPercentage(5));
    }
    assertThat(trial.sections().get(0).json()).contains("Delay against distance");
  }

  @Test
  void saysWhatItAssumesWithoutAScanVelocity() {
    Sheet result = Trial.of(new TdiPwv()).run(clean()).output("pwv");
    assertThat(result.text("status")).startsWith("ok: no scan velocity");
    assertThat(result.number("scan_velocity_m_per_s")).isNaN();
    assertThat(
            Trial.of(new TdiPwv())
                .set("scan-velocity", 0)
                .run(clean())
                .output("pwv")
                .text("status"))
        .isEqualTo("ok");
  }

  @Test
  void oneColumnAPositionGivesTheSameResult() {
    double expected = pwv(swept().run(clean()));
    assertThat(
            pwv(
                swept()
                    .run(
                        wideTable(
                            line -> "wall_velocity_mm_per_s_at_" + 12 * line / 10.0 + "_mm"))))
        .isCloseTo(expected, within(1e-9));
    assertThat(pwv(swept().run(wideTable(line -> "" + 12 * line / 10.0))))
        .isCloseTo(expected, within(1e-9));
    assertThat(pwv(swept().set("line-spacing-mm", 1.2).run(wideTable(line -> "line" + line))))
        .isCloseTo(expected, within(1e-9));
    assertThatThrownBy(() -> swept().run(wideTable(line -> "line" + line)))
        .hasMessageContaining("--line-spacing-mm");
  }

  @Test
  void shuffledRowsWithSomeMissingStillWork() {
    Sheet sheet = clean();
    Collections.shuffle(sheet.rows(), new Random(1));
    sheet.rows().subList(0, sheet.rows().size() / 100).clear();
    assertThat(pwv(swept().run(sheet))).isCloseTo(TRUTH, withinPercentage(4));
  }

  @Test
  void eachBadSubjectKeepsItsRowAndReason() {
    Sheet sheet = clean().add("short", 0.0, 0.0, 1.0);
    add(sheet, "flat", x -> x, v -> 2);
    add(sheet, "backward", x -> -3 * x / 10, v -> v);
    Signal line = LINES.lines().get(0);
    IntStream.range(0, line.size())
        .forEach(i -> sheet.add("swapped", line.timeS(i), line.values()[i], 1.2));
    Sheet results = swept().run(sheet).output("pwv");
    assertThat(results.where("subject", "a").number("pwv_m_per_s"))
        .isCloseTo(TRUTH, withinPercentage(2));
    assertThat(results.numbers("pwv_m_per_s")).hasSize(5);
    List.of(
            List.of("short", "too few"),
            List.of("flat", "flat"),
            List.of("backward", "not positive"),
            List.of("swapped", "swapped"))
        .forEach(
            expected -> {
              Sheet row = results.where("subject", expected.get(0));
              assertThat(row.number("pwv_m_per_s")).isNaN();
              assertThat(row.text("status")).contains(expected.get(1));
            });
  }

  @Test
  void aWaveTowardSmallerPositionsNeedsItsDirection() {
    Sheet mirrored = add(longTable(), "a", x -> -x, v -> v);
    for (String direction : List.of("decreasing", "either")) {
      assertThat(
              pwv(
                  swept()
                      .set("scan-velocity", -17.2)
                      .set("wave-direction", direction)
                      .run(mirrored)))
          .isCloseTo(TRUTH, withinPercentage(2));
    }
  }

  @Test
  void anEmptyTableGivesEmptyTables() {
    assertThat(swept().run(longTable()).output("pwv").rows()).isEmpty();
  }

  /** STARFiSh's tube carries 4.59 m/s in diastole and 4.87 in systole. */
  @Test
  void theMultiLineReferenceFallsWithinFivePercentOfItsRange() throws UnmeasurableException {
    var table =
        TableFile.open(
            Outside.reference("multi-line/starfish_wall_velocity.csv"),
            Settings.DEFAULTS,
            warning -> {});
    assertThat(pwv(Trial.of(new TdiPwv()).run(table))).isBetween(0.95 * 4.59, 1.05 * 4.87);
  }
}
