package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;

/** The bytes and their values were worked out from the two formats' specifications. */
class EdfAndWfdbTest {
  private static final double NAN = Double.NaN;

  @TempDir Path folder;

  private WaveformTrial edf(byte[] bytes) throws Exception {
    return WaveformTrial.of(Files.write(folder.resolve("any.rec"), bytes));
  }

  private Path record(String name, String header, String hex) throws IOException {
    Files.write(folder.resolve(name + ".dat"), HexFormat.of().parseHex(hex));
    return Files.writeString(folder.resolve(name + ".hea"), header);
  }

  @Test
  void aSlowerSignalKeepsItsOwnSamples() throws Exception {
    WaveformTrial read = edf(RecorderFiles.edf(2, List.of(), "ECG|uV|4", "ABP|mmHg|2"));
    assertThat(read.names()).containsExactly("time_s", "ECG (uV)", "ABP (mmHg)");
    assertThat(read.column(0)).containsExactly(0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75);
    assertThat(read.column(1)).containsExactly(10, 10.5, 11, 11.5, 12, 12.5, 13, 13.5);
    assertThat(read.column(2)).containsExactly(60, NAN, 60.5, NAN, 61, NAN, 61.5, NAN);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aRateThatDoesNotDivideIsInterpolatedWithAWarning() throws Exception {
    WaveformTrial read = edf(RecorderFiles.edf(1, List.of(), "ECG|uV|5", "ABP|mmHg|4"));
    assertThat(read.column(2)).startsWith(new double[] {60, 60.4, 60.8, 61.2}, within(1e-9));
    assertThat(read.warnings().toString()).contains("ABP", "interpolated");
  }

  @Test
  void discontinuousRecordsKeepTheirTimesAndNoNameGetsThrough() throws Exception {
    WaveformTrial read =
        edf(RecorderFiles.edf(3, List.of("0", "1", "7.5"), "ABP|mmHg|2", "Surname||2"));
    assertThat(read.names()).containsExactly("time_s", "ABP (mmHg)");
    assertThat(read.column(0)).containsExactly(0, 0.5, 1, 1.5, 7.5, 8);
    assertThat(read.column(1)).containsExactly(10, 10.5, 11, 11.5, 12, 12.5);
    assertThat(read.everything()).doesNotContain("Harry", "1951");
  }

  @Test
  void anEdfFileThatIsCutShortGivesItsWholeRecords() throws Exception {
    byte[] bytes = RecorderFiles.edf(3, List.of(), "ABP|mmHg|2");
    WaveformTrial read = edf(Arrays.copyOf(bytes, bytes.length - 1));
    assertThat(read.column(1)).hasSize(4);
    assertThat(read.warnings().toString()).contains("2 of its 3 records");
    assertThatThrownBy(() -> edf(Arrays.copyOf(bytes, 300))).hasMessageContaining("truncated");
  }

  /** Each holds 5, -3 and the format's mark of an invalid sample. */
  @ParameterizedTest
  @CsvSource({
    "16,0500fdff0080", "61,0005fffd8000", "160,0580fd7f0000", "80,857d00", "24,050000fdffff000080",
    "32,05000000fdffffff00000080", "212,05f0fd0008", "310,0a00fa87", "311,05f40f20",
        "16+2,ffff0500fdff0080"
  })
  void wfdbFormatsGoThroughGainAndBaseline(String format, String hex) throws Exception {
    String header =
        "r 1 100 3\nr.dat " + format + " 2(-195)/mmHg 12 0 0 0 0 ABP\n# " + RecorderFiles.PERSON;
    WaveformTrial read = WaveformTrial.of(record("r", header, hex));
    assertThat(read.column(0)).containsExactly(0, 0.01, 0.02);
    assertThat(read.column(1)).containsExactly(100, 96, NAN);
    assertThat(read.everything()).doesNotContain("Harry", "1951");
  }

  @Test
  void differencesSkewAndSeveralSamplesAFrame() throws Exception {
    record(
        "r",
        "r 2 10\nr.dat 8x2 1 8 0 50 0 0 II\nr.dat 8:1 1/mmHg 8 10 90 0 0 ABP\n",
        "000100ff0205010101");
    WaveformTrial read = WaveformTrial.of(folder.resolve("r.dat"));
    assertThat(read.names()).containsExactly("time_s", "II (mV)", "ABP (mmHg)");
    assertThat(read.column(1)).containsExactly(50, 51, 50, 52, 53, 54);
    assertThat(read.column(2)).containsExactly(85, NAN, 86, NAN, NAN, NAN);
  }

  @Test
  void segmentsAreOneRecordWithItsGaps() throws Exception {
    record("a", "a 1 100 2\na.dat 80 1/mmHg 8 0 0 0 0 ABP\n", "d0d1");
    record("b", "b 2 100 1\nb.dat 80 10 8 0 0 0 0 II\nb.dat 80 0.5/mmHg 8 0 0 0 0 ABP\n", "85b0");
    Files.writeString(folder.resolve("layout.hea"), "layout 1 100 0\n~ 0 1/mmHg 8 0 0 0 0 ABP\n");
    Files.writeString(folder.resolve("m.hea"), "m/4 2 100 6\nlayout 0\na 2\n~ 3\nb 1\n");
    Trial trial = Trial.of(new WaveformReader()).set("files", folder).run();
    Sheet signals = trial.output("signals");
    assertThat(signals.texts("subject")).containsOnly("m");
    assertThat(signals.numbers("time_s")).containsExactly(0, 0.01, 0.05);
    assertThat(signals.numbers("pressure_mmhg")).containsExactly(80, 81, 96);
    assertThat(signals.numbers("ecg_mv")).containsExactly(NAN, NAN, 0.5);
    assertThat(trial.output("problems").rows()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "r 1 100 9|r.dat 16,truncated", "r 1 100 1|gone.dat 16,missing",
        "r 1 100 1|../r.dat 16,not beside it",
    "r 1 100 1|r.dat 516,xform", "r 9999 100,limit", "r/1 1 100|r 5,segments itself",
    "r/2 1 100|~ 5,lacks lines", "Haagse Harry,cannot be understood"
  })
  void aFaultyRecordIsRefusedWithoutQuotingIt(String header, String reason) {
    assertThatThrownBy(() -> WaveformTrial.of(record("r", header.replace('|', '\n'), "0000")))
        .isInstanceOf(UnmeasurableException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("Harry");
  }
}
