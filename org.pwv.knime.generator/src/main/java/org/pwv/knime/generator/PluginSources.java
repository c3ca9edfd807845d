package org.pwv.knime.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Step;

/** Writes a factory for each step of the catalogue, and the plugin.xml that lists them. */
public final class PluginSources {
  static final String PACKAGE = "org.pwv.knime.nodes";

  private PluginSources() {}

  /** Takes the folder for Java sources, and that for resources. */
  public static void main(String[] folders) throws IOException {
    Path sources = Path.of(folders[0], PACKAGE.split("\\.", -1));
    for (Step step : Steps.ALL) {
      var factory = new FactorySource(step);
      write(sources.resolve(factory.className() + ".java"), factory.text());
    }
    write(Path.of(folders[1], "plugin.xml"), pluginXml());
  }

  private static String pluginXml() {
    var nodes = new StringBuilder();
    String previous = "";
    for (Step step : Steps.ALL) {
      String factory = PACKAGE + "." + new FactorySource(step).className();
      nodes.append(
          "    <node category-path=\"/pwv\" factory-class=\"%s\" after=\"%s\"/>\n"
              .formatted(factory, previous));
      previous = factory;
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <?eclipse version="3.4"?>
        <plugin>
          <extension point="org.knime.workbench.repository.categories">
            <category level-id="pwv" path="/" name="Pulse Wave Velocity"
                description="Arterial pulse wave velocity from ultrasound, MR and pressure."
                icon="org/pwv/knime/nodes/icons/category.png"/>
          </extension>
          <extension point="org.knime.workbench.repository.nodes">
        %s  </extension>
        </plugin>
        """
        .formatted(nodes);
  }

  /** Leaves an unchanged file alone, so that the compiler can too. */
  private static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }
}
