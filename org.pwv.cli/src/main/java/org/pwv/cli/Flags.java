package org.pwv.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Turns settings into flags, and flags back into settings. */
final class Flags {
  private Flags() {}

  /** The flag {@code --NAME} for a setting. */
  static OptionSpec.Builder option(String name, Setting<?> setting) {
    String fallback = Setting.spell(setting.defaultValue());
    OptionSpec.Builder option =
        OptionSpec.builder("--" + name)
            .type(String.class)
            .paramLabel(placeholder(setting))
            .description(
                literal(
                    setting.label()
                        + ". "
                        + setting.help()
                        + (fallback.isEmpty() ? "" : " Default: " + fallback + ".")));
    return setting.form() instanceof Setting.Flag
        ? option.arity("0..1").type(Boolean.class).fallbackValue("true")
        : option;
  }

  /** The settings, with the value of each flag {@code --PREFIXkey} that the call has. */
  static Settings read(ParseResult call, String prefix, List<Setting<?>> settings, Settings start) {
    Settings result = start;
    for (Setting<?> setting : settings) {
      OptionSpec option = call.matchedOption("--" + prefix + setting.key());
      if (option != null) {
        Object value = option.getValue();
        result = result.withText(setting, String.valueOf(value));
      }
    }
    return result;
  }

  /** Whether a setting names files to read; the command takes those as its inputs. */
  static boolean isSources(Setting<?> setting) {
    return setting.form() instanceof Setting.Sources;
  }

  static String placeholder(Setting<?> setting) {
    Setting.Form form = setting.form();
    if (form instanceof Setting.Choice choice) {
      return choice.options().stream().map(Setting::spell).collect(Collectors.joining("|"));
    }
    if (form instanceof Setting.Flag) {
      return "true|false";
    }
    if (form instanceof Setting.OneColumn) {
      return "COLUMN";
    }
    if (form instanceof Setting.ManyColumns) {
      return "COLUMN,...";
    }
    if (form instanceof Setting.Sources || form instanceof Setting.Destination) {
      return "PATH";
    }
    return form instanceof Setting.Text ? "TEXT" : "NUMBER";
  }

  /** Help goes through a formatter, which would trip over "95%". */
  static String literal(String text) {
    return text.replace("%", "%%");
  }
}
