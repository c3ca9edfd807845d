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
    settings.stream()
        .filter(this::isShownWheneverAnyIs)
        .findFirst()
        .ifPresent(widest -> text.append(new FieldSource(widest).effect() + "\n"));
    return text + "interface " + name() + " {}\n\n";
  }

  private boolean isShownWheneverAnyIs(Setting<?> setting) {
    return settings.stream()
        .allMatch(
            other ->
                other
                    .look()
                    .shownWhen()
                    .flatMap(
                        narrow ->
                            setting
                                .look()
                                .shownWhen()
                                .filter(
                                    wide ->
                                        wide.key().equals(narrow.key())
                                            && wide.values().containsAll(narrow.values())))
                    .isPresent());
  }
}
