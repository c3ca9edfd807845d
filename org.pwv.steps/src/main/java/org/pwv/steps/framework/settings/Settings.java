package org.pwv.steps.framework.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Checked values for settings. One that was never set has its default. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = values;
  }

  /** These settings with one changed; throws {@link SetupException} when it is out of range. */
  public <T> Settings with(Setting<T> setting, T value) {
    // A column's name may hold a comma, so a list does not go through its text form.
    return value instanceof List<?> names
        ? put(setting, List.copyOf(names))
        : withText(setting, Setting.spell(value));
  }

  public Settings withText(Setting<?> setting, String text) {
    return put(setting, setting.parse(text));
  }

  private Settings put(Setting<?> setting, Object value) {
    var changed = new HashMap<>(values);
    changed.put(setting.key(), value);
    return new Settings(changed);
  }

  @SuppressWarnings("unchecked") // Only the setting's own parser stores under its key.
  public <T> T get(Setting<T> setting) {
    return (T) values.getOrDefault(setting.key(), setting.defaultValue());
  }

  /** The values as {@code key=value; ...}, without paths, which differ between machines. */
  public String describe(List<Setting<?>> settings) {
    return settings.stream()
        .filter(
            s -> !(s.form() instanceof Setting.Sources || s.form() instanceof Setting.Destination))
        .filter(s -> !Setting.spell(get(s)).isEmpty())
        .map(s -> s.key() + "=" + Setting.spell(get(s)))
        .collect(Collectors.joining("; "));
  }
}
