package org.pwv.knime.generator;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs workflow folders as .knwf files, which are zips with the folder at their top. */
public final class WorkflowArchives {
  /** A fixed stamp makes two builds of one commit byte-identical. */
  private static final LocalDateTime STAMP = LocalDateTime.of(2026, 1, 1, 0, 0);

  private WorkflowArchives() {}

  /** Takes the folder that holds the workflows, and the folder for the archives. */
  public static void main(String[] folders) throws IOException {
    Path target = Files.createDirectories(Path.of(folders[1]));
    try (DirectoryStream<Path> workflows = Files.newDirectoryStream(Path.of(folders[0]))) {
      for (Path workflow : workflows) {
        if (Files.exists(workflow.resolve("workflow.knime"))) {
          pack(workflow, target.resolve(workflow.getFileName() + ".knwf"));
        }
      }
    }
  }

  private static void pack(Path workflow, Path archive) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(workflow)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = workflow.getFileName().resolve(workflow.relativize(file)).toString();
        var entry = new ZipEntry(name.replace(File.separatorChar, '/'));
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        Files.copy(file, zip);
      }
    }
  }
}
