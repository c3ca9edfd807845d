package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;

/** The seven-node example, as an analyst works with it. */
class AnalysisTest {
  private static final Path FOLDER = Shipped.FOLDER.resolve(Shipped.LNDU);

  @Test
  void changingALoopOrTrimmingSettingReadsNoDicomAgain() throws Exception {
    Path hidden = FOLDER.resolve("hidden");
    try (Flow flow = Flow.load(FOLDER).execute()) {
      assertThat(flow.nodes()).hasSize(7);
      List<Double> first = speeds(flow);
      Files.move(FOLDER.resolve("data"), hidden);
      try {
        flow.node("Trimmed Mean").set("trim-percent", 25.0);
        List<Double> trimmed = speeds(flow.execute());
        flow.node("lnDU Loop").set("profile-factor", 0.8);
        flow.node("Velocity Tracer").assertExecuted();

        assertThat(trimmed).hasSameSizeAs(first).isNotEqualTo(first);
        assertThat(speeds(flow.execute()).get(0)).isCloseTo(0.8 * trimmed.get(0), within(1e-6));
      } finally {
        Files.move(hidden, FOLDER.resolve("data"));
      }
    }
  }

  @Test
  void everyFormOfPathReachesTheSameFiles() throws Exception {
    Path data = FOLDER.resolve("data");
    try (Flow flow = Flow.load(FOLDER).execute()) {
      Box reader = flow.node("DICOM Reader");
      List<String> pixels = Tables.column(reader.output("recordings"), "pixels");
      for (String location :
          List.of(
              "knime://knime.workflow/data",
              "../" + Shipped.LNDU + "/data",
              data.toString(),
              data.toUri().toString())) {
        reader.set("sources", location).execute();
        assertThat(Tables.column(reader.output("recordings"), "pixels"))
            .as(location)
            .isEqualTo(pixels);
      }
      reader.set("sources", "no such folder").execute();
      assertThat(reader.output("problems").size()).isOne();
      assertThat(reader.message()).contains("no such folder");
      assertThat(reader.set("sources", "knime://nowhere/data").attempt().message())
          .contains("is not a usable path");
      assertThat(reader.set("sources", "").state().isIdle()).isTrue();
    }
  }

  @Test
  void aCorrectionsTableReachesItsOptionalPort() throws Exception {
    try (Flow flow = Flow.load(FOLDER).execute()) {
      List<Double> before = speeds(flow);
      Box tracer = flow.node("Diameter Tracer");
      BufferedDataTable traced = tracer.output("diameter");
      Map<String, DataCell> row = new LinkedHashMap<>();
      row.put("subject", new StringCell(Tables.column(traced, "subject").get(0)));
      row.put("recording", new StringCell(Tables.column(traced, "recording").get(0)));
      row.put("correction", new StringCell("reject-beat"));
      row.put("time_s", new DoubleCell(4));
      tracer.from(flow.add(Helpers.oneRow(row)), "out", "corrections");

      List<Double> after = speeds(flow.execute());

      assertThat(Tables.column(tracer.output("diameter"), "corrected")).contains("yes", "no");
      assertThat(after.get(0)).isNotEqualTo(before.get(0));
      assertThat(after.get(1)).isEqualTo(before.get(1));
    }
  }

  @Test
  void aLoopOverSubjectsGivesTheSameTable() throws Exception {
    try (Flow flow = Flow.load(FOLDER).execute()) {
      Box means = flow.node("Trimmed Mean");
      String atOnce = Tables.text(means.output("pwv"));
      Box start = BaseNodes.loopOverSubjects(flow.node("DICOM Reader"));
      for (String name : List.of("ECG Beat Splitter", "Diameter Tracer", "Velocity Tracer")) {
        flow.node(name).from(start, 1, 1);
      }
      Box end = BaseNodes.loopEnd(means);

      flow.execute();

      assertThat(BaseNodes.collected(end)).isEqualTo(atOnce);
      assertThat(Ui.view(flow.node("Diameter Tracer")))
          .as("the index, and the last subject")
          .hasSize(2);
    }
  }

  /** Also keeps what KNIME served, which a test outside replays to the page in a browser. */
  @Test
  void theViewIsAShellThatHoldsNoData() throws Exception {
    try (Flow flow = Flow.load(FOLDER).execute()) {
      Box loops = flow.node("lnDU Loop");
      Map<String, String> sections = new TreeMap<>();
      for (String subject : Ui.subjects(loops)) {
        sections.put(subject, Ui.sections(loops, subject));
        assertThat(Ui.page(loops)).doesNotContain(subject);
      }
      var served =
          Map.of(
              "page", Ui.page(loops), "initialData", Ui.initialData(loops), "sections", sections);
      Files.writeString(TestApplication.WORK.resolve("view.json"), new Gson().toJson(served));
    }
  }

  private static List<Double> speeds(Flow flow) {
    return Tables.numbers(flow.node("Trimmed Mean").output("pwv"), "pwv_m_per_s");
  }
}
