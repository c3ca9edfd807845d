package org.pwv.knime.generator;

import java.util.List;
import java.util.Locale;
import org.pwv.steps.framework.settings.Setting;

/** The words of a choice in a dialog. */
record OptionLabels(List<String> labels) {
  /** What fits side by side in KNIME's dialog panel. */
  private static final int MOST_SWITCHED = 4;

  private static final int SWITCH_LETTERS = 36;

  static OptionLabels of(Setting<?> setting, Setting.Choice choice) {
    List<String> given = setting.look().optionLabels();
    return new OptionLabels(
        given.isEmpty() ? choice.options().stream().map(OptionLabels::spelledOut).toList() : given);
  }

  private static String spelledOut(Enum<?> option) {
    String words = option.name().replace('_', ' ');
    return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
  }

  boolean fitASwitch() {
    return labels.size() <= MOST_SWITCHED && String.join("", labels).length() <= SWITCH_LETTERS;
  }
}
