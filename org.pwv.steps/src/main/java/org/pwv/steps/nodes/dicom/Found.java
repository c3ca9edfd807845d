package org.pwv.steps.nodes.dicom;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.pwv.steps.framework.OwnResults;

/**
 * A file under one of the chosen paths, or a path that could not be opened.
 *
 * @param root the chosen path, which may be the file itself
 */
record Found(Path root, Path path) {
  private static final Set<String> HOUSEKEEPING =
      Set.of("dicomdir", "thumbs.db", "desktop.ini", "autorun.inf", "__macosx");

  /** The files of a tree, in an order that is the same on every system. */
  static List<Found> under(Path chosen, Runnable heedCancelling) {
    Path given = chosen.toAbsolutePath().normalize();
    // A DICOMDIR only lists the files around it.
    boolean isIndex = nameOf(given).equalsIgnoreCase("dicomdir") && Files.isRegularFile(given);
    Path root = isIndex ? folderOf(given) : given;
    var found = new ArrayList<Found>();
    var results = new OwnResults();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            heedCancelling.run();
            boolean isSkipped = isHousekeeping(folder) || results.includes(folder);
            return isSkipped && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.equals(root) || !(isHousekeeping(file) || results.includes(file))) {
              found.add(new Found(root, file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (!(cause instanceof FileSystemLoopException)) {
              found.add(new Found(root, file));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      found.add(new Found(root, root));
    }
    found.sort(Comparator.comparing(Found::source));
    return found;
  }

  /** Its path from the chosen folder's name on, which stays the same when that folder moves. */
  String source() {
    return tail(Math.max(1, path.getNameCount() - root.getNameCount() + 1));
  }

  /** The last names of its path, joined by slashes. */
  String tail(int names) {
    int count = path.getNameCount();
    return String.join(
        "/",
        IntStream.range(Math.max(0, count - names), count)
            .mapToObj(i -> path.getName(i).toString())
            .toList());
  }

  boolean wasChosen() {
    return path.equals(root);
  }

  Path folder() {
    return folderOf(path);
  }

  /** The folder that holds it and lies directly in the chosen one; failing that, its own. */
  Path topFolder() {
    return path.getNameCount() > root.getNameCount() + 1
        ? root.resolve(path.getName(root.getNameCount()))
        : folder();
  }

  static String nameOf(Path path) {
    Path name = path.getFileName();
    return name == null ? "root" : name.toString();
  }

  private static Path folderOf(Path file) {
    Path parent = file.getParent();
    return parent == null ? file : parent;
  }

  private static boolean isHousekeeping(Path path) {
    String name = nameOf(path).toLowerCase(Locale.ROOT);
    return name.startsWith(".")
        || (HOUSEKEEPING.contains(name) && !(name.equals("dicomdir") && Files.isDirectory(path)));
  }
}
