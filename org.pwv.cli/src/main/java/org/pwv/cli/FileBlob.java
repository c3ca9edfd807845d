package org.pwv.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pwv.steps.framework.table.Blob;

/**
 * A picture or recording in a file beside its table.
 *
 * @param name what the table's cell says: the path from the table's folder
 */
record FileBlob(Path tableFolder, String name) implements Blob {
  @Override
  public byte[] bytes() {
    try {
      Path file = tableFolder.resolve(name).normalize();
      if (!file.startsWith(tableFolder) || !Files.isRegularFile(file)) {
        throw new IOException(name + " is not in the table's folder; keep the two together");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** The folder of a table's file, in the form that this record needs. */
  static Path folderOf(Path tableFile) {
    return tableFile.toAbsolutePath().resolve("..").normalize();
  }
}
