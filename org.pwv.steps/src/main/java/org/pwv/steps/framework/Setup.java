package org.pwv.steps.framework;

import java.util.List;
import java.util.Map;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** What a step knows before it sees a row: its settings, and the columns of connected inputs. */
public record Setup(Settings settings, Map<Port, Schema> inputs) {
  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  /** An input's columns; none when it is not connected. */
  public Schema schema(Port port) {
    return inputs.getOrDefault(port, Schema.of());
  }

  /** The chosen or guessed column; throws {@link SetupException} when there is none. */
  public Field field(Setting<String> chooser) {
    Field field = optionalField(chooser);
    if (!field.isPresent()) {
      var form = (Setting.OneColumn) chooser.form();
      throw new SetupException(
          lacks(form.port(), form.expected().name())
              + " Choose one with "
              + chooser.mention()
              + (form.expected().name().equals("time_s")
                  ? ", or give Waveform Reader a " + SamplingRate.SETTING.mention() + "."
                  : "."));
    }
    return field;
  }

  /** As {@link #field}, but absent when nothing is chosen and nothing fits. */
  public Field optionalField(Setting<String> chooser) {
    var form = (Setting.OneColumn) chooser.form();
    Schema schema = schema(form.port());
    String chosen = get(chooser);
    if (!inputs.containsKey(form.port())) {
      return Field.ABSENT;
    }
    if (chosen.isEmpty()) {
      return guess(form.port(), form.expected(), "Choose one with " + chooser.mention());
    }
    Field field = ColumnFinder.chosen(schema, chosen, form.expected());
    if (!field.isPresent()) {
      throw new SetupException(lacks(form.port(), chosen) + " Change " + chooser.mention() + ".");
    }
    return checkType(schema, field, form.expected());
  }

  /** What a chooser leads to, and absent where that is in doubt. */
  Field soleField(Setting.OneColumn form, String chosen) {
    Schema schema = schema(form.port());
    List<Field> fields =
        chosen.isEmpty()
            ? ColumnFinder.candidates(schema, form.expected())
            : List.of(ColumnFinder.chosen(schema, chosen, form.expected()));
    return fields.size() == 1 ? fields.get(0) : Field.ABSENT;
  }

  private Field guess(Port port, Column expected, String remedy) {
    Schema schema = schema(port);
    List<Field> fields = ColumnFinder.candidates(schema, expected);
    if (fields.size() > 1) {
      List<String> names = fields.stream().map(f -> schema.names().get(f.index())).toList();
      throw new SetupException(
          "The columns \"%s\" could each be %s. %s."
              .formatted(String.join("\" and \"", names), expected.name(), remedy));
    }
    return checkType(schema, fields.isEmpty() ? Field.ABSENT : fields.get(0), expected);
  }

  /** A column of fixed name that an upstream step of ours makes. */
  public Field require(Port port, Column column) {
    Field field = guess(port, column, "Rename or remove all but one");
    if (!field.isPresent()) {
      throw new SetupException(lacks(port, column.name()) + " It takes: " + port.help());
    }
    return field;
  }

  private static Field checkType(Schema schema, Field field, Column expected) {
    if (field.isPresent() && expected.type().isNumeric()) {
      Column found = schema.columns().get(field.index());
      if (!found.type().isNumeric()) {
        throw new SetupException("The column \"" + found.name() + "\" must hold numbers.");
      }
    }
    return field;
  }

  private String lacks(Port port, String name) {
    return "The "
        + port.name()
        + " table has no column \""
        + name
        + "\"; it has "
        + String.join(", ", schema(port).names())
        + ".";
  }
}
