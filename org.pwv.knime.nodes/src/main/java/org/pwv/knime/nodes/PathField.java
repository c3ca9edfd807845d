package org.pwv.knime.nodes;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * A path that the dialog shows in KNIME's file chooser and the workflow stores as plain text, which
 * a string variable can control. The workflow's data folder is the chooser's "embedded data".
 */
abstract class PathField implements NodeParametersPersistor<FileSelection> {
  private static final String DATA_FOLDER = "data";
  private static final String DATA_AREA = "knime.workflow.data";
  private static final String SPACE = "knime.space";

  private final String key;

  PathField(String key) {
    this.key = key;
  }

  static FileSelection of(String text) {
    if (text.equals(DATA_FOLDER) || (text.startsWith(DATA_FOLDER + "/") && !text.contains("\n"))) {
      String inside = text.substring(Math.min(text.length(), DATA_FOLDER.length() + 1));
      return new FileSelection(
          new FSLocation("RELATIVE", DATA_AREA, inside.isEmpty() ? "." : inside));
    }
    return new FileSelection(new FSLocation("LOCAL", text));
  }

  static String textOf(FileSelection selection) {
    FSLocation location = selection.getFSLocation();
    String path = location.getPath();
    return switch (location.getFileSystemSpecifier().orElse("")) {
      case DATA_AREA -> path.isEmpty() || path.equals(".") ? DATA_FOLDER : DATA_FOLDER + "/" + path;
      case SPACE -> "knime://" + SPACE + "/" + path;
      default -> path;
    };
  }

  @Override
  public FileSelection load(NodeSettingsRO settings) {
    return of(settings.getString(key, ""));
  }

  @Override
  public void save(FileSelection selection, NodeSettingsWO settings) {
    settings.addString(key, textOf(selection));
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{key}};
  }
}
