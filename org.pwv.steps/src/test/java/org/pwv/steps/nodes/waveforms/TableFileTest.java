package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.Sheet;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Table;

/** Each expected value is the one typed into the file. */
class TableFileTest {
  private static final String CLEAN =
      "subject,time_s,pressure_mmhg\nZoë,0,80.5\nZoë,0.01,81.25\nZoë,0.02,1200\n";

  @TempDir Path folder;

  private WaveformTrial read(String text, String... settings) throws Exception {
    return read(text.getBytes(StandardCharsets.UTF_8), settings);
  }

  private WaveformTrial read(byte[] bytes, String... settings) throws Exception {
    return WaveformTrial.of(Files.write(folder.resolve("table.csv"), bytes), settings);
  }

  private void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(UnmeasurableException.class)
        .hasMessageContainingAll(words);
  }

  private static void assertClean(WaveformTrial reading) {
    assertThat(reading.sheet().texts("subject")).containsExactly("Zoë", "Zoë", "Zoë");
    assertThat(reading.column(1)).containsExactly(0, 0.01, 0.02);
    assertThat(reading.column(2)).containsExactly(80.5, 81.25, 1200);
  }

  static Stream<String> ordinaryForms() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        "# " + CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n") + ",,,\n",
        CLEAN.replace("\n", "\n \n\n"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        semicolons,
        semicolons.replace('.', ','),
        semicolons.replace('.', ',').replace("1200", "1.200"),
        semicolons.replace('.', ',').replace("1200", "1\u202f200,0"),
        CLEAN.replace("1200", "\"1,200.0\""),
        CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
        CLEAN.replace("1200", "1.2E+03"),
        CLEAN.replace("1200", "１２００ mmHg"),
        "sep=;\n" + semicolons,
        "Pressure study, visit 2\n\nSubject,12\nTime,10:30\nAge,54\n" + CLEAN,
        ",Catheter,\n" + CLEAN,
        CLEAN
            .replace("time_s,pressure_mmhg", "Elapsed time (s),Blood pressure P (mmHg)")
            .replace(",", ", "),
        semicolons.replace('.', ',').replace("time_s;pressure_mmhg", "Time, s;Pressure, mmHg"),
        CLEAN.replace(',', ' ').replace('.', ','),
        "```csv\n" + CLEAN + "```\n",
        CLEAN.replace("Zoë,0.02", "subject,time_s,pressure_mmhg\n# second part\nZoë,0.02"),
        CLEAN.replace("time_s,pressure_mmhg", "Time,Pressure\n,[s],mmHg"),
        CLEAN.replace("mmhg\n", "mmhg\n-,s,mmHg\n"));
  }

  @ParameterizedTest
  @MethodSource("ordinaryForms")
  void ordinaryFormsReadAsTheCleanFileDoes(String text) throws Exception {
    WaveformTrial reading = read(text);
    assertClean(reading);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void byteOrderMarksAreFollowed(String encoding) throws Exception {
    assertClean(read(("\ufeff" + CLEAN).getBytes(encoding)));
  }

  @Test
  void otherEncodingsAreFoundOrStated() throws Exception {
    assertClean(read(CLEAN.getBytes(StandardCharsets.UTF_16LE)));
    WaveformTrial western = read(CLEAN.getBytes("windows-1252"));
    assertClean(western);
    assertThat(western.warnings()).singleElement().asString().contains("line 2", "--encoding");

    byte[] cyrillic = CLEAN.replace("Zoë", "Зоя").getBytes("windows-1251");
    assertThat(read(cyrillic, "encoding", "windows-1251").sheet().texts("subject"))
        .containsOnly("Зоя");
    assertThatThrownBy(() -> read(cyrillic, "encoding", "UTF-8"))
        .hasMessageContainingAll("line 2", "--encoding");
    assertThatThrownBy(() -> read(cyrillic, "encoding", "runes"))
        .isInstanceOf(SetupException.class);
  }

  @Test
  void ourOwnTablesComeBackExactly() throws Exception {
    Sheet sheet =
        read("""
            subject,recording,operator,beat,pwv_m_per_s,ci_low_m_per_s,code,status,version,settings
            007,1,NA,1,0.30000000000000004,,012,"ok: a, ""b""\nc",1.0,trim=0.2; a=1; b=2
            '=1+1,1e3,''-x,2,4.9E-324,,13,'a,1.0,trim=0.2; a=1; b=2
            -5, 2 ," x",3,-0.0,,14,'\tb,1.0,trim=0.2; a=1; b=2
            """)
            .sheet();
    assertThat(sheet.texts("subject")).containsExactly("007", "=1+1", "-5");
    assertThat(sheet.texts("recording")).containsExactly("1", "1e3", "2");
    assertThat(sheet.texts("operator")).containsExactly("NA", "'-x", " x");
    assertThat(sheet.texts("code")).containsExactly("012", "13", "14");
    assertThat(sheet.texts("status")).containsExactly("ok: a, \"b\"\nc", "'a", "\tb");
    assertThat(sheet.texts("version")).containsOnly("1.0");
    assertThat(sheet.numbers("pwv_m_per_s")).containsExactly(0.1 + 0.2, Double.MIN_VALUE, -0.0);
    assertThat(sheet.schema().columns()).contains(Columns.BEAT, Column.number("ci_low_m_per_s"));
  }

  /**
   * A column of other text makes every pass parse the file, which otherwise only the first does.
   */
  @ParameterizedTest
  @ValueSource(strings = {"subject", "site"})
  void anyDoubleComesBackOnEveryPass(String textColumn) throws Exception {
    double[] values =
        new Random(1)
            .longs(20_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    Path file =
        Files.writeString(
            folder.resolve("d.csv"),
            Arrays.stream(values)
                .mapToObj(v -> "a," + v + "\n")
                .collect(Collectors.joining("", textColumn + ",value\n", "")));
    Table table = TableFile.open(file, Settings.DEFAULTS, warning -> {});
    assertThat(Sheet.copyOf(table).numbers("value")).isEqualTo(values);
    assertThat(Sheet.copyOf(table).numbers("value")).isEqualTo(values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NA", "n/a", "NaN", "-Inf", "#DIV/0!", "#N/A", "-", ".", "null", "-999"})
  void missingValuesAreMissing(String cell) throws Exception {
    WaveformTrial reading = read(CLEAN.replace("81.25", cell), "missing-value", "-999");
    assertThat(reading.column(2)).containsExactly(80.5, Double.NaN, 1200);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"about 81", "10.8 kPa", "81.2.5", "<81", "81d", "0x51"})
  void aCellThatIsNoNumberIsNamedAndNeverGuessed(String cell) throws Exception {
    WaveformTrial reading = read(CLEAN.replace("81.25", cell));
    assertThat(reading.column(2)).containsExactly(80.5, Double.NaN, 1200);
    assertThat(reading.warnings()).singleElement().asString().contains("line 3", "pressure_mmhg");
  }

  @Test
  void negativesAreReadAsSpreadsheetsFormatThem() throws Exception {
    assertThat(read("n,flow\n1,(1.5)\n2,2.5-\n3,−3.5\n").column(1))
        .containsExactly(-1.5, -2.5, -3.5);
  }

  @Test
  void aSubjectIsNeverSplitInSilence() throws Exception {
    assertThat(read("subject,n\na b,1\na\u00a0b,2\n").sheet().texts("subject")).containsOnly("a b");
    assertThat(read("subject,n\nS1,1\nS2,1\ns1,2\n").warnings())
        .singleElement()
        .asString()
        .contains("lines 2 and 4");
    assertThat(read("subject,n\na,1\n,2\n").warnings())
        .singleElement()
        .asString()
        .contains("line 3", "every row");
  }

  @Test
  void ambiguousNumbersNeedTheDecimalMark() throws Exception {
    String text = "time_ms;diameter_um\n1;7,125\n2;7,250\n";
    assertRefused(text, "\"7,125\"", "line 2", "--decimal-mark");
    assertThat(read(text, "decimal-mark", "comma").column(1)).containsExactly(7.125, 7.25);
    assertThat(read(text, "decimal-mark", "point").column(1)).containsExactly(7125, 7250);
    assertThat(read(text.replace("1;", "0,5;")).column(1)).containsExactly(7.125, 7.25);
    assertRefused("time_s;d\n0,5;7.125\n0,6;7.250\n", "\"7.125\"", "--decimal-mark");
    assertRefused("time_s;d\n0,5;1\n0.6;2\n", "line 2", "line 3", "one mark");
    assertThatThrownBy(() -> read(CLEAN, "decimal-mark", "comma"))
        .hasMessageContainingAll("\"0.01\"", "--decimal-mark");
  }

  @Test
  void oneColumnOfDecimalCommasIsNotTwoColumns() throws Exception {
    assertThat(read("Pressure (kPa)\n10,5\n11,25\n").column(0)).containsExactly(10.5, 11.25);
  }

  @Test
  void brokenStructureIsRefusedWithItsLine() {
    assertRefused("time_s,pressure_mmhg\n0,80\n0,01,80,5\n", "line 3", "--delimiter");
    assertRefused(CLEAN.replace("Zoë,0,", "\"Zoë,0,"), "line 2", "quotation mark");
    assertRefused("time_s,p_kpa\nms,kPa\n0,1\n", "line 2", "\"ms\"");
    assertRefused(" \n\n", "empty");
    assertRefused("\0\1\2\3DICM\0\0\0\2\0\1\1", "neither text nor");
    assertThatThrownBy(() -> WaveformTrial.of(folder.resolve("absent.csv")))
        .hasMessageContaining("no such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"30", "30,80.5", "30,80.5,", "30,80.5,2", "30,80.5,27.", "30,80.5,\"27.5"})
  void aLastRowCutShortIsLeftOut(String lastRow) throws Exception {
    String rows =
        IntStream.range(0, 30).mapToObj(i -> i + ",80.5,27.55\n").collect(Collectors.joining());
    WaveformTrial reading = read("time_ms,pressure_mmhg,diameter_mm\n" + rows + lastRow);
    assertThat(reading.column(2)).hasSize(30).containsOnly(27.55);
    assertThat(reading.warnings()).singleElement().asString().contains("line 32", "cut short");
  }

  @Test
  void aRareShortRowIsLeftOutButAHabitOfThemIsKept() throws Exception {
    String full = "time_ms,pressure_mmhg,diameter_mm\n" + "1,80,27\n".repeat(30);
    assertThat(read(full + "2,27\n3,80,27\n").column(1)).hasSize(31).containsOnly(80);
    assertThat(read(full + "2,81\n".repeat(30)).column(1)).hasSize(60);
  }

  @Test
  void totalsUnderTheTableAreNotASubject() throws Exception {
    WaveformTrial reading = read(CLEAN + "Mean,0.01,453.9\nSD,0.01,646\n");
    assertClean(reading);
    assertThat(reading.warnings()).singleElement().asString().contains("line 5", "totals");
  }

  @Test
  void unitsComeFromARowTheCellsOrTheSetting() throws Exception {
    assertThat(read("Time,Pressure\nms,[kPa]\n1,11\n").names())
        .containsExactly("Time (ms)", "Pressure (kPa)");
    assertThat(read("Time,P\n4 ms,11\n", "units", "pressure=kPa").names())
        .containsExactly("Time (ms)", "P (kPa)");
    assertThat(read("Time,P\n00:59:59.5,11\n01:00:00,12\n").column(0))
        .containsExactly(3599.5, 3600);
    assertThat(read("t_s,v_mm_per_s_at_1_mm,q_ml_per_s\ns,mm,s\n0,1,2\n").names())
        .containsExactly("t_s", "v_mm_per_s_at_1_mm", "q_ml_per_s");
    WaveformTrial conflict = read(CLEAN, "units", "time=ms");
    assertClean(conflict);
    assertThat(conflict.warnings()).singleElement().asString().contains("time_s", "own unit");
    assertThatThrownBy(() -> read(CLEAN, "units", "time=moons")).isInstanceOf(SetupException.class);
  }

  @Test
  void aSamplingRateStandsInForTime() throws Exception {
    assertThat(read("subject,p\na,1\nb,2\na,3\n", "sampling-rate", "250").sheet().numbers("time_s"))
        .containsExactly(0, 0, 0.004);
    assertThat(read("frame,p\n3,1\n1,2\n", "sampling-rate", "10").sheet().numbers("time_s"))
        .containsExactly(0.3, 0.1);
    assertThat(read("Sampling rate: 0.5 kHz\np,d\n1,2\n3,4\n").sheet().numbers("time_s"))
        .containsExactly(0, 0.002);
    assertThat(read("p,sampling_rate_hz\n1,200\n3,200\n").sheet().numbers("time_s"))
        .containsExactly(0, 0.005);
    assertThat(read("p\n1\n\n3\n", "sampling-rate", "10").warnings())
        .singleElement()
        .asString()
        .contains("line 3");
    assertThat(read(CLEAN, "sampling-rate", "10").warnings())
        .singleElement()
        .asString()
        .contains("not used");
  }

  @Test
  void unknownOrAbsentHeadersAreFoundOrStated() throws Exception {
    assertThat(read("Export\nA;B\n1,5;2\n2,5;3\n").names()).containsExactly("A", "B");
    assertThat(read("1.5,2\n2.5,3\n").sheet().numbers("column_1")).containsExactly(1.5, 2.5);
    assertThat(read("x\n10,20\n1,2\n", "header-line", "2", "delimiter", "comma").names())
        .containsExactly("10", "20");
    assertThat(read("t,p,p\n1,2,3\n").names()).containsExactly("t", "p", "2: p");
  }

  @Test
  void namesAndBirthDatesReachNoTableOrMessage() throws Exception {
    String text =
        "Patient: Aaa Bbb\nID,Patient Name,DOB,Date of birth,time_s,file name\n1,Aaa Bbb,1950-01-02,2.1.1950,0,f\n2,Ccc Ddd,1950-03-04,4.3.1950,1,f\n2,Ccc Ddd,,,Ccc Ddd,f\n";
    WaveformTrial reading = read(text);
    assertThat(reading.names()).containsExactly("ID", "time_s", "file name");
    assertThat(reading.everything()).doesNotContain("Aaa", "Ccc", "1950");
    assertRefused(text.replace("ID,", "n,"), "add a column \"subject\"");
    assertThatThrownBy(() -> read("Patient,time_s\nAaa^Bbb,0\n"))
        .hasMessageContaining("line 2")
        .hasMessageNotContaining("Aaa");
  }

  @Test
  void labChartBlocksAreRecordingsAndCommentsAreLeftOut() throws Exception {
    String block =
        "Interval=\t2 ms\nChannelTitle=\tBP\tECG\nRange=\t10.000 V\t2.000 mV\nUnitName=\tmmHg\t*\n0\t80,5\t0,1\t#* Aaa Bbb\n0,002\t81\t0,2\n";
    WaveformTrial reading = read(block + "\n" + block.replaceAll("(?m)^0[^\t]*\t", ""));
    assertThat(reading.names()).containsExactly("recording", "time_s", "BP (mmHg)", "ECG (mV)");
    assertThat(reading.sheet().texts("recording"))
        .containsExactly("block 1", "block 1", "block 2", "block 2");
    assertThat(reading.column(1)).containsExactly(0, 0.002, 0, 0.002);
    assertThat(reading.column(2)).containsExactly(80.5, 81, 80.5, 81);
    assertThat(reading.everything()).doesNotContain("Aaa");
    assertRefused(block + block.replace("mmHg", "kPa"), "line 11", "other channels or units");
  }

  @Test
  void realExportsAreRead() throws Exception {
    WaveformTrial labChart =
        WaveformTrial.of(Outside.reference("exports/labchart_text_export.txt"));
    assertThat(labChart.sheet().numbers("time_s")).hasSize(391).startsWith(0.5, 0.51).endsWith(4.4);
    assertThat(labChart.sheet().numbers("Pressure (cmH2O)"))
        .startsWith(24.43683)
        .endsWith(10.63752);
    assertThat(labChart.warnings()).isEmpty();
    Sheet flow =
        WaveformTrial.of(Outside.reference("exports/pcmcalculator_flow.csv"), "sampling-rate", "25")
            .sheet();
    assertThat(flow.numbers("Flow")).hasSize(28).startsWith(131.14268493652344);
    assertThat(flow.numbers("time_s")).endsWith(1.08);
  }

  @Test
  void limitsAreNamed() {
    assertRefused("a,b\n1," + "2".repeat(1_000_001), "characters in line 2", "1,000,000");
    assertRefused("a,".repeat(5000) + "\n" + "1,".repeat(5000), "columns in line 1", "4,096");
    assertRefused("a,b\n" + "1,2\n".repeat(300) + "\"" + "1,2\n".repeat(300_000), "line 302");
  }
}
