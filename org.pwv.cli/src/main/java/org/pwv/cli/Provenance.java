package org.pwv.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.Checksums;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Version;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.TableFile;

/** What a call rests on: the settings of each node that ran, and each file with its checksum. */
final class Provenance {
  static final String FILE_NAME = "provenance.csv";

  private static final int FILES_ON_PAGE = 200;

  /** Starts the role of what an input table rests on. */
  private static final String EARLIER = "earlier ";

  private static final Column NODE = Column.text("node");
  private static final Column ROLE = Column.text("role");
  private static final Column SOURCE = Column.text("source");
  private static final Column SHA256 = Column.text("sha256");
  private static final Schema SCHEMA =
      Schema.of(NODE).plus(Run.PROVENANCE).plus(ROLE, SOURCE, SHA256);

  private record InputFile(String role, String source, String sha256) {}

  private record EarlierNode(String source, String version, String settings) {}

  private final Map<String, String> settingsByNode = new LinkedHashMap<>();
  private final Set<InputFile> files =
      new TreeSet<>(
          Comparator.comparing((InputFile file) -> file.role().equals(EARLIER + "input"))
              .thenComparing(InputFile::role)
              .thenComparing(InputFile::source)
              .thenComparing(InputFile::sha256));

  private final Map<List<String>, EarlierNode> earlierNodes = new LinkedHashMap<>();

  void noteNode(String command, String settings) {
    settingsByNode.put(command, settings);
  }

  int nodeCount() {
    return settingsByNode.size();
  }

  /** The role is "input", "corrections" or "study". */
  void noteFile(String role, Path file, String sha256) {
    Path earlier = file.resolveSibling(FILE_NAME);
    boolean isResult = role.equals("input") && Files.isRegularFile(earlier);
    String folder = isResult ? FileBlob.folderOf(file).normalize().getFileName() + "/" : "";
    noteFile(role, folder + file.getFileName(), sha256);
    if (isResult) {
      carryOn(earlier, folder);
    }
  }

  /** Takes over the record of the run that wrote an input, so that a report leads to the scans. */
  private void carryOn(Path earlier, String folder) {
    try {
      Table table = TableFile.open(earlier, Settings.DEFAULTS, warning -> {});
      table.forEach(row -> carryOn(name -> table.schema().field(name).text(row), folder));
    } catch (UnmeasurableException notOurs) {
      noteFile(EARLIER + "provenance", folder + FILE_NAME, Checksums.of(earlier));
    }
  }

  private void carryOn(UnaryOperator<String> cell, String folder) {
    String node = cell.apply(NODE.name());
    String role = cell.apply(ROLE.name());
    String source = node.isEmpty() ? cell.apply(SOURCE.name()) : folder + node;
    if (!cell.apply(SHA256.name()).isEmpty()) {
      noteFile(role.startsWith(EARLIER) ? role : EARLIER + role, source, cell.apply(SHA256.name()));
    } else if (!cell.apply("settings").isEmpty()) {
      var earlier = new EarlierNode(source, cell.apply("version"), cell.apply("settings"));
      earlierNodes.put(List.of(source, earlier.version(), earlier.settings()), earlier);
    }
  }

  void noteFile(String role, String source, String sha256) {
    files.add(new InputFile(role, source, sha256));
  }

  void write(OutputFolder folder) throws IOException {
    try (var csv = new CsvFile(folder.stage(FILE_NAME), SCHEMA)) {
      for (var node : settingsByNode.entrySet()) {
        write(csv, new Cells().set(NODE, node.getKey()).set("settings", node.getValue()));
      }
      for (EarlierNode node : earlierNodes.values()) {
        Cells cells = new Cells().set(ROLE, EARLIER + "node").set(SOURCE, node.source());
        write(csv, cells.set("version", node.version()).set("settings", node.settings()));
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
    csv.write(
        new Cells()
            .set("version", Version.CURRENT)
            .with(cells)
            .toRow(SCHEMA, new Object[SCHEMA.size()]));
  }

  /** For the foot of the report. */
  String text() {
    var text = new StringBuilder("PWV Nodes " + Version.CURRENT);
    settingsByNode.forEach((node, settings) -> text.append("\n" + node + ": " + settings));
    earlierNodes.values().stream()
        .limit(FILES_ON_PAGE)
        .forEach(node -> text.append("\n" + EARLIER + node.source() + ": " + node.settings()));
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
