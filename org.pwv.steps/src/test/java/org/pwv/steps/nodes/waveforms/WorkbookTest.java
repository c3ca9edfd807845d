package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.UnmeasurableException;

class WorkbookTest {
  private static final String TABLE = Xlsx.row("time_s", "pressure_mmhg") + Xlsx.row(0, 80.125);

  @TempDir Path folder;

  private WaveformTrial read(Map<String, String> parts, String... settings) throws Exception {
    return WaveformTrial.of(Files.write(folder.resolve("book.xlsx"), Xlsx.zip(parts)), settings);
  }

  private void assertRefused(Map<String, String> parts, String words) {
    assertThatThrownBy(() -> read(parts))
        .isInstanceOf(UnmeasurableException.class)
        .hasMessageContaining(words);
  }

  @Test
  void readsSharedTextFormulasErrorsAndAnOffsetTable() throws Exception {
    WaveformTrial reading =
        read(
            Xlsx.parts(
                """
            <row r='1'><c r='A1' t='inlineStr'><is><t>A title</t></is></c></row>
            <row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c></row>
            <row r='4'><c r='B4'><v>1.125</v></c><c r='C4'><f>40*2</f><v>80</v></c></row>
            <row r='5'><c r='B5' t='str'><v>2,5</v></c><c r='C5' t='e'><v>#N/A</v></c></row>
            <row r='6'><c r='B6'><v>3</v></c><c r='XFD6' s='1'/></row>"""));
    assertThat(reading.names()).containsExactly("Time (ms)", "P");
    assertThat(reading.column(0)).containsExactly(1.125, 2.5, 3);
    assertThat(reading.column(1)).containsExactly(80, Double.NaN, Double.NaN);
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void findsTheOneSheetWithATableOrAsksWhich() throws Exception {
    assertThat(read(Xlsx.parts(Xlsx.row("Notes") + Xlsx.row("none"), TABLE)).column(1))
        .containsExactly(80.125);
    Map<String, String> two = Xlsx.parts(TABLE, TABLE.replace("80.125", "90"));
    assertRefused(two, "sheets 1 and 2");
    assertThat(read(two, "sheet", "2").column(1)).containsExactly(90);
    assertThat(read(two, "sheet", "tab 2").column(1)).containsExactly(90);
    assertThatThrownBy(() -> read(two, "sheet", "3")).hasMessageContaining("--sheet");
  }

  @Test
  void entitiesAreNeverExpanded() throws Exception {
    Path other = Files.writeString(folder.resolve("other.txt"), "123");
    Map<String, String> parts = Xlsx.parts(TABLE.replace("80.125", "&e;"));
    parts.compute(
        "xl/worksheets/sheet1.xml",
        (name, xml) -> "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + xml);
    assertRefused(parts, "damaged");
  }

  @Test
  void limitsAndDamageAreNamed() throws Exception {
    assertRefused(Xlsx.parts(TABLE + " ".repeat(12 << 20)), "unpacks to");
    assertRefused(Xlsx.parts(TABLE + "<a>".repeat(100) + "</a>".repeat(100)), "nesting");
    assertRefused(Xlsx.parts(TABLE + "<row><c r='XFD9'><v>1</v></c></row>"), "columns in line");
    assertRefused(Xlsx.parts(TABLE + Xlsx.row("x".repeat(1_100_000))), "characters in a cell");
    assertRefused(Xlsx.parts(TABLE + "<row><c t='s'><v>7</v></c></row>"), "damaged");
    Map<String, String> wordy = Xlsx.parts(TABLE);
    wordy.put(
        "xl/sharedStrings.xml",
        IntStream.range(0, 900_000)
            .mapToObj(i -> "<si><t>" + i + "</t></si>")
            .collect(Collectors.joining("", "<sst>", "</sst>")));
    assertRefused(wordy, "bytes of text");
    assertRefused(Map.of("a.csv", "1"), "not a whole xlsx");
    Path cut =
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Xlsx.zip(Xlsx.parts(TABLE)), 300));
    assertThatThrownBy(() -> WaveformTrial.of(cut)).hasMessageContaining("cut short");
    Path old = Files.write(folder.resolve("old.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertThatThrownBy(() -> WaveformTrial.of(old)).hasMessageContaining("save it as xlsx");
  }
}
