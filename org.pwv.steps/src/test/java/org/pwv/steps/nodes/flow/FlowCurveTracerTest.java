package org.pwv.steps.nodes.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.MrScanner;
import org.pwv.core.simulation.MrScanner.VencPlace;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.report.StoredSection;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.dicom.DicomReader;
import org.pwv.steps.nodes.transit.WaveletTransitTime;

/** Two simulated subjects with a PWV of 5 m/s; the second one's header lacks the VENC. */
class FlowCurveTracerTest {
  private static Sheet recordings;

  private final Trial tracer = Trial.of(new FlowCurveTracer());

  @BeforeAll
  static void scan(@TempDir Path folder) throws IOException {
    var scanner = new MrScanner().frames(30);
    scanner.writeSeries(folder.resolve("a"), "a", "1", Artery.withPwv(5), 1);
    scanner
        .venc(150, VencPlace.NOWHERE)
        .writeSeries(folder.resolve("b"), "b", "1", Artery.withPwv(5), 1);
    recordings = Trial.of(new DicomReader()).set("sources", folder).run().output("recordings");
  }

  @Test
  void leadsFromDicomToPwvAndKeepsTheSubjectWithoutAVenc() {
    Sheet flow = tracer.run(recordings).output("flow");
    Sheet pwv =
        Trial.of(new WaveletTransitTime())
            .set("path-length-mm", 120)
            .run(flow)
            .output("pwv")
            .where("method", "robust");

    assertThat(pwv.where("subject", "a").number("pwv_m_per_s")).isCloseTo(5, withinPercentage(4));
    assertThat(pwv.where("subject", "b").text("status")).contains("--venc");
    assertThat(tracer.output("problems").text("subject")).isEqualTo("b");
    assertThat(tracer.output("lumens").where("subject", "a").texts("vessel"))
        .containsExactly("ascending", "descending");
    assertThat(tracer.sections()).extracting(StoredSection::subject).containsExactly("a", "b");
  }

  @Test
  void theSettingSuppliesTheVencAndIsFlaggedWhereItContradicts() {
    Sheet lumens = tracer.set("venc", 300).run(recordings).output("lumens");
    assertThat(lumens.where("subject", "a").texts("status")).allMatch(s -> s.contains("150 cm/s"));
    assertThat(lumens.where("subject", "b").texts("status")).containsOnly("ok");
    assertThat(lumens.numbers("venc_cm_per_s")).containsOnly(300);
  }

  @Test
  void theSeedsTableOverridesTheSettingsAndItsStrayRowsAreReported() {
    Sheet seeds =
        Sheet.of(Columns.SUBJECT, SeedPoints.VESSEL, SeedPoints.X_PX, SeedPoints.Y_PX)
            .add("a", "ascending", 56.0, 31.0)
            .add("nobody", "ascending", 56.0, 31.0);
    tracer.set("venc", 150).set("ascending-seed", "20, 50").run(recordings, seeds);

    assertThat(tracer.output("lumens").where("subject", "a").texts("status")).containsOnly("ok");
    Sheet problems = tracer.output("problems");
    assertThat(problems.where("subject", "b").text("problem")).contains("seed point (20, 50)");
    assertThat(problems.where("subject", "nobody").text("problem")).contains("matches no");
  }

  @Test
  void aSeedSetByACorrectionOverridesTheOthersAndMarksTheRows() {
    String recording = recordings.where("subject", "a").text("recording");
    Sheet noSeeds = Sheet.of(Columns.SUBJECT, SeedPoints.VESSEL, SeedPoints.X_PX, SeedPoints.Y_PX);
    Sheet corrections =
        Sheet.of(
                Columns.SUBJECT,
                Columns.RECORDING,
                Column.text("correction"),
                Column.number("column_px"),
                Column.number("row_px"))
            .add("a", recording, "ascending-seed", 56.0, 31.0)
            .add("a", "another", "ascending-seed", 56.0, 31.0);
    tracer.set("venc", 150).set("ascending-seed", "20, 50").run(recordings, noSeeds, corrections);

    assertThat(tracer.output("lumens").where("subject", "a").texts("status")).containsOnly("ok");
    assertThat(tracer.output("flow").where("subject", "a").texts("corrected")).containsOnly("yes");
    assertThat(tracer.output("flow").where("subject", "b").text("corrected")).isEqualTo("no");
    assertThat(tracer.output("problems").texts("status_codes"))
        .containsExactly("seed-misplaced", "correction-unused");
  }

  @Test
  void aSeedThatIsNoPointIsAWrongCall() {
    assertThatThrownBy(() -> tracer.set("descending-seed", "left").run(recordings))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("--descending-seed");
  }
}
