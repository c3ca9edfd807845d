package org.pwv.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pwv.steps.framework.OwnResults;
import org.pwv.steps.framework.settings.SetupException;

/**
 * The {@code --out} folder. A run writes into a hidden folder inside it and moves its files out
 * only when all are whole, so an interrupted run leaves the last results as they were.
 */
final class OutputFolder implements AutoCloseable {
  private static final String UNPUBLISHED = ".";

  private final Path folder;
  private final List<Path> inputs;
  private final Path work;
  private final Path staged;
  private final Set<String> withdrawn = new TreeSet<>();
  private final Thread cleanUp = new Thread(this::discard);

  OutputFolder(Path folder, List<Path> inputs) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new SetupException("--out must name a folder, but " + folder + " is a file.");
    }
    this.folder = Files.createDirectories(folder);
    this.inputs = inputs;
    work = Files.createTempDirectory(folder, ".incomplete-");
    staged = Files.createDirectory(work.resolve("results"));
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** Where to write a file or folder that will appear under this name. */
  Path stage(String name) throws IOException {
    Path target = folder.resolve(name);
    if (holdsInput(target)) {
      throw new SetupException(
          "The results would replace the input " + target + ". Choose another --out.");
    }
    return staged.resolve(name);
  }

  /** A name under which a table can be staged and read back, but never appears. */
  static String unpublished(String name) {
    return UNPUBLISHED + name;
  }

  /** Removes an earlier result of this name when the others are put in place. */
  void withdraw(String name) {
    withdrawn.add(name);
  }

  /** A folder for the files that belong to a table or the report. */
  Path stageFolder(String name) throws IOException {
    Path created = Files.createDirectories(stage(name));
    Files.write(created.resolve(OwnResults.MARKER), new byte[0]);
    return created;
  }

  /** A file that is deleted with the run. */
  Path scratch() throws IOException {
    return Files.createTempFile(work, "", ".tmp");
  }

  /** Moves the results into place. Folders go first, so no table points at a missing file. */
  void commit() throws IOException {
    List<Path> results;
    try (Stream<Path> listing = Files.list(staged)) {
      results =
          listing
              .filter(result -> !nameOf(result).startsWith(UNPUBLISHED))
              .sorted(Comparator.comparing(Files::isRegularFile))
              .toList();
    }
    var ours = new TreeSet<>(OwnResults.in(folder));
    for (String name : withdrawn) {
      if (!holdsInput(folder.resolve(name))) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    for (Path result : results) {
      ours.add(nameOf(result));
      Path target = folder.resolve(result.getFileName());
      if (Files.exists(target.resolve(OwnResults.MARKER))) {
        deleteTree(target);
      }
      Files.move(result, target, StandardCopyOption.ATOMIC_MOVE);
    }
    ours.removeIf(name -> !Files.exists(folder.resolve(name)));
    Files.write(folder.resolve(OwnResults.MARKER), ours);
  }

  private boolean holdsInput(Path target) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(target) && input.toRealPath().startsWith(target.toRealPath())) {
        return true;
      }
    }
    return false;
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  @Override
  public void close() throws IOException {
    deleteTree(work);
    Runtime.getRuntime().removeShutdownHook(cleanUp);
  }

  private void discard() {
    try {
      deleteTree(work);
    } catch (IOException | UncheckedIOException e) {
      System.err.println("pwv: interrupted; " + work + " can be deleted.");
    }
  }

  private static void deleteTree(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
