package org.pwv.cli;

import java.util.List;
import java.util.function.Predicate;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The flags of steps that a command runs on its way. {@code --NODE.KEY} sets one step's setting;
 * {@code --KEY} sets it in all of them, and exists where the key has only one meaning.
 *
 * @param reserved the command's own settings, which keep their plain flags
 */
record ChainFlags(List<Step> steps, List<Setting<?>> reserved) {
  void describe(CommandSpec spec) {
    for (Step step : steps) {
      for (Setting<?> setting : offered(step)) {
        boolean plain = isPlain(setting);
        if (plain && spec.findOption("--" + setting.key()) == null) {
          spec.addOption(Flags.option(setting.key(), setting).build());
        }
        spec.addOption(Flags.option(prefix(step) + setting.key(), setting).hidden(plain).build());
      }
    }
  }

  Settings read(ParseResult call, Step step) {
    List<Setting<?>> offered = offered(step);
    Settings shared =
        Flags.read(call, "", offered.stream().filter(this::isPlain).toList(), Settings.DEFAULTS);
    return Flags.read(call, prefix(step), offered, shared);
  }

  private boolean isPlain(Setting<?> setting) {
    Predicate<Setting<?>> clashes =
        other -> other.key().equals(setting.key()) && !other.label().equals(setting.label());
    return reserved.stream().noneMatch(clashes)
        && steps.stream().flatMap(step -> offered(step).stream()).noneMatch(clashes);
  }

  /** Inside a chain the inputs and their columns are known, so they need no flags. */
  private static List<Setting<?>> offered(Step step) {
    return step.description().settings().stream()
        .filter(
            s ->
                !Flags.isSources(s)
                    && !(s.form() instanceof Setting.OneColumn
                        || s.form() instanceof Setting.ManyColumns))
        .toList();
  }

  private static String prefix(Step step) {
    return step.description().command() + ".";
  }
}
