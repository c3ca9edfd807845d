package org.pwv.validation.nodes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** A temporary folder for simulated files. */
public final class Scratch {
  /** Work that writes files and reads them back. */
  @FunctionalInterface
  public interface Work<T> {
    T in(Path folder) throws IOException;
  }

  private Scratch() {}

  public static <T> T use(Work<T> work) {
    try {
      Path folder = Files.createTempDirectory("pwv-validation");
      try {
        return work.in(folder);
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
