package org.pwv.cli;

import java.util.List;
import java.util.Locale;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.nodes.waveforms.TableFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pwv reference}: the node reference in Markdown, from the nodes' own text. */
final class ReferenceCommand implements Command {
  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage().description("Prints the reference of all nodes, in Markdown.");
  }

  @Override
  public int run(ParseResult call, Console console) {
    console.out().print(markdown());
    return Main.RESULT;
  }

  static String markdown() {
    var page = new StringBuilder("# Node reference\n\n");
    page.append(
            "Generated from the nodes' own text by `./pwv reference > docs/nodes.md`. A setting is a field in the\n")
        .append(
            "node's dialog and a flag of its command. Those marked * are among the dialog's advanced settings.\n\n")
        .append("| Node | Command | What it does |\n|---|---|---|\n");
    for (Step step : Steps.ALL) {
      Description node = step.description();
      page.append(
          row(
              "[" + node.name() + "](#" + node.command() + ")",
              "`" + node.command() + "`",
              node.summary()));
    }
    Steps.ALL.forEach(step -> page.append(section(step.description())));
    return page
        + "\n## Reading tables\n\nEvery command that reads a table also takes these flags.\n"
        + settings(TableFile.SETTINGS);
  }

  private static String section(Description node) {
    var text =
        new StringBuilder(
            "\n## " + node.name() + "\n\n" + node.summary() + "\n\n" + node.help().strip());
    text.append("\n\n| Port | | Table |\n|---|---|---|\n");
    for (Port port : node.inputs()) {
      text.append(
          row("`" + port.name() + "`", port.optional() ? "in, optional" : "in", port.help()));
    }
    for (Port port : node.outputs()) {
      text.append(row("`" + port.name() + "`", "out", port.help()));
    }
    return text + settings(node.settings());
  }

  private static String settings(List<Setting<?>> settings) {
    var table =
        new StringBuilder(
            "\n| Setting | Flag | Default | Values | Meaning |\n|---|---|---|---|---|\n");
    for (Setting<?> setting : settings) {
      table.append(
          row(
              setting.label() + (setting.isAdvanced() ? " *" : ""),
              Flags.isSources(setting) ? "the command's inputs" : "`--" + setting.key() + "`",
              setting.form() instanceof Setting.OneColumn chooser
                  ? "guessed: `" + chooser.expected().name() + "`"
                  : Setting.spell(setting.defaultValue()),
              values(setting),
              setting.help()));
    }
    return table.toString();
  }

  private static String values(Setting<?> setting) {
    if (setting.form() instanceof Setting.Decimal range) {
      return between(range.min(), range.max());
    }
    if (setting.form() instanceof Setting.OptionalDecimal range) {
      return between(range.min(), range.max());
    }
    if (setting.form() instanceof Setting.Whole range) {
      return between(range.min(), range.max());
    }
    return Flags.placeholder(setting).toLowerCase(Locale.ROOT).replace("|", ", ");
  }

  private static String between(double min, double max) {
    return Setting.spell(min) + " to " + Setting.spell(max);
  }

  private static String row(String... cells) {
    var line = new StringBuilder("|");
    for (String cell : cells) {
      line.append(' ')
          .append(cell.strip().replace("|", "\\|").replaceAll("\\s+", " "))
          .append(" |");
    }
    return line + "\n";
  }
}
