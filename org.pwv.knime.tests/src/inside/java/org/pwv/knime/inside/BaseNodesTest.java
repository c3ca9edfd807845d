package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** Our nodes among KNIME's own loops and readers. */
class BaseNodesTest {
  private static final Path FOLDER = Shipped.FOLDER.resolve(Shipped.LNDU);

  @Test
  void aLoopOnOneInputAddsNoFailures() throws Exception {
    for (String[] looped :
        new String[][] {
          {"Diameter Tracer", "Beat Group Matcher", "1"},
          {"Beat Group Matcher", "lnDU Loop", "1"},
          {"ECG Beat Splitter", "Diameter Tracer", "2"}
        }) {
      try (Flow flow = Flow.load(FOLDER).execute()) {
        Box means = flow.node("Trimmed Mean");
        Ui.call(flow.node("Diameter Tracer"), "apply", CorrectionsTest.REJECTION, "");
        flow.execute();
        String atOnce = Tables.text(means.output("pwv"));
        Box start = BaseNodes.loopOverSubjects(flow.node(looped[0]));
        flow.node(looped[1]).from(start, 1, Integer.parseInt(looped[2]));
        Box end = BaseNodes.loopEnd(means);
        flow.execute();
        assertThat(BaseNodes.collected(end)).as("a loop before %s", looped[1]).isEqualTo(atOnce);
        assertThat(flow.node("Diameter Tracer").message()).doesNotContain("correction");
      }
    }
  }

  @Test
  void aLoopOverFoldersKeepsAMistypedOne() throws Exception {
    Path copy = Shipped.copyOf(FOLDER, "folders");
    Files.writeString(copy.resolve("data/list.csv"), "sources,n\ndata/sim-001,1\ndata/sim-0O2,2\n");
    try (Flow flow = Flow.load(copy)) {
      Box end = loopOver(flow, flow.node("DICOM Reader"), "sources", flow.node("Trimmed Mean"));
      assertThat(Tables.column(BaseNodes.table(end), "subject"))
          .containsExactly("sim-001", "sim-0O2");
      assertThat(Tables.column(BaseNodes.table(end), "pwv_m_per_s").get(1)).isEmpty();
    }
  }

  @Test
  void aLoopOverFilesGoesOnPastOneWithOnlyAHeader() throws Exception {
    Path copy = Shipped.copyOf(Shipped.FOLDER.resolve("03-visco-bramwell-hill"), "files");
    Files.writeString(copy.resolve("data/blank.csv"), "Time (ms),Pressure (mmHg),Diameter (mm)\n");
    Files.writeString(
        copy.resolve("data/list.csv"),
        "files,n\ndata/blank.csv,1\ndata/sim-001.csv,2\ndata/gone.csv,3\n");
    try (Flow flow = Flow.load(copy)) {
      Box end = loopOver(flow, flow.node("Waveform Reader"), "files", flow.node("Visco BH PWV"));
      assertThat(Tables.column(BaseNodes.table(end), "subject"))
          .containsOnly("blank", "sim-001", "gone");
    }
  }

  /** Runs a reader and what follows it once for each path in data/list.csv. */
  private static Box loopOver(Flow flow, Box reader, String key, Box last) throws Exception {
    Box list = BaseNodes.csvReader(flow, "list.csv").execute();
    Box start =
        BaseNodes.add(flow, "meta.looper.variable.start.LoopStartVariable3NodeFactory")
            .from(list, 1, 1);
    reader.from(start, 1, 0);
    control(reader, key);
    Box end = BaseNodes.loopEnd(last);
    flow.execute();
    return end;
  }

  private static void control(Box box, String key) throws InvalidSettingsException {
    NodeSettings all = box.allSettings();
    var variables = all.addNodeSettings("variables");
    variables.addString("version", "V_2019_09_13");
    var use = variables.addNodeSettings("tree").addNodeSettings(key);
    use.addString("used_variable", key);
    use.addString("exposed_variable", null);
    box.flow().manager().loadNodeSettings(box.node().getID(), all);
  }
}
