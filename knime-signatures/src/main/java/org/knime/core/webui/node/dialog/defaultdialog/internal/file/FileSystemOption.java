package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

/** Since KNIME 5.9. */
public enum FileSystemOption {
  LOCAL,
  EMBEDDED
}
