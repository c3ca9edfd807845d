package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Workflows that earlier releases executed and saved open whole, show their views and run again.
 */
class ReleasedTest {
  @TestFactory
  Stream<DynamicTest> opensAndRunsAgain() throws IOException {
    return Files.list(TestApplication.WORK.resolve("released"))
        .sorted()
        .map(folder -> dynamicTest(folder.getFileName().toString(), () -> check(folder)));
  }

  private static void check(Path folder) throws Exception {
    try (Flow flow = Flow.load(folder)) {
      flow.nodes().forEach(Box::assertExecuted);
      assertViewsShow(flow);
      // From the last node to the first, so that each one also runs on its stored inputs.
      for (Box box :
          flow.nodes().stream()
              .sorted((a, b) -> b.node().getID().compareTo(a.node().getID()))
              .toList()) {
        var stored =
            box.outputs().values().stream()
                .map(table -> table.getDataTableSpec().getColumnNames())
                .toList();
        flow.manager().resetAndConfigureNode(box.node().getID());
        var fresh = box.execute().outputs().values().stream().toList();
        for (int i = 0; i < stored.size(); i++) {
          assertThat(fresh.get(i).getDataTableSpec().getColumnNames())
              .as("%s", box)
              .contains(stored.get(i));
        }
        if (box.outputs().containsKey("pwv")) {
          assertThat(Tables.column(box.output("pwv"), "pwv_m_per_s"))
              .as("%s", box)
              .anyMatch(speed -> !speed.isEmpty());
        }
      }
      assertViewsShow(flow.execute());
    }
  }

  private static void assertViewsShow(Flow flow) {
    flow.nodes().stream()
        .filter(Ui::hasView)
        .forEach(box -> assertThat(Ui.view(box)).as("%s", box).hasSizeGreaterThan(1));
  }
}
