package org.pwv.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pwv.steps.framework.Checksums;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Version;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;

/** What a call rests on: the settings of each node that ran, and each file with its checksum. */
final class Provenance {
  static final String FILE_NAME = "provenance.csv";

  private static final int FILES_ON_PAGE = 200;
  private static final Column NODE = Column.text("node");
  private static final Column ROLE = Column.text("role");
  private static final Column SOURCE = Column.text("source");
  private static final Column SHA256 = Column.text("sha256");
  private static final Schema SCHEMA =
      Schema.of(NODE).plus(Run.PROVENANCE).plus(ROLE, SOURCE, SHA256);

  private record InputFile(String role, String source, String sha256) {}

  private final Map<String, String> settingsByNode = new LinkedHashMap<>();
  private final Set<InputFile> files =
      new TreeSet<>(
          Comparator.comparing(InputFile::role)
              .thenComparing(InputFile::source)
              .thenComparing(InputFile::sha256));

  void noteNode(String command, String settings) {
    settingsByNode.put(command, settings);
  }

  int nodeCount() {
    return settingsByNode.size();
  }

  /** The role is "input", "corrections" or "study". */
  void noteFile(String role, Path file) {
    noteFile(role, String.valueOf(file.getFileName()), Checksums.of(file));
  }

  void noteFile(String role, String source, String sha256) {
    files.add(new InputFile(role, source, sha256));
  }

  void write(OutputFolder folder) throws IOException {
    try (var csv = new CsvFile(folder.stage(FILE_NAME), SCHEMA)) {
      for (var node : settingsByNode.entrySet()) {
        write(csv, new Cells().set(NODE, node.getKey()).set("settings", node.getValue()));
      }
      for (InputFile file : files) {
        write(
            csv,
            new Cells()
                .set(ROLE, file.role())
                .set(SOURCE, file.source())
                .set(SHA256, file.sha256()));
      }
    }
  }

  private static void write(CsvFile csv, Cells cells) throws IOException {
    csv.write(cells.set("version", Version.CURRENT).toRow(SCHEMA, new Object[SCHEMA.size()]));
  }

  /** For the foot of the report. */
  String text() {
    var text = new StringBuilder("PWV Nodes " + Version.CURRENT);
    settingsByNode.forEach((node, settings) -> text.append("\n" + node + ": " + settings));
    files.stream()
        .limit(FILES_ON_PAGE)
        .forEach(
            file ->
                text.append(
                    "\n%s %s: SHA-256 %s".formatted(file.role(), file.source(), file.sha256())));
    if (files.size() > FILES_ON_PAGE) {
      text.append("\n" + FILE_NAME + " lists all " + files.size() + " files.");
    }
    return text.toString();
  }
}
