package org.pwv.steps.nodes.waveforms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.channels.WfdbRecord;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.OwnResults;

/** Finds the files to read under the paths that were named. */
final class FileSearch {
  static final List<String> EXTENSIONS =
      List.of("csv tsv txt tab dat asc xlsx xlsm xls mat edf bdf hea".split(" ", 0));
  private static final Set<String> HOUSEKEEPING = Set.of("thumbs.db", "desktop.ini", "__macosx");

  private final Map<Path, SourceFile> files = new LinkedHashMap<>();
  private final Map<Path, SourceFile> passedOver = new LinkedHashMap<>();
  private final Map<SourceFile, Status> deadFolders = new LinkedHashMap<>();
  private final OwnResults results = new OwnResults();
  private final Runnable checkpoint;

  FileSearch(List<Path> roots, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    for (Path named : roots) {
      Path root = named.toAbsolutePath().normalize();
      var own = new SourceFile(root, SourceFile.nameOf(root));
      if (!Files.isDirectory(root)) {
        files.putIfAbsent(root, own);
      } else if (search(own, true) == 0) {
        deadFolders.putIfAbsent(
            own,
            Status.refused(
                FileCode.FILE_NOT_FOUND,
                "the folder holds no file ending in %s; name the files themselves",
                String.join(", ", EXTENSIONS)));
      }
    }
    passedOver.keySet().removeAll(files.keySet());
    // The segments and signal files of a WFDB record are read through its header.
    for (Path path : List.copyOf(files.keySet())) {
      checkpoint.run();
      if (files.containsKey(path)) {
        for (Path part : WfdbRecord.partsOf(path)) {
          files.remove(part);
          passedOver.remove(part);
        }
      }
    }
  }

  /** Each file once, in an order that is the same on every system. */
  List<SourceFile> files() {
    return List.copyOf(files.values());
  }

  /** The files in the folders that end otherwise. */
  List<SourceFile> passedOver() {
    return List.copyOf(passedOver.values());
  }

  /** Folders that hold nothing to read or cannot be listed, with the reason. */
  Map<SourceFile, Status> deadFolders() {
    return deadFolders;
  }

  /** Returns how many files it met. Links to folders are not followed, so a search always ends. */
  private int search(SourceFile folder, boolean isRoot) {
    checkpoint.run();
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder.path())) {
      entries = listing.sorted(Comparator.comparing(FileSearch::sortedName)).toList();
    } catch (IOException | UncheckedIOException e) {
      deadFolders.put(
          folder,
          Status.refused(
              GeneralCode.FILE_ERROR, "the folder could not be listed; check its permissions"));
      return 0;
    }
    int count = 0;
    for (Path entry : entries) {
      String name = SourceFile.nameOf(entry);
      var file = new SourceFile(entry, folder.source() + "/" + name);
      String lowered = name.toLowerCase(Locale.ROOT);
      if (name.startsWith(".")
          || name.startsWith("~$")
          || HOUSEKEEPING.contains(lowered)
          || (!isRoot && results.includes(entry))) {
        continue;
      }
      boolean isFolder = Files.isDirectory(entry);
      if (isFolder && !Files.isSymbolicLink(entry)) {
        count += search(file, false);
      } else if (!isFolder
          && EXTENSIONS.contains(lowered.substring(lowered.lastIndexOf('.') + 1))) {
        files.putIfAbsent(entry, file);
        count++;
      } else {
        passedOver.putIfAbsent(entry, file);
      }
    }
    return count;
  }

  private static String sortedName(Path entry) {
    return SourceFile.nameOf(entry) + (Files.isDirectory(entry) ? "/" : "");
  }
}
