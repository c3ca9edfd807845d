package org.pwv.knime.generator;

import java.util.List;
import org.pwv.steps.framework.settings.Setting;

/** The source of the marker type by which KNIME draws one heading of a dialog. */
record SectionSource(int place, List<Setting<?>> settings) {
  String name() {
    return "Part" + place;
  }

  /** A heading is hidden together with the last of its fields. */
  String text() {
    Setting<?> first = settings.get(0);
    var text =
        new StringBuilder(
            "@Section(title = " + FieldSource.literal(first.look().section()) + ")\n");
    if (place > 0) {
      text.append("@After(Part" + (place - 1) + ".class)\n");
    }
    if (settings.stream().allMatch(Setting::isAdvanced)) {
      text.append("@Advanced\n");
    }
    if (first.look().shownWhen().isPresent()
        && settings.stream()
            .allMatch(other -> other.look().shownWhen().equals(first.look().shownWhen()))) {
      text.append(new FieldSource(first).effect() + "\n");
    }
    return text + "interface " + name() + " {}\n\n";
  }
}
