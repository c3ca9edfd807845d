package org.pwv.steps.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** Columns from any reader are guessed and converted. */
class ColumnGuessTest {
  private static final Port IN = Port.of("signals", "");
  private static final Port OUT = Port.of("copy", "");
  private static final Setting<String> PRESSURE =
      Setting.column("pressure-column", "Pressure", "", IN, Columns.PRESSURE_MMHG);

  private static final class CopyPressure implements Step {
    @Override
    public Description description() {
      return new Description(
          "copy",
          "ColumnGuessTestNodeFactory",
          "Copy",
          "",
          "",
          List.of(),
          List.of(IN),
          List.of(OUT),
          List.of(PRESSURE),
          false);
    }

    @Override
    public Map<Port, Schema> configure(Setup setup) {
      setup.field(PRESSURE);
      return Map.of(OUT, Schema.of(Columns.PRESSURE_MMHG));
    }

    @Override
    public void execute(Run run) {
      Field pressure = run.setup().field(PRESSURE);
      run.input(IN)
          .forEach(
              row -> run.add(OUT, new Cells().set(Columns.PRESSURE_MMHG, pressure.number(row))));
    }
  }

  private static Trial copy(String chosen, double value, String... names) {
    Sheet sheet = Sheet.of(Arrays.stream(names).map(Column::number).toArray(Column[]::new));
    sheet.add(IntStream.range(0, names.length).mapToObj(i -> value + i).toArray());
    return Trial.of(new CopyPressure()).set("pressure-column", chosen).run(sheet);
  }

  private static double mmhg(Trial trial) {
    return trial.output("copy").number("pressure_mmhg");
  }

  @Test
  void guessedAndChosenColumnsAreConverted() {
    assertThat(mmhg(copy("", 10, "pressure_kpa"))).isCloseTo(75.006, within(1e-3));
    assertThat(mmhg(copy("Sensor 2", 10, "Sensor 2 (kPa)", "pressure_mmhg")))
        .isCloseTo(75.006, within(1e-3));
    assertThat(mmhg(copy("", 80, "BP (mmHg)", "Pressure (V)", "PRESSURE_MMHG"))).isEqualTo(82);
    assertThat(copy("", 10, "pressure_kpa").warning()).isEmpty();
  }

  @Test
  void rivalsAndUncalibratedColumnsAreRefused() {
    assertThatThrownBy(() -> copy("", 80, "P1 (mmHg)", "P2 (mmHg)"))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("P1", "P2", "--pressure-column");
    assertThatThrownBy(() -> copy("Pressure (V)", 80, "Pressure (V)"))
        .hasMessageContaining("cannot be converted to mmHg");
  }

  @Test
  void anUnstatedUnitIsAssumedAloudOrRefused() {
    assertThat(copy("", 80, "Pressure").warning().orElseThrow()).contains("taken in mmHg");
    assertThat(copy("Channel 3", 80, "Channel 3").warning().orElseThrow())
        .contains("taken in mmHg");
    assertThatThrownBy(() -> copy("", 12, "Pressure"))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("likely in kPa", "--units");
  }
}
