package org.pwv.steps.framework;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Physiology;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Table;

/**
 * A column that states no unit is taken in the usual one, with a warning, if its values bear that
 * out. Otherwise it is refused, unless its scale cannot affect a PWV.
 */
public final class UnstatedUnits {
  /** The remedy, which Waveform Reader and every command that reads a table offer. */
  public static final Setting<String> UNITS =
      new Setting<>(
              "units",
              "Units",
              "Units for columns that state none, by column or quantity, as in: time=ms, pressure=kPa, flow=L/min. Other such columns are taken in the usual unit with a warning, or refused if their values do not fit it.",
              "",
              new Setting.Text(),
              false,
              UnstatedUnits::checked)
          .in("Time and units");

  private static final int ROWS_INSPECTED = 20_000;

  private UnstatedUnits() {}

  private static String checked(String text) {
    given(text.strip());
    return text.strip();
  }

  /** The units in a value of {@link #UNITS}, by the name of a column or a quantity. */
  public static Map<String, Unit> given(String text) {
    var units = new LinkedHashMap<String, Unit>();
    for (String pair : text.isEmpty() ? new String[0] : text.split("[,;]", 0)) {
      int sign = pair.lastIndexOf('=');
      Optional<Unit> unit = Unit.parse(pair.substring(sign + 1));
      if (sign < 1 || unit.isEmpty()) {
        throw new IllegalArgumentException(
            "must read like time=ms, pressure=kPa, with units among "
                + String.join(", ", Arrays.stream(Unit.values()).map(Unit::symbol).toList()));
      }
      units.put(pair.substring(0, sign).strip(), unit.get());
    }
    return units;
  }

  /** Checks every column that a step's choosers lead to. */
  static void check(Description description, Run run) {
    for (Setting<?> setting : description.settings()) {
      if (setting.form() instanceof Setting.OneColumn form && form.expected().type().isNumeric()) {
        String chosen = Setting.spell(run.get(setting));
        Field field = run.setup().soleField(form, chosen);
        try {
          assumption(run.input(form.port()), field, form.expected())
              .map(Finding::text)
              .ifPresent(run::warn);
        } catch (UnmeasurableException e) {
          throw new SetupException("In the " + form.port().name() + " table, " + e.reason() + ".");
        }
      }
    }
  }

  /** The warning that a field's unit was assumed; empty when it was stated. */
  public static Optional<Finding> assumption(Table table, Field field, Column expected)
      throws UnmeasurableException {
    Optional<Quantity> wanted = Header.parse(expected.name()).quantity();
    if (!field.isPresent() || wanted.isEmpty()) {
      return Optional.empty();
    }
    String name = table.schema().columns().get(field.index()).name();
    Header header = Header.parse(name);
    if (header.unit().isPresent() || (wanted.get() == Quantity.PWV && !header.is(Quantity.PWV))) {
      return Optional.empty();
    }
    boolean derived = header.is(Quantity.AREA) || header.is(Quantity.RADIUS);
    Quantity quantity = derived ? header.quantity().orElseThrow() : wanted.get();
    String lacks = "the column \"" + name + "\" states no unit";
    String remedy =
        "write the unit in brackets after its name, or give Waveform Reader %s, as in \"%s=UNIT\""
            .formatted(UNITS.mention(), name);
    if (!quantity.isScaleFree()) {
      Optional<String> doubt =
          Physiology.doubt(quantity, firstValues(table, Field.at(field.index())));
      if (doubt.isPresent()) {
        throw UnmeasurableException.because(
            TableCode.UNIT_UNSTATED,
            "%s, and taken in %s %s; %s",
            lacks,
            quantity.unit().symbol(),
            doubt.get(),
            remedy);
      }
    }
    String effect = quantity.isScaleFree() ? ", which does not affect PWV" : "";
    return Optional.of(
        Finding.of(
            TableCode.UNIT_UNSTATED,
            "%s and is taken in %s%s; to state it, %s",
            lacks,
            quantity.unit().symbol(),
            effect,
            remedy));
  }

  /** Enough of a field's values to judge their scale by. */
  public static double[] firstValues(Table table, Field field) {
    double[] values = new double[ROWS_INSPECTED];
    int count = 0;
    try (Table.Cursor cursor = table.open()) {
      for (Row row = cursor.next(); row != null && count < values.length; row = cursor.next()) {
        values[count++] = field.number(row);
      }
    }
    return Arrays.copyOf(values, count);
  }
}
