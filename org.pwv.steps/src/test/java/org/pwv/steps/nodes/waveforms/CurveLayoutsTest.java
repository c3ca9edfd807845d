package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;

/** The same two subjects in every layout: ascending flow is 10 + t or 20 + t, descending 5 less. */
class CurveLayoutsTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
  }

  private Trial reader() {
    return Trial.of(new WaveformReader()).set("files", folder);
  }

  private static void assertBothSubjects(Sheet signals) {
    assertThat(signals.texts("subject")).containsExactly("A01", "A01", "A02", "A02");
    assertThat(signals.numbers("time_s")).containsExactly(0, 0.002, 0, 0.002);
    assertThat(signals.numbers("flow_ascending_ml_per_s")).containsExactly(10, 12, 20, 22);
    assertThat(signals.numbers("flow_descending_ml_per_s")).containsExactly(5, 7, 15, 17);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (ms),A01 AAo,A01 DAo,A02 AAo,A02 DAo|0,10,5,20,15|2,12,7,22,17|4,,,,",
        "t_ms,asc_A01,asc_A02,desc_A01,desc_A02|0,10,20,5,15|2,12,22,7,17",
        "t_ms,A01_flow_ascending_ml_per_s,A01_DAo [mL/min],A02_flow_ascending_ml_per_s,A02_DAo [mL/min]|0,10,300,20,900|2,12,420,22,1020",
        "A01 time (ms),A01 AAo,A01 DAo,A02 time (s),A02 AAo,A02 DAo|0,10,5,0,20,15|2,12,7,0.002,22,17",
        "Time (ms),A01 AAo,A01 DAo,Time (ms),A02 AAo,A02 DAo|0,10,5,0,20,15|2,12,7,2,22,17",
        ",A01,,A02,|Time (ms),AAo,DAo,AAo,DAo|0,10,5,20,15|2,12,7,22,17",
        "A01,,,A02,,|Time,AAo,DAo,Time,AAo,DAo|ms,ml/s,ml/s,ms,ml/s,ml/s|0,10,5,0,20,15|2,12,7,2,22,17",
        "id,Time (ms),AAo,Time (ms),DAo|A01,0,10,0,5|A01,2,12,2,7|A02,0,20,0,15|A02,2,22,2,17",
        "id,ROI,t_ms,Flow (ml/s),Area (cm2)|A01,Ascending aorta,2,12,7|A02,Ascending aorta,0,20,7|A01,Descending aorta,0,5,4|A01,Ascending aorta,0,10,7|A01,Descending aorta,2,7,4|A02,Descending aorta,0,15,4|A02,Descending aorta,2,17,4|A02,Ascending aorta,2,22,7",
        "id,t_ms,AAo,DAo|A01,0,10,5|A01,2,12,7|A02,0,20,15|A02,2,22,17||Name,Net volume,Peak,Rate,Output|AAo,70,74,66,4.7",
        "id,t_ms,variable,value,unit|A01,0,AAo,10,ml/s|A01,0,DAo,300,ml/min|A01,2,aao.,12,ml/s|A01,2,DAo,420,ml/min|A02,0,AAo,20,ml/s|A02,0,DAo,900,ml/min|A02,2,AAo,22,ml/s|A02,2,DAo,1020,ml/min",
        "subject,vessel,0 ms,2 ms,4 ms,6 ms,8 ms,10 ms,12 ms,14 ms|A01,AAo,10,12,,,,,,|A01,DAo,5,7,,,,,,|A02,AAo,20,22,,,,,,|A02,DAo,15,17,,,,,,"
      })
  void oneFile(String text) throws IOException {
    write("x.csv", text);
    assertBothSubjects(reader().run().output("signals"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%s_%s.csv", "%s %s flow.txt", "%2$s-%1$s.csv", "%s/%s.csv", "%2$s/%1$s.csv"})
  void oneFileACurve(String pattern) throws IOException {
    for (int subject = 1; subject <= 2; subject++) {
      for (String site : List.of("ascending", "DAo")) {
        int level = 10 * subject - (site.equals("DAo") ? 5 : 0);
        write(
            pattern.formatted("A0" + subject, site),
            "Time (ms),Flow (ml/s)|0," + level + "|2," + (level + 2));
      }
    }
    assertBothSubjects(reader().run().output("signals"));
    assertThat(reader().set("rearrange", "false").run().output("signals").rows()).hasSize(8);
  }

  @Test
  void timesMayHeadTheColumnsAsBareNumbers() throws IOException {
    write(
        "x.csv",
        "subject,vessel,0,2,4,6,8,10,12,14|A01,AAo,10,12,1,1,1,1,1,1|A01,DAo,5,7,1,1,1,1,1,1");
    Sheet signals = reader().set("units", "time=ms").run().output("signals");
    assertThat(signals.numbers("time_s")).startsWith(0, 0.002);
    assertThat(signals.numbers("flow_descending_ml_per_s")).startsWith(5, 7);
  }

  @Test
  void aCurveWithOtherTimesIsInterpolatedAndACubicExactly() throws IOException {
    write("A01_AAo.csv", "t_ms,Flow (ml/s)|0,1|2,1|4,1|6,1|8,1");
    write("A01_DAo.csv", "t_ms,Flow (ml/s)|0,0|3,27|6,216|9,729");
    Trial trial = reader().run();
    assertThat(trial.output("signals").numbers("flow_descending_ml_per_s"))
        .containsExactly(new double[] {0, 8, 64, 216, 512}, within(1e-6));
    assertThat(trial.warning().orElseThrow()).contains("interpolated");
  }

  @Test
  void wholeMeasurementsAndNumberedSensorsStayAsTheyAre() throws IOException {
    write("A01_carotid.csv", "time_s,pressure_mmhg,diameter_mm|0,80,7");
    write("A01_femoral.csv", "time_s,pressure_mmhg,diameter_mm|0,80,8");
    write("b.csv", "time_s,ECG 1 (mV),Pressure 1 (mmHg),ECG 2 (mV),Pressure 2 (mmHg)|0,1,80,1,81");
    write("c.csv", "time_s,artery,pressure_mmhg,diameter_mm|0,carotid,80,7|0,femoral,80,8");
    assertThat(reader().run().output("signals").texts("subject"))
        .containsExactly("A01_carotid", "A01_femoral", "b", "c", "c");
  }

  @Test
  void curvesThatCannotBeJoinedAreReadApart() throws IOException {
    write("A01_AAo.csv", "id,t_ms,Flow (ml/s)|x,0,1");
    write("A01_DAo.csv", "t_ms,Flow (ml/s)|0,2");
    Trial trial = reader().run();
    assertThat(trial.output("signals").texts("subject")).containsExactly("x", "A01_DAo");
    assertThat(trial.warning().orElseThrow()).contains("not joined");
  }

  @Test
  void givenUnitsReachTheColumnsThatRearrangingMakes() throws IOException {
    write("x.csv", "time_s,variable,value|0,pressure,12|0,diameter,0.7");
    Sheet signals = reader().set("units", "pressure=kPa,diameter=cm").run().output("signals");
    assertThat(signals.number("pressure_mmhg")).isCloseTo(90.007, within(1e-3));
    assertThat(signals.number("diameter_mm")).isEqualTo(7);
  }

  @Test
  void anUnreadableCurveIsItsSubjectsReason() throws IOException {
    write("A01_AAo.csv", "t_ms,Flow (ml/s)|0,1");
    write("A01_DAo.csv", "t_ms,Flow (ml/s)");
    Sheet signals = reader().run().output("signals");
    assertThat(signals.text("subject")).isEqualTo("A01");
    assertThat(signals.text("source")).endsWith("/A01_DAo.csv");
    assertThat(signals.text("status_codes")).isEqualTo("empty-table");
  }

  @Test
  void aBiopacExportWithCommasMinutesAndAChannelWithoutAUnit() throws IOException {
    write(
        "x.txt",
        "Harry.acq|0.5 msec/sample|2 channels|Trigger||BP|kPa|min,CH1,CH40,|,2,2,|0,5,12,|8.33333E-06,0,12,");
    Trial trial = reader().run();
    assertThat(trial.output("signals").numbers("time_s")).containsExactly(0, 0.0005);
    assertThat(trial.output("signals").numbers("Trigger")).containsExactly(5, 0);
    assertThat(trial.output("signals").numbers("pressure_mmhg")[1]).isCloseTo(90.007, within(1e-3));
    assertThat(trial.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sampling Rate;250,00;",
        "Sample interval;4;ms",
        "# dt = 0.004 s",
        "Sampling rate: 250 samples/sec"
      })
  void aLineAboveTheHeaderGivesTheRate(String line) throws IOException {
    write("x.csv", line + "|ABP;Diameter|mmHg;mm|80;7|81;8");
    assertThat(reader().run().output("signals").numbers("time_s")).containsExactly(0, 0.004);
  }
}
