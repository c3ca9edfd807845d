package org.pwv.steps.api;

import java.util.Map;
import org.pwv.steps.table.Column;
import org.pwv.steps.table.Field;
import org.pwv.steps.table.Schema;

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
              + ".");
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
    Field field = schema.field(chosen.isEmpty() ? form.expected().name() : chosen);
    if (!chosen.isEmpty() && !field.isPresent()) {
      throw new SetupException(lacks(form.port(), chosen) + " Change " + chooser.mention() + ".");
    }
    return checkType(schema, field, form.expected());
  }

  /** A column of fixed name that an upstream step of ours makes. */
  public Field require(Port port, Column column) {
    Field field = schema(port).field(column);
    if (!field.isPresent()) {
      throw new SetupException(lacks(port, column.name()) + " It takes: " + port.help());
    }
    return checkType(schema(port), field, column);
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
