package org.pwv.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;

/**
 * Saved workflows hold factory names, setting keys and types, enum constants and port order, so
 * each line of contract.txt is permanent. {@link SaveExamples} records new ones.
 */
class ContractIT {
  private static final Path SNAPSHOT = Path.of("contract.txt");

  @Test
  void nothingThatWorkflowsStoreHasChanged() throws IOException {
    assertNothingLost();
    assertThat(current())
        .as("New lines are not recorded yet; see \"Re-saving the examples\" in docs/knime.md")
        .isSubsetOf(Files.readAllLines(SNAPSHOT));
  }

  static void record() throws IOException {
    assertNothingLost();
    Files.writeString(SNAPSHOT, String.join("\n", current()) + "\n");
  }

  private static void assertNothingLost() throws IOException {
    assertThat(current())
        .as("Saved workflows would break")
        .containsAll(Files.readAllLines(SNAPSHOT));
  }

  private static List<String> current() throws IOException {
    List<String> lines = new ArrayList<>();
    try (FileSystem plugin = FileSystems.newFileSystem(Built.PLUGIN)) {
      Pattern.compile("factory-class=\"([^\"]*)\"")
          .matcher(Files.readString(plugin.getPath("plugin.xml")))
          .results()
          .forEach(match -> lines.add("factory " + match.group(1)));
    }
    for (Step step : Steps.ALL) {
      String node = step.description().factory().replace("NodeFactory", "");
      addPorts(lines, node + " input ", step.description().inputs());
      addPorts(lines, node + " output ", step.description().outputs());
      for (Setting<?> setting : step.description().settings()) {
        String prefix = node + " setting " + setting.key() + " ";
        if (setting.form() instanceof Setting.Choice choice) {
          choice.options().forEach(option -> lines.add(prefix + "option " + option.name()));
        } else {
          lines.add(prefix + setting.form().getClass().getSimpleName());
        }
      }
    }
    return lines;
  }

  private static void addPorts(List<String> lines, String prefix, List<Port> ports) {
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      lines.add(prefix + (i + 1) + " " + port.name() + (port.optional() ? " optional" : ""));
    }
  }
}
