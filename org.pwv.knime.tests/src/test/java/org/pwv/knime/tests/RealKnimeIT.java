package org.pwv.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.cli.Main;
import org.pwv.core.Outside;
import org.pwv.steps.framework.report.Resources;

/** Runs the shipped plugin in a real KNIME, which starts twice after installing it. */
class RealKnimeIT {
  private static final String LNDU = "01-lndu-loop";

  private static List<Sandbox.Outcome> atHome;
  private static List<Sandbox.Outcome> abroad;

  private static Path home() throws IOException, InterruptedException {
    Sandbox sandbox = Sandbox.get();
    if (atHome == null) {
      atHome =
          sandbox.run(
              sandbox.folderWithExamples("home"),
              List.of("-Xmx1g", "-Duser.language=en", "-Duser.country=US", "-Duser.timezone=UTC"),
              "SignaturesTest",
              "ExamplesTest",
              "NodesTest",
              "AnalysisTest",
              "CorrectionsTest",
              "BaseNodesTest",
              "LibrariesTest");
    }
    return sandbox.folder("home");
  }

  /** Another folder, a locale with a decimal comma and a dotless i, one thread and a small heap. */
  private static Path abroad() throws IOException, InterruptedException {
    Sandbox sandbox = Sandbox.get();
    if (abroad == null) {
      abroad =
          sandbox.run(
              sandbox.folderWithExamples("another folder"),
              List.of(
                  "-Xmx256m",
                  "-XX:ActiveProcessorCount=1",
                  "-Duser.language=tr",
                  "-Duser.country=TR",
                  "-Duser.timezone=Pacific/Chatham"),
              "ExamplesTest",
              "MemoryTest");
    }
    return sandbox.folder("another folder");
  }

  @Test
  void theDirectorInstallsTheJarThatWasBuilt() throws Exception {
    assertThat(Sandbox.get().knime.plugin("org.pwv.knime.nodes").orElseThrow())
        .hasSameBinaryContentAs(Built.PLUGIN);
  }

  @TestFactory
  Stream<DynamicTest> insideKnime() throws Exception {
    home();
    return Sandbox.report(atHome);
  }

  @TestFactory
  Stream<DynamicTest> insideKnimeElsewhere() throws Exception {
    abroad();
    return Sandbox.report(abroad);
  }

  @TestFactory
  Stream<DynamicTest> workflowsOfEarlierReleases() throws Exception {
    Path released = Outside.reference("../released");
    Sandbox sandbox = Sandbox.get();
    Path work = sandbox.folder("earlier");
    for (Path file : Folders.files(released)) {
      if (file.toString().endsWith(".knwf")) {
        Folders.unzip(file, work.resolve("released"));
      }
    }
    return Sandbox.report(sandbox.run(work, List.of("-Xmx1g"), "ReleasedTest"));
  }

  @Test
  void resultsAreIdenticalInAnotherFolderLocaleAndTimeZone() throws Exception {
    assertThat(abroad().resolve("environment.txt")).hasContent("tr_TR Pacific/Chatham");
    Path results = home().resolve("results");
    assertThat(Folders.list(results)).hasSameSizeAs(Built.archives());
    for (Path file : Folders.files(results)) {
      Path moved = abroad().resolve(home().relativize(file));
      assertThat(Files.mismatch(file, moved)).as("first difference in %s", moved).isEqualTo(-1);
    }
  }

  @Test
  void theSevenNodesGiveTheNumbersOfPwvAnalyze(@TempDir Path out) throws Exception {
    Path study = Built.EXAMPLES.resolve(LNDU).resolve("data");
    assertSameAsTheCommand(home().resolve("results").resolve(LNDU), study, out);
  }

  @Test
  void soTheyDoOnTheReferenceFiles(@TempDir Path out) throws Exception {
    Path files = Outside.reference("dicom");
    assertSameAsTheCommand(home().resolve("reference"), files, out);
  }

  private static void assertSameAsTheCommand(Path results, Path study, Path out) throws Exception {
    String classPath = System.getProperty("java.class.path");
    Process command =
        new ProcessBuilder(
                Knime.jdkTool("java"),
                "-cp",
                classPath,
                Main.class.getName(),
                "analyze",
                study.toString(),
                "--out",
                out.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(command.getInputStream().readAllBytes(), UTF_8);
    assertThat(command.waitFor()).as("1 is for no PWV: %s", printed).isIn(0, 1);

    for (String table : List.of("beats", "diameter", "velocity", "pairs", "loops", "pwv")) {
      Path inKnime =
          Folders.list(results).stream()
              .filter(file -> file.toString().endsWith(" " + table + ".tsv"))
              .findFirst()
              .orElseThrow();
      List<List<Object>> rows = cells(inKnime, CSVFormat.newFormat('\t'));
      assertThat(rows).as(table).hasSizeGreaterThan(1);
      assertThat(rows).as(table).isEqualTo(cells(out.resolve(table + ".csv"), CSVFormat.DEFAULT));
    }
  }

  @Test
  void aViewDrawsWhatKnimeServes(@TempDir Path folder) throws Exception {
    String answers = Files.readString(home().resolve("view.json"));
    Path host = folder.resolve("host.html");
    Files.writeString(
        host, Resources.text(RealKnimeIT.class, "host.html").replace("/*ANSWERS*/", answers));
    var command = new ArrayList<>(List.of(Outside.tool("chromium"), "--headless", "--disable-gpu"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-first-run",
            "--log-level=3",
            "--user-data-dir=" + folder.resolve("profile"),
            "--virtual-time-budget=10000",
            "--dump-dom",
            host.toUri().toString()));

    assertThat(Outside.run(command.toArray(String[]::new)))
        .containsPattern("<title>ready; lnDU Loop; 2 subjects; [1-9]\\d* charts</title>");
  }

  /** A table's cells, with numbers as numbers: the two fronts spell them differently. */
  private static List<List<Object>> cells(Path file, CSVFormat format) throws IOException {
    try (var records = format.parse(Files.newBufferedReader(file))) {
      return records.stream().map(CSVRecord::toList).map(RealKnimeIT::typed).toList();
    }
  }

  private static List<Object> typed(List<String> row) {
    return row.stream()
        .<Object>map(
            cell -> cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?") ? Double.valueOf(cell) : cell)
        .toList();
  }
}
