package org.pwv.steps.nodes.waveforms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pwv.steps.framework.OwnResults;

/**
 * A file to read.
 *
 * @param label its path below the folder that was named, which stays the same when that moves
 * @param subject its name without the extension, with as much of its path as makes that unique
 */
record SourceFile(Path path, String label, String subject) {
  static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "txt", "tab", "dat", "asc", "xlsx", "xlsm", "xls");

  /** The files that were named and those in the folders that were named, each once. */
  static List<SourceFile> under(List<Path> roots, BiConsumer<String, String> problems) {
    var labels = new LinkedHashMap<Path, String>();
    for (Path named : roots) {
      Path root = named.toAbsolutePath().normalize();
      if (!Files.isDirectory(root)) {
        labels.putIfAbsent(root, nameOf(root));
        continue;
      }
      var found = new TreeMap<String, Path>();
      search(root, "", found, problems);
      found.forEach((label, path) -> labels.putIfAbsent(path, label));
      if (found.isEmpty()) {
        problems.accept(
            nameOf(root),
            "the folder holds no file ending in "
                + String.join(", ", EXTENSIONS)
                + "; name the files themselves");
      }
    }
    var uses = new HashMap<String, Integer>();
    labels
        .keySet()
        .forEach(path -> spellings(path).forEach(name -> uses.merge(name, 1, Integer::sum)));
    var files = new ArrayList<SourceFile>();
    labels.forEach((path, label) -> files.add(new SourceFile(path, label, uniqueName(path, uses))));
    return files;
  }

  /** Links to folders are not followed, so a search always ends. */
  private static void search(
      Path folder, String prefix, Map<String, Path> found, BiConsumer<String, String> problems) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      problems.accept(
          prefix.isEmpty() ? nameOf(folder) : prefix,
          "the folder could not be listed; check its permissions");
      return;
    }
    for (Path entry : entries) {
      String name = nameOf(entry);
      if (name.startsWith(".")
          || name.startsWith("~$")
          || (!prefix.isEmpty() && OwnResults.includes(entry))) {
        continue;
      }
      if (!Files.isDirectory(entry)) {
        if (EXTENSIONS.contains(
            name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))) {
          found.put(prefix + name, entry);
        }
      } else if (!Files.isSymbolicLink(entry)) {
        search(entry, prefix + name + "/", found, problems);
      }
    }
  }

  private static String uniqueName(Path path, Map<String, Integer> uses) {
    return spellings(path).stream()
        .filter(name -> uses.getOrDefault(name, 0) == 1)
        .findFirst()
        .orElse(nameOf(path));
  }

  /** The bare name, then with one folder more each time. */
  private static List<String> spellings(Path path) {
    String name = nameOf(path).replaceFirst("(?<=.)\\.[^.]*$", "");
    var names = new ArrayList<>(List.of(name));
    for (int i = path.getNameCount() - 2; i >= 0; i--) {
      name = path.getName(i) + "/" + name;
      names.add(name);
    }
    return names;
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName() == null ? path : path.getFileName());
  }
}
