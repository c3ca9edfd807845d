package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/publish.md on its own sheet. */
class WalkThroughTest {
  @TempDir Path folder;

  @Test
  void sixCommandsLeadFromScansToTheComparison() throws IOException {
    Path scans = folder.resolve("scans");
    Call.into(
            folder.resolve("truth"),
            "cohort-simulator",
            "--subjects=3",
            "--operators=2",
            "--runs=1",
            "--duration-s=6",
            "--format=dicom",
            "--folder=" + scans)
        .succeeded();
    Files.move(scans.resolve("sim-002/operator-2-replicate-1"), folder.resolve("never-made"));
    Files.delete(scans.resolve("sim-003/operator-1-replicate-1/doppler-1.dcm"));
    Files.delete(scans.resolve("sim-003/operator-2-replicate-1/doppler-1.dcm"));
    Files.write(folder.resolve("study.csv"), block("csv"));

    assertThat(block("sh")).hasSizeLessThanOrEqualTo(6);
    block("sh").forEach(this::run);

    var paper = new Call(0, "", "", folder.resolve("paper"));
    assertThat(paper.column("comparison", "method")).startsWith("lndu", "tdi").endsWith("robust");
    assertThat(paper.column("comparison", "n")).startsWith("2", "3");
    assertThat(paper.column("comparison", "n_failed")).startsWith("2", "0");
    assertThat(paper.column("comparison", "n_missing")).containsOnly("1");
    assertThat(paper.column("quality", "subject")).startsWith("sim-003");
    assertThat(paper.text("quality.csv")).contains("1 of the usual 2 examinations");
    assertThat(paper.column("groups", "grouping")).contains("sex", "age group");
    assertThat(paper.text("methods.csv")).contains("examined by 2 operators", "Persson M");
    assertThat(paper.column("provenance", "source"))
        .contains("lndu/pwv.csv", "study.csv", "lndu/diameter-tracer")
        .anyMatch(source -> source.endsWith("tissue-doppler.dcm"));
    assertThat(paper.file("forest.svg")).content().contains("Difference from robust");
    assertThat(paper.file("by-age.png")).isNotEmptyFile();
    assertThat(paper.file("beta.svg")).doesNotExist();
  }

  @Test
  void theStatisticsTakeAnyNumberOfTables() throws IOException {
    var tables = new ArrayList<Object>();
    for (int i = 1; i <= 7; i++) {
      String rows = "a,m%d,5.%d\na,m%d,5\nb,m%d,8\nb,m%d,7\n".replace("%d", "" + i);
      tables.add(
          Files.writeString(folder.resolve(i + ".csv"), "subject,method,pwv_m_per_s\n" + rows));
    }
    Map.of("method-agreement", 21, "repeatability", 7, "study-report", 7)
        .forEach(
            (command, rows) -> {
              Object[] arguments = Stream.concat(Stream.of(command), tables.stream()).toArray();
              Call call = Call.into(folder.resolve(command), arguments).succeeded();
              assertThat(call.out().lines()).as(command).hasSize(1 + rows);
            });
  }

  /** Every argument but the command and the flags is a path in the study's folder. */
  private void run(String line) {
    List<String> words = List.of(line.replace("--study=", "--study ").split(" ", -1));
    Stream<Object> arguments =
        words.stream().skip(2).map(word -> word.startsWith("--") ? word : folder.resolve(word));
    Call.of(Stream.concat(Stream.of(words.get(1)), arguments).toArray()).succeeded();
  }

  private static List<String> block(String language) throws IOException {
    return Files.readAllLines(Path.of("../docs/publish.md")).stream()
        .dropWhile(line -> !line.equals("```" + language))
        .skip(1)
        .takeWhile(line -> !line.equals("```"))
        .toList();
  }
}
