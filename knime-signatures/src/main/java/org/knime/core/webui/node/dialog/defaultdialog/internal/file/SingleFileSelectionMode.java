package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

/** Since KNIME 5.9. */
public enum SingleFileSelectionMode {
  FOLDER,
  FILE_OR_FOLDER
}
