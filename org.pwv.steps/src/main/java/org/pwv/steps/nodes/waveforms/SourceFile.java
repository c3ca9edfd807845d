package org.pwv.steps.nodes.waveforms;

import java.nio.file.Path;

/**
 * A file or folder that was named or found.
 *
 * @param source its path from the chosen folder's name on, which stays the same when that moves
 */
record SourceFile(Path path, String source) {
  /** Its name without the extension. */
  String stem() {
    return nameOf(path).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  static String nameOf(Path path) {
    return String.valueOf(path.getFileName() == null ? path : path.getFileName());
  }
}
