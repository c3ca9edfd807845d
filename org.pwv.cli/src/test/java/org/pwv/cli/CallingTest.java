package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pwv.steps.Steps;

/** Help, wrong calls and exit statuses. */
class CallingTest {
  @TempDir Path folder;
  private Path table;
  private Path out;

  @BeforeEach
  void writeTable() throws IOException {
    table =
        Files.writeString(
            folder.resolve("values.csv"), "subject,pwv_m_per_s\n007,4\n007,5\n007,9\n");
    out = folder.resolve("out");
  }

  static Stream<String> commands() {
    return Stream.concat(
        Stream.of("demo", "analyze"), Steps.ALL.stream().map(s -> s.description().command()));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasCleanHelp(String command) {
    assertThat(Call.of("--help").succeeded().out()).contains(command);
    assertThat(Call.of(command, "--help").succeeded().out())
        .contains("--out=DIR")
        .doesNotContain("%%", "${");
  }

  @Test
  void aResultIsPrintedAndWrittenWithItsSettings() {
    Call call = Call.into(out, "trimmed-mean", table, "--trim-percent=0").succeeded();
    assertThat(call.pwv()).isEqualTo(6);
    assertThat(call.column("pwv", "subject")).containsExactly("007");
    assertThat(call.out()).contains("6.000");
    assertThat(call.column("provenance", "settings")).containsExactly("trim-percent=0", "");
  }

  @Test
  void aWrongCallExitsWithTwoAndSaysWhatToChange() {
    assertWrong(Call.of(), "Usage");
    assertWrong(Call.of("analyse", table), "analyze");
    assertWrong(Call.of("trimmed-mean", table), "--out");
    assertWrong(Call.into(out, "trimmed-mean", folder.resolve("absent.csv")), "absent.csv");
    assertWrong(Call.into(out, "trimmed-mean", table, "--trim-percent=70"), "--trim-percent");
    assertWrong(Call.into(out, "visco-bh-pwv", table), "--time-column");
    assertWrong(Call.into(out, "lndu-loop", table), "An input is missing");
    assertWrong(Call.into(table, "trimmed-mean", table), "is a file");
    assertThat(out.resolve("pwv.csv")).doesNotExist();
  }

  @Test
  void noResultExitsWithOneAndKeepsTheRow() throws IOException {
    Files.writeString(table, "subject,pwv_m_per_s\na,\n");
    Call call = Call.into(out, "trimmed-mean", table);
    assertThat(call.status()).isOne();
    assertThat(call.column("pwv", "pwv_m_per_s")).containsExactly("");
  }

  @Test
  void anUnreadableTableIsAProblem() throws IOException {
    Call call = Call.into(out, "trimmed-mean", Files.writeString(table, ""));
    assertThat(call.status()).isOne();
    assertThat(call.column("problems", "source")).containsExactly("values.csv");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path input = Files.move(table, folder.resolve("pwv.csv"));
    String before = Files.readString(input);
    assertWrong(Call.into(folder, "trimmed-mean", input), "would replace the input");
    assertThat(input).hasContent(before);
  }

  @Test
  void theNodeReferenceIsCurrent() throws IOException {
    Path docs = Files.isDirectory(Path.of("docs")) ? Path.of("docs") : Path.of("..", "docs");
    assertThat(Files.readString(docs.resolve("nodes.md")))
        .as("./pwv reference > docs/nodes.md")
        .isEqualTo(Call.of("reference").succeeded().out());
  }

  private static void assertWrong(Call call, String advice) {
    assertThat(call.status()).as(call.err()).isEqualTo(2);
    assertThat(call.err()).contains(advice).doesNotContain("\tat ");
  }
}
