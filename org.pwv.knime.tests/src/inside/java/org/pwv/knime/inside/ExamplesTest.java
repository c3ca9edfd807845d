package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each example loads, executes, is saved and reloads. Its tables go to results/ for comparing. */
class ExamplesTest {
  @TestFactory
  Stream<DynamicTest> runsAndReloads() throws IOException {
    Files.writeString(
        TestApplication.WORK.resolve("environment.txt"),
        Locale.getDefault() + " " + TimeZone.getDefault().getID());
    return Shipped.folders().stream()
        .map(folder -> dynamicTest(folder.getFileName().toString(), () -> check(folder)));
  }

  private static void check(Path folder) throws Exception {
    Map<String, String> executed;
    try (Flow flow = Flow.load(folder)) {
      assertThat(flow.manager().getWorkflowAnnotations()).isNotEmpty();
      assertThat(flow.nodes()).allSatisfy(box -> assertThat(box.message()).isEmpty());
      executed = contents(flow.execute());
      flow.save();
    }
    Path results = TestApplication.WORK.resolve("results").resolve(folder.getFileName());
    Files.createDirectories(results);
    for (var entry : executed.entrySet()) {
      Files.writeString(results.resolve(entry.getKey()), entry.getValue());
    }
    try (Flow flow = Flow.load(folder)) {
      flow.nodes().forEach(Box::assertExecuted);
      Map<String, String> reloaded = contents(flow);
      assertThat(executed.keySet()).allMatch(name -> executed.get(name).equals(reloaded.get(name)));
    }
  }

  /** Every table, view and warning, by file name. */
  private static Map<String, String> contents(Flow flow) {
    Map<String, String> contents = new TreeMap<>();
    for (Box box : flow.nodes()) {
      box.results().forEach((port, text) -> contents.put(box + " " + port + ".tsv", text));
      contents.put(box + " warning.txt", box.message());
      if (box.outputs().containsKey("pwv")) {
        List<String> speeds = Tables.column(box.output("pwv"), "pwv_m_per_s");
        // On a tree, noise swamps a few delays; and the study has a subject who fails on purpose.
        assertThat(speeds)
            .as("speeds from %s", box)
            .isNotEmpty()
            .filteredOn(String::isEmpty)
            .hasSizeLessThanOrEqualTo(speeds.size() / 4);
        assertThat(Tables.column(box.output("pwv"), "status_codes"))
            .doesNotContain("internal-error");
      }
      if (box.name().equals("Study Report")) {
        assertThat(box.png("forest")).hasSizeGreaterThan(10_000);
        contents.put(box + " forest.txt", String.valueOf(Arrays.hashCode(box.png("forest"))));
      }
      if (Ui.hasView(box)) {
        assertThat(Ui.subjects(box)).as("subjects in the view of %s", box).isNotEmpty();
        contents.put(box + " view.txt", String.join("\n", Ui.view(box)));
      }
    }
    return contents;
  }
}
