package org.pwv.knime.nodes;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.node.parameters.NodeParameters;
import org.pwv.steps.framework.settings.Mentions;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;

/** A dialog's fields, which the build generates from a step's settings. */
interface StepParameters extends NodeParameters {
  StepNode node();

  /** The fields' values, in the order of the step's settings. */
  List<Object> values();

  boolean keepsSections();

  /** The corrections that a view has stored, as text; empty for none. */
  String corrections();

  /** KNIME checks a widget's bounds only in the dialog, and never for a flow variable. */
  @Override
  default void validate() throws InvalidSettingsException {
    try {
      settings();
    } catch (SetupException e) {
      throw new InvalidSettingsException(Mentions.asLabels(String.valueOf(e.getMessage())), e);
    }
  }

  default Settings settings() {
    Settings settings = Settings.DEFAULTS;
    Iterator<Object> values = values().iterator();
    for (Setting<?> setting : node().description().settings()) {
      settings = with(settings, setting, values.next());
    }
    return settings;
  }

  @SuppressWarnings("unchecked") // Any other field that is an array is of a ManyColumns setting.
  private static Settings with(Settings settings, Setting<?> setting, @Nullable Object value) {
    if (value instanceof FileSelection path) {
      return settings.withText(setting, PathField.textOf(path));
    }
    if (value instanceof String[] names) {
      return setting.look().namesColumns()
          ? settings.withText(setting, String.join(",", names))
          : settings.with((Setting<List<String>>) setting, List.of(names));
    }
    if (setting.form() instanceof Setting.OneColumn && ColumnChoices.AUTOMATIC.equals(value)) {
      return settings;
    }
    Object given = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    return settings.withText(setting, Setting.spell(given));
  }
}
