package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;

/**
 * The answers are those of the reference data's README. The flow curves change shape, so their
 * answer is the robust method's.
 */
class LabFilesTest {
  @TempDir Path folder;

  private Call call(Object... arguments) {
    return Call.into(folder.resolve("out"), arguments);
  }

  private static Path table(String name) {
    return Outside.reference("faults/tables/" + name);
  }

  private static double[] speeds(Call call, String method) {
    List<String> methods = call.column("pwv", "method");
    double[] all = call.numbers("pwv", "pwv_m_per_s");
    return IntStream.range(0, all.length)
        .filter(i -> methods.get(i).equals(method))
        .mapToDouble(i -> all[i])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"wide.csv,A01 A02", "long.csv,A01", "one-file-a-curve,A01 A02", "segment.txt,1"})
  void flowCurvesInAnyLayout(String name, String subjects) {
    Call call = call("wavelet-transit-time", table(name), "--path-length-mm=120").succeeded();
    assertThat(call.column("pwv", "subject")).containsOnly(subjects.split(" ", 0));
    assertThat(Arrays.stream(speeds(call, "robust")).boxed())
        .allSatisfy(speed -> assertThat(speed).isCloseTo(6, within(0.1)));
  }

  @Test
  void aSheetGivesEachFileItsLength() {
    Call call =
        call(
            "wavelet-transit-time", table("one-file-a-subject"), "--study=" + table("lengths.csv"));
    assertThat(speeds(call.succeeded(), "robust"))
        .containsExactly(new double[] {6, 7}, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "biopac-ms.txt,visco-bh,6.1,0.05",
    "biopac-notime.txt,visco-bh,6.1,0.05",
    "rate-names-units.csv,visco-bh,6.1,0.05",
    "dotted-target.xlsx,bramwell-hill,6.635,0.01",
    "escaped-line-breaks.xlsx,bramwell-hill,6.635,0.01",
    "part-name-case.xlsx,bramwell-hill,6.635,0.01"
  })
  void exportsNeedNoSetting(String name, String method, double speed, double tolerance) {
    Call call = call("visco-bh-pwv", table(name)).succeeded();
    assertThat(speeds(call, method)).containsExactly(new double[] {speed}, within(tolerance));
  }

  @Test
  void fingerPressureIsAPressure() {
    Call call = call("waveform-reader", table("nova")).succeeded();
    assertThat(call.numbers("signals", "pressure_mmhg")).startsWith(77.2776, 77.2269);
    assertThat(call.column("signals", "source")).containsOnly("nova/run1 fiAP.csv");
  }

  /** The ranges are around the README's model-labelled delays, for all three rules. */
  @ParameterizedTest
  @CsvSource({
    "gaddum_doppler.mat,68,76",
    "gaddum_pressure.mat,24,41",
    "wfdb/041s.hea,83,97",
    "wfdb,83,97"
  })
  void recordersFilesGoStraightToAnEstimator(String name, double leastMs, double mostMs) {
    Call call =
        call("pulse-transit-time", Outside.reference("pulses/" + name), "--path-length-mm=400");
    assertThat(Arrays.stream(call.succeeded().numbers("pwv", "transit_ms")).boxed())
        .hasSize(3)
        .allSatisfy(ms -> assertThat(ms).isBetween(leastMs, mostMs));
  }

  @ParameterizedTest
  @CsvSource({
    "visco-bh-pwv,pwv",
    "wavelet-transit-time,pwv",
    "tdi-pwv,pwv",
    "pulse-transit-time,pwv",
    "ecg-beat-splitter,beats"
  })
  void subjectsWhoseFilesCannotBeReadKeepTheirRows(String command, String result)
      throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("blank.csv"), "Time (ms),Pressure (mmHg)\n");
    Files.writeString(data.resolve("broken.edf"), "0");
    Files.writeString(data.resolve("notes.pdf"), "x");
    Call read = Call.into(folder.resolve("read"), "waveform-reader", data);
    assertThat(read.status()).isEqualTo(Main.NO_RESULT);
    Call call = call(command, command.startsWith("ecg") ? read.file("signals.csv") : data);
    assertThat(call.status()).as(call.err()).isEqualTo(Main.NO_RESULT);
    assertThat(call.column(result, "subject")).containsOnly("blank", "broken");
    assertThat(call.column(result, "status_codes")).containsOnly("empty-table", "file-truncated");
  }

  @Test
  void choosingAColumnOfUnreadableFilesIsNoWrongCall() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("blank.csv"), "");
    Files.writeString(data.resolve("notes.pdf"), "x");
    Call call = call("visco-bh-pwv", data, "--pressure-column=P1");
    assertThat(call.status()).as(call.err()).isEqualTo(Main.NO_RESULT);
    assertThat(call.column("problems", "source"))
        .containsExactly("data/blank.csv", "data/notes.pdf");
  }
}
