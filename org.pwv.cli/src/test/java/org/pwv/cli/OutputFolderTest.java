package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.steps.Sheet;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aRunThatDoesNotFinishLeavesTheLastResults() throws IOException {
    Path table = Files.writeString(folder.resolve("pwv.csv"), "last");
    try (var output = new OutputFolder(folder, List.of())) {
      Files.writeString(output.stage("pwv.csv"), "half");
      Files.writeString(output.stage("loops.csv"), "half");
      assertThat(table).hasContent("last");
      assertThat(folder.resolve("loops.csv")).doesNotExist();
    }
    assertThat(folder.toFile().list()).containsExactly("pwv.csv");
  }

  @Test
  void aFinishedRunReplacesItsOwnFilesAndNoOthers() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    for (String picture : List.of("old.png", "new.png")) {
      try (var output = new OutputFolder(folder, List.of())) {
        Files.writeString(output.stageFolder("beats_files").resolve(picture), "");
        output.commit();
      }
    }
    assertThat(folder.resolve("beats_files").toFile().list())
        .contains("new.png")
        .doesNotContain("old.png");
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void aTableReadsBackAsItWasWritten() throws IOException {
    Schema schema = Schema.of(Column.text("text"), Column.integer("whole"), Column.number("real"));
    String[] texts = {null, "a", "a", "ü,\"\n", "long".repeat(30_000)};
    try (var output = new OutputFolder(folder, List.of())) {
      var table = new CsvOutput(output, "t", schema);
      for (int i = 0; i < 200; i++) {
        table.add(new Row(new Object[] {texts[i % 5], i / 2, i % 7 == 0 ? null : i / 3.0}));
      }
      table.close();
      List<Row> rows = Sheet.copyOf(table.table()).rows();
      assertThat(rows).hasSize(200);
      for (int i = 0; i < rows.size(); i++) {
        assertThat(rows.get(i).cell(0)).isEqualTo(texts[i % 5]);
        assertThat(rows.get(i).cell(1)).isEqualTo(i / 2);
        assertThat(rows.get(i).cell(2)).isEqualTo(i % 7 == 0 ? null : i / 3.0);
      }
    }
  }
}
