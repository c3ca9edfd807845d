package org.pwv.knime.nodes;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Schema;

/** What a column chooser offers: the input's columns of a fitting type, after the step's guess. */
abstract class ColumnChoices implements StringChoicesProvider {
  /** Saved in workflows for "guess it". A drop-down cannot show an empty choice. */
  static final String AUTOMATIC = "<automatic>";

  private final StepNode node;
  private final Setting<?> setting;

  ColumnChoices(StepNode node, String key) {
    this.node = node;
    this.setting =
        node.description().settings().stream()
            .filter(candidate -> candidate.key().equals(key))
            .findFirst()
            .orElseThrow();
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    var setup =
        new Setup(
            Settings.DEFAULTS,
            node.connected(i -> input.getInTableSpec(i).map(InputTable::schemaOf)));
    if (setting.form() instanceof Setting.OneColumn one) {
      Schema schema = setup.schema(one.port());
      var automatic = new StringChoice(AUTOMATIC, "Automatic (" + guess(setup, schema) + ")");
      return Stream.concat(Stream.of(automatic), fitting(schema, one.expected().type())).toList();
    }
    if (setting.look().namesColumns()) {
      return node.description().inputs().stream()
          .flatMap(port -> fitting(setup.schema(port), ColumnType.TEXT))
          .distinct()
          .toList();
    }
    return fitting(setup.schema(((Setting.ManyColumns) setting.form()).port()), ColumnType.TEXT)
        .toList();
  }

  @SuppressWarnings("unchecked") // A OneColumn setting holds a name.
  private String guess(Setup setup, Schema schema) {
    try {
      Field field = setup.optionalField((Setting<String>) setting);
      return field.isPresent() ? schema.names().get(field.index()) : "none found";
    } catch (SetupException ambiguousOrUnfit) {
      return "none fits";
    }
  }

  /** Numbers can stand for text, as a subject's number does. */
  private static Stream<StringChoice> fitting(Schema schema, ColumnType wanted) {
    return schema.columns().stream()
        .filter(column -> column.type().isBlob() == wanted.isBlob())
        .filter(column -> column.type().isNumeric() || !wanted.isNumeric())
        .map(column -> new StringChoice(column.name(), column.name()));
  }
}
