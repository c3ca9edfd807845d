package org.pwv.knime.nodes;

import java.util.Arrays;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Column names that the dialog shows in a chooser, and the workflow stores as one text. */
abstract class NamesField implements NodeParametersPersistor<String[]> {
  private final String key;

  NamesField(String key) {
    this.key = key;
  }

  @Override
  public String[] load(NodeSettingsRO settings) {
    return Arrays.stream(settings.getString(key, "").split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toArray(String[]::new);
  }

  @Override
  public void save(String[] names, NodeSettingsWO settings) {
    settings.addString(key, String.join(",", names));
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{key}};
  }
}
