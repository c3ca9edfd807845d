package org.pwv.steps.framework;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the command's results from data in a folder that holds both. The command leaves a marker
 * file that lists what it wrote there, a name a line.
 */
public final class OwnResults {
  public static final String MARKER = ".pwv-results";

  /** Ends the name of a folder of a table's pictures or recordings, which is ours as a whole. */
  public static final String FOLDER_ENDING = "_files";

  /** Release 1.0.0 left its marker empty. These are the names under which it wrote. */
  private static final Set<String> UNLISTED_NAMES =
      Stream.concat(
              Stream.of("report.html"),
              Pattern.compile("\\s+")
                  .splitAsStream(
                      """
                  agreement anova association beats cross-spectrum curves delays diameter
                  diameter_quality ecg files flow groups loops lumens paired pairs
                  pressure_diameter problems provenance pwv quality recordings repeatability
                  signals truth velocity velocity_quality wall_velocity""")
                  .map(table -> table + ".csv"))
          .collect(Collectors.toUnmodifiableSet());

  private final Map<Path, Set<String>> byFolder = new HashMap<>();

  /** For one search, which reads each folder's marker once. */
  public OwnResults() {}

  /** The names of the results in a folder, which may have none. */
  public static Set<String> in(Path folder) {
    Path marker = folder.resolve(MARKER);
    if (!Files.isRegularFile(marker)) {
      return Set.of();
    }
    try {
      List<String> names = Files.readAllLines(marker);
      return names.isEmpty() ? UNLISTED_NAMES : Set.copyOf(names);
    } catch (IOException unreadable) {
      return UNLISTED_NAMES;
    }
  }

  /** Whether a file or folder is a result, which a search for data passes over. */
  public boolean includes(Path entry) {
    String name = String.valueOf(entry.getFileName());
    Path folder = entry.getParent();
    return (name.endsWith(FOLDER_ENDING) && Files.exists(entry.resolve(MARKER)))
        || (folder != null && byFolder.computeIfAbsent(folder, OwnResults::in).contains(name));
  }
}
