package org.knime.filehandling.core.connections;

import java.util.Optional;

public final class FSLocation {
  public FSLocation(String category, String path) {}

  public FSLocation(String category, String specifier, String path) {}

  public native String getPath();

  public native Optional<String> getFileSystemSpecifier();
}
