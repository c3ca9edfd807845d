package org.pwv.knime.inside;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.ConfigEntries;
import org.knime.core.node.extension.NodeFactoryProvider;

/** Adds KNIME's standard nodes to a workflow. */
final class BaseNodes {
  private BaseNodes() {}

  static Box add(Flow flow, String factory) throws Exception {
    return flow.add(
        NodeFactoryProvider.getInstance()
            .getNodeFactory("org.knime.base.node." + factory)
            .orElseThrow());
  }

  /** Reads a file in the workflow's data folder. */
  static Box csvReader(Flow flow, String name) throws Exception {
    Box reader = add(flow, "io.filehandling.csv.reader.CSVTableReaderNodeFactory");
    NodeSettings all = reader.allSettings();
    pointAt(all.getNodeSettings("model"), name);
    flow.manager().loadNodeSettings(reader.node().getID(), all);
    return reader;
  }

  /** The place of the file chooser among the settings differs between releases. */
  private static void pointAt(NodeSettings settings, String name) throws InvalidSettingsException {
    if (settings.containsKey("file_system_type") && settings.containsKey("path")) {
      settings.addString("file_system_type", "RELATIVE");
      settings.addString("file_system_specifier", "knime.workflow.data");
      settings.addString("path", name);
    }
    if (settings.containsKey("convenience_fs_category")) {
      settings.addString("convenience_fs_category", "RELATIVE");
      settings.addString("relative_to", "knime.workflow.data");
    }
    for (String key : List.copyOf(settings.keySet())) {
      if (settings.getEntry(key).getType() == ConfigEntries.config) {
        pointAt(settings.getNodeSettings(key), name);
      }
    }
  }

  /** A Group Loop Start on the subjects of a node's first output. */
  static Box loopOverSubjects(Box source) throws Exception {
    Box start =
        add(source.flow(), "meta.looper.group.GroupLoopStartNodeFactory").from(source, 1, 1);
    NodeSettings all = start.allSettings();
    NodeSettings filter =
        all.getNodeSettings("model")
            .getNodeSettings("categoryColumns")
            .getNodeSettings("manualFilter");
    filter.addStringArray("manuallySelected", "subject");
    filter.addStringArray("manuallyDeselected");
    filter.addBoolean("includeUnknownColumns", false);
    source.flow().manager().loadNodeSettings(start.node().getID(), all);
    return start;
  }

  static BufferedDataTable table(Box node) {
    return (BufferedDataTable) node.node().getOutPort(1).getPortObject();
  }

  /** What a Loop End collected, as text, without the column of iterations that it adds. */
  static String collected(Box end) {
    return String.join(
        "\n",
        Tables.text(table(end))
            .lines()
            .map(line -> line.substring(0, line.lastIndexOf('\t')))
            .toList());
  }

  static Box loopEnd(Box last) throws Exception {
    return add(last.flow(), "meta.looper.LoopEndDynamicNodeFactory").from(last, 1, 1);
  }
}
