package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Corrections that a view stores with its node, through the calls that its page makes. */
class CorrectionsTest {
  private static final Path FOLDER = Shipped.FOLDER.resolve(Shipped.LNDU);
  static final String REJECTION = "sim-001,m-mode-1,reject-beat,4,,,,,,,,\n";

  @Test
  void pendingOnesOutliveThePage() throws Exception {
    try (Flow flow = Flow.load(FOLDER).execute()) {
      Box tracer = flow.node("Diameter Tracer");
      assertThat(Ui.call(tracer, "pending")).isEqualTo("null");
      Ui.call(tracer, "keepPending", "{\"added\":[1]}");
      Ui.closeView(tracer);
      assertThat(Ui.call(flow.node("Velocity Tracer"), "pending")).isEqualTo("null");
      assertThat(Ui.call(tracer, "pending")).isEqualTo("{\"added\":[1]}");
    }
  }

  @Test
  void appliedOnesAreUsedAndTravelWithTheWorkflow() throws Exception {
    Path copy = Shipped.copyOf(FOLDER, "corrected");
    List<Double> before;
    List<Double> after;
    try (Flow flow = Flow.load(copy).execute()) {
      before = speeds(flow);
      assertThat(Ui.call(flow.node("Diameter Tracer"), "apply", REJECTION, "")).isEqualTo("\"\"");
      flow.node("Velocity Tracer").assertExecuted();
      after = speeds(flow.execute());
      assertThat(after.get(0)).isNotEqualTo(before.get(0));
      assertThat(after.get(1)).isEqualTo(before.get(1));
      flow.manager().resetAndConfigureAll();
      flow.save();
    }
    try (Flow flow = Flow.load(copy).execute()) {
      assertThat(speeds(flow)).isEqualTo(after);
      Box tracer = flow.node("Diameter Tracer");
      assertThat(Ui.sections(tracer, "")).contains("reject-beat");
      Ui.call(tracer, "apply", "", REJECTION);
      assertThat(speeds(flow.execute())).isEqualTo(before);
    }
  }

  @Test
  void aTimeScaleReachesTheBeatSplitterToo() throws Exception {
    try (Flow flow = Flow.load(FOLDER).execute()) {
      Ui.call(
          flow.node("Diameter Tracer"),
          "apply",
          "sim-001,m-mode-1,time-scale,,,,,0,100,0.4,,\n",
          "");
      flow.execute();
      assertThat(Tables.column(flow.node("ECG Beat Splitter").output("beats"), "corrected"))
          .contains("yes");
      assertThat(flow.node("lnDU Loop").settings().getString("corrections", "")).isEmpty();
    }
  }

  private static List<Double> speeds(Flow flow) {
    return Tables.numbers(flow.node("Trimmed Mean").output("pwv"), "pwv_m_per_s");
  }
}
