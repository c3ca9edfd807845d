package org.pwv.steps.nodes.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.steps.Sheet;
import org.pwv.steps.Steps;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;

/** Expected values follow from the definitions of the units. */
class WaveformReaderTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Trial reader() {
    return Trial.of(new WaveformReader()).set("files", folder);
  }

  @Test
  void convertsToTheUsualNamesAndUnitsAndSorts() throws IOException {
    write(
        "s01.csv",
        "Lumen area (cm²);Time (ms);BP [kPa];Flow descending [L/min];Comment;Site\n3,1416;9;12;6;Aaa;x\n3,1416;0;10;3;;x\n");
    Trial trial = reader().run();
    Sheet signals = trial.output("signals");
    assertThat(signals.schema().names())
        .containsExactly(
            "subject",
            "time_s",
            "pressure_mmhg",
            "diameter_mm",
            "flow_descending_ml_per_s",
            "Site",
            "source",
            "status",
            "status_codes");
    assertThat(signals.texts("subject")).containsOnly("s01");
    assertThat(signals.numbers("time_s")).containsExactly(0, 0.009);
    assertThat(signals.numbers("pressure_mmhg"))
        .containsExactly(new double[] {75.006, 90.007}, within(1e-3));
    assertThat(signals.numbers("diameter_mm")[0]).isCloseTo(20, within(1e-3));
    assertThat(signals.numbers("flow_descending_ml_per_s"))
        .containsExactly(new double[] {50, 100}, within(1e-9));
    assertThat(trial.warning()).isEmpty();
  }

  @Test
  void aFolderIsACohortInWhichABadFileCostsOnlyItself() throws IOException {
    write("a/flow.csv", "time_s,ecg_mv\n0,1\n");
    write("b/flow.TXT", "Time (ms)\tPressure (mmHg)\n5\t80\n");
    write("c.csv", "");
    write("d.csv", "pressure_mmhg\n80\n");
    write("e.csv", "time_s,pressure_mmhg\n");
    write("~$lock.xlsx", "x");
    write("picture.png", "x");
    write("out/.pwv-results", "");
    write("out/signals.csv", "time_s,ecg_mv\n0,1\n");
    Trial trial = reader().run();
    assertThat(trial.output("signals").texts("subject"))
        .containsExactly("a/flow", "b/flow", "c", "d", "e");
    assertThat(trial.output("signals").numbers("pressure_mmhg"))
        .startsWith(Double.NaN, 80, Double.NaN);
    assertThat(trial.output("signals").texts("status_codes"))
        .containsExactly("", "", "empty-table", "no-times", "empty-table");
    String root = folder.getFileName() + "/";
    assertThat(trial.output("signals").texts("source"))
        .startsWith(root + "a/flow.csv", root + "b/flow.TXT");
    assertThat(trial.output("problems").texts("source"))
        .containsExactly(root + "c.csv", root + "d.csv", root + "e.csv", root + "picture.png");
    assertThat(trial.output("problems").where("subject", "d").text("problem"))
        .contains("--sampling-rate");
  }

  @Test
  void twoFilesOfOneSubjectAreNotPooled() throws IOException {
    write("rest.csv", "Patient ID,time_s,ecg_mv\n007,0,1\n");
    write("stress.csv", "subject,time_s,ecg_mv\n007,0,2\n");
    Sheet signals = reader().run().output("signals");
    assertThat(signals.texts("subject")).containsExactly("007", "007");
    assertThat(signals.texts("recording")).containsExactly("rest", "stress");
  }

  @Test
  void subjectsAreGatheredButARestartedClockIsNotWoven() throws IOException {
    write("x.csv", "subject,time_ms,n\na,2,1\nb,0,2\na,1,3\nb,1,4\nb,0,5\nb,1,6\n");
    assertThat(reader().run().output("signals").numbers("n")).containsExactly(3, 1, 2, 4, 5, 6);
  }

  @Test
  void aWideTableBecomesOneRowAPosition() throws IOException {
    write("w.csv", "time_s,v at 1.5 cm (cm/s),wall_velocity_mm_per_s_at_0_mm\n0,1,2\n0.01,3,4\n");
    Sheet signals = reader().run().output("signals");
    assertThat(signals.numbers("position_mm")).containsExactly(0, 15, 0, 15);
    assertThat(signals.numbers("wall_velocity_mm_per_s")).containsExactly(2, 10, 4, 30);
    write("w.csv", "time_s,0,1.5\n0,1,2\n");
    assertThat(reader().set("units", "position=cm").run().output("signals").numbers("position_mm"))
        .containsExactly(0, 15);
  }

  @Test
  void aUnitIsNeverAssumedInSilence() throws IOException {
    write("x.csv", "time_s,Pressure\n0,80\n");
    assertThat(reader().run().warning().orElseThrow())
        .contains("x.csv", "\"Pressure\"", "taken in mmHg");

    write("x.csv", "time_s,Pressure\n0,12\n");
    Trial doubted = reader().run();
    assertThat(doubted.output("signals").schema().names())
        .containsExactly("subject", "time_s", "Pressure", "source", "status", "status_codes");
    assertThat(doubted.warning().orElseThrow()).contains("likely in kPa", "--units");
    assertThat(
            reader().set("units", "pressure=kPa").run().output("signals").number("pressure_mmhg"))
        .isCloseTo(90.007, within(1e-3));

    write("x.csv", "Time,pressure_mmhg\n0,80\n4,81\n");
    assertThat(reader().run().output("problems").text("problem"))
        .contains("likely in ms", "--units");

    write("x.csv", "time_s,diameter_mm\n0,0.028\n");
    assertThat(reader().run().warning().orElseThrow()).contains("likely in m");
  }

  @Test
  void rivalColumnsKeepTheirNames() throws IOException {
    write("x.csv", "time_s,Carotid pressure (mmHg),Femoral pressure (mmHg)\n0,80,81\n");
    Trial trial = reader().run();
    assertThat(trial.output("signals").number("Femoral pressure (mmHg)")).isEqualTo(81);
    assertThat(trial.warning().orElseThrow()).contains("could each be pressure_mmhg");
  }

  @Test
  void nothingToReadGivesTheUsualColumnsAndTheReason() {
    Trial gone = Trial.of(new WaveformReader()).set("files", folder.resolve("gone.csv")).run();
    assertThat(gone.output("signals").text("subject")).isEqualTo("gone");
    assertThat(gone.output("signals").text("status_codes")).isEqualTo("file-not-found");
    assertThat(gone.output("signals").schema().names())
        .contains("time_s", "pressure_mmhg", "diameter_mm");
    Trial trial = reader().run();
    assertThat(trial.output("signals").text("status")).contains("holds no file");
    assertThat(trial.output("problems").text("problem")).contains("holds no file");
    assertThatThrownBy(() -> Trial.of(new WaveformReader()).run())
        .isInstanceOf(SetupException.class);
  }

  @Test
  void noStepHasASettingThatClashesWithTheReaders() {
    for (Step step : Steps.ALL) {
      assertThat(
              step.description().settings().stream()
                  .filter(s -> !TableFile.SETTINGS.contains(s))
                  .map(Setting::key)
                  .toList())
          .noneMatch(key -> TableFile.SETTINGS.stream().anyMatch(s -> s.key().equals(key)));
    }
  }
}
