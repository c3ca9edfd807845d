package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.RecordingRow;

/** Every input is used or listed, and no old result passes for a new one. */
class NothingLostTest {
  @TempDir static Path shared;
  private static Path scans;
  @TempDir Path folder;

  @BeforeAll
  static void simulate() throws IOException {
    scans = shared.resolve("scans");
    Studies.write(scans.resolve("first"), "007", 6);
    Call.into(
            shared.resolve("simulated"),
            "cohort-simulator",
            "--subjects=1",
            "--format=dicom",
            "--folder=" + scans.resolve("mr"),
            "--diameter-velocity=false",
            "--wall-velocity=false",
            "--pressure-diameter=false")
        .succeeded();
  }

  @Test
  void studiesAreAProblemOnlyWhereTheSheetDoesNotTellThemApart() throws IOException {
    Path study = folder.resolve("study");
    Studies.write(study.resolve("before"), "p", 5);
    Studies.write(study.resolve("after"), "p", 7);
    Path apart =
        Files.writeString(
            folder.resolve("apart.csv"), "subject,source,visit\np,before,pre\np,after,post\n");
    Call told = Call.into(folder.resolve("a"), "dicom-reader", study, "--study=" + apart);
    assertThat(told.column("recordings", "visit")).containsOnly("pre", "post");
    assertThat(told.column("problems", "status_codes")).isEmpty();
    assertThat(told.err()).doesNotContain("2 studies");

    Path alike = Files.writeString(folder.resolve("alike.csv"), "subject,age\np,61\n");
    Call untold = Call.into(folder.resolve("b"), "dicom-reader", study, "--study=" + alike);
    assertThat(untold.column("problems", "status_codes")).containsExactly("visits-kept-apart");
    assertThat(untold.err()).containsOnlyOnce("2 studies").contains("--pool-visits");
  }

  @Test
  void aRecordingThatIsPassedOverNamesAStepThatTakesIt() {
    for (Mode mode : Mode.values()) {
      var row = new RecordingRow("", "", mode.label(), Status.OK, Optional.empty());
      assertThat(Steps.ALL)
          .filteredOn(step -> step.modes().equals(Set.of(mode)))
          .map(Step::description)
          .singleElement()
          .satisfies(
              tracer ->
                  assertThat(row.passedOver().message())
                      .contains(tracer.name() + " (" + tracer.command() + ")"));
    }
  }

  @Test
  void aSheetTravelsToPwvAndAnalyzeListsWhatItCannotUse() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.csv"),
            "subject,source,operator,age\n7,first,Ann,61\n8,gone,Bob,40\n");
    Call call = Call.into(folder.resolve("out"), "analyze", scans, "--study=" + sheet).succeeded();
    assertThat(call.pwv()).as("the simulated speed").isCloseTo(6, within(0.6));
    assertThat(call.column("pwv", "operator")).containsExactly("Ann");
    assertThat(call.column("pwv", "age")).containsExactly("61");
    assertThat(call.column("recordings", "operator")).contains("Ann");
    assertThat(call.text("problems.csv")).contains("Flow Curve Tracer", "no data match subject 8");
    assertThat(call.column("provenance", "source"))
        .contains("sheet.csv", "scans/first/m-mode-1.dcm");
    assertThat(call.folder().toFile().list())
        .filteredOn(name -> name.startsWith("."))
        .containsExactly(".pwv-results");
  }

  @Test
  void aFolderThatServedAsOutIsStillRead() {
    Call.into(scans.resolve("first"), "dicom-reader", scans.resolve("first")).succeeded();
    Call call = Call.into(folder, "diameter-tracer", scans).succeeded();
    assertThat(call.column("recordings", "mode")).contains("m-mode", "doppler");
    assertThat(call.text("problems.csv"))
        .contains("Velocity Tracer")
        .doesNotContain("recordings.csv");
  }

  @Test
  void aFailedRunLeavesNoOldResult() throws IOException {
    Path table = Files.writeString(folder.resolve("values.csv"), "subject,pwv_m_per_s\na,5\na,7\n");
    Call good = Call.into(folder.resolve("out"), "trimmed-mean", table).succeeded();
    assertThat(good.column("provenance", "sha256"))
        .as("by sha256sum")
        .contains("f9d5f029a8514a3af82c5d3910dfb3d5fafb73f58f18ff617134f29c266de054");
    Files.write(table, new byte[0]);
    Call failed = Call.into(folder.resolve("out"), "trimmed-mean", table);
    assertThat(failed.status()).isOne();
    assertThat(failed.file("pwv.csv")).doesNotExist();
    assertThat(failed.err()).doesNotContain("Results are in");
  }
}
