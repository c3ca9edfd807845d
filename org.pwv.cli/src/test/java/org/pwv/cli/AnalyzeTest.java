package org.pwv.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.Outside;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.Tags;

/** The whole job from the shell. Expected PWVs are those that the studies were simulated with. */
class AnalyzeTest {
  private static final List<String> TABLES =
      List.of("beats.csv", "diameter.csv", "velocity.csv", "pairs.csv", "loops.csv", "pwv.csv");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path study;
  private static Call whole;

  @BeforeAll
  static void analyseTwoSubjects() throws IOException {
    study = shared.resolve("study");
    Studies.write(study.resolve("a"), "a", 4);
    Studies.write(study.resolve("b"), "b", 6);
    whole = Call.into(shared.resolve("out"), "analyze", study, "--threads=3").succeeded();
  }

  @Test
  void theDemoPrintsPwvBesideTheTruth() {
    Call demo = Call.into(folder, "demo").succeeded();
    assertThat(demo.out()).contains("truth", "4.50", "7.50");
    assertThat(demo.numbers("pwv", "pwv_m_per_s")[0]).isCloseTo(4.5, withinPercentage(6));
    assertThat(demo.numbers("pwv", "pwv_m_per_s")[1]).isCloseTo(7.5, withinPercentage(6));
  }

  @Test
  void theReferenceStudyIsWithinFivePercent() {
    Call call = Call.into(folder, "analyze", Outside.reference("study")).succeeded();
    assertThat(call.numbers("pwv", "pwv_m_per_s")[0]).isCloseTo(4.4, withinPercentage(5));
    assertThat(call.numbers("pwv", "pwv_m_per_s")[1]).isCloseTo(7.0, withinPercentage(5));
    assertThat(call.column("loops", "subject")).filteredOn("sim-a"::equals).hasSize(324);
  }

  @Test
  void theThreadCountChangesNoByte() {
    Call single = Call.into(folder, "analyze", study, "--threads=1").succeeded();
    for (String name : Stream.concat(TABLES.stream(), Stream.of("report.html")).toList()) {
      assertThat(single.file(name)).hasSameBinaryContentAs(whole.file(name));
    }
  }

  @Test
  void aCohortSplitBySubjectConcatenatesToTheSameTables() {
    Call first = Call.into(folder.resolve("a"), "analyze", study.resolve("a")).succeeded();
    Call second = Call.into(folder.resolve("b"), "analyze", study.resolve("b")).succeeded();
    for (String name : TABLES) {
      String rows = second.text(name);
      assertThat(first.text(name) + rows.substring(rows.indexOf('\n') + 1))
          .isEqualTo(whole.text(name));
    }
  }

  @Test
  void theNodesOneByOneGiveTheSameTables() {
    Call.into(folder, "dicom-reader", study).succeeded();
    List<List<String>> chain =
        List.of(
            List.of("ecg-beat-splitter", "recordings"),
            List.of("diameter-tracer", "recordings", "beats"),
            List.of("velocity-tracer", "recordings", "beats"),
            List.of("beat-group-matcher", "diameter", "velocity"),
            List.of("lndu-loop", "pairs", "diameter", "velocity"),
            List.of("trimmed-mean", "loops"));
    for (List<String> link : chain) {
      Stream<Path> inputs = link.stream().skip(1).map(table -> folder.resolve(table + ".csv"));
      Call.into(folder, Stream.concat(Stream.of(link.get(0)), inputs).toArray()).succeeded();
    }
    TABLES.forEach(
        name -> assertThat(folder.resolve(name)).hasSameBinaryContentAs(whole.file(name)));
  }

  @Test
  void aTracerTakesDicomDirectly() {
    Call call = Call.into(folder, "diameter-tracer", study).succeeded();
    assertThat(call.file("diameter.csv")).hasSameBinaryContentAs(whole.file("diameter.csv"));
  }

  @Test
  void aFlagReachesItsNode() {
    Call call =
        Call.into(
            folder, "analyze", study, "--profile-factor=0.5", "--beat-group-matcher.group-size=6");
    assertThat(call.succeeded().pwv()).isCloseTo(whole.pwv() / 2, withinPercentage(1e-6));
  }

  @Test
  void aLoneRecordingGivesItsTablesAndTheReasonForNoPwv() {
    Call call = Call.into(folder, "analyze", study.resolve("a/m-mode-1.dcm"));
    assertThat(call.status()).isOne();
    assertThat(call.column("diameter", "diameter_mm")).isNotEmpty().doesNotContain("");
    assertThat(call.pwv()).isNaN();
    assertThat(call.column("pwv", "status").get(0)).containsIgnoringCase("velocity");
    assertThat(call.file("report.html")).exists();
  }

  @Test
  void aBadFileCostsOnlyItselfAndResultsInsideTheStudyAreNotReadBack() throws IOException {
    Studies.write(folder.resolve("a"), "a", 4);
    byte[] loop = Files.readAllBytes(study.resolve("b/m-mode-1.dcm"));
    Files.write(folder.resolve("cut.dcm"), Arrays.copyOf(loop, 400));
    for (int run = 0; run < 2; run++) {
      Call call = Call.into(folder.resolve("results"), "analyze", folder).succeeded();
      assertThat(call.column("problems", "source")).singleElement().asString().endsWith("cut.dcm");
      assertThat(call.pwv()).isEqualTo(whole.pwv());
    }
  }

  @Test
  void textFromAFileStaysTextAndNoNameLeavesIt() throws IOException {
    Path input = folder.resolve("in");
    List<String> ids = List.of("../x", "=1+1", "</script><script>");
    for (int i = 0; i < ids.size(); i++) {
      DicomWriter file =
          Studies.scanner().mMode(Artery.withPwv(5), i).dicom().identify(ids.get(i), "1" + i, 1, 1);
      file.header()
          .text(Tags.PATIENT_NAME, "PN", "Privatename^Test")
          .text(0x00100030, "DA", "19470823");
      file.write(input.resolve(i + ".dcm"));
    }
    Path out = folder.resolve("out");
    Call call = Call.into(out, "analyze", input);
    assertThat(call.column("pwv", "subject"))
        .containsExactlyInAnyOrder("../x", "'=1+1", "</script><script>");
    assertThat(call.text("report.html")).doesNotContain("</script><script>");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
    assertThat(call.out() + call.err()).doesNotContain("Privatename", "19470823");
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file.getFileName().toString()).matches("[\\w.-]+");
        assertThat(Files.readString(file, ISO_8859_1).contains("Privatename"))
            .as("%s", file)
            .isFalse();
      }
    }
    Call again =
        Call.into(folder.resolve("again"), "ecg-beat-splitter", call.file("recordings.csv"));
    assertThat(again.succeeded().file("beats.csv")).hasSameBinaryContentAs(call.file("beats.csv"));
  }
}
