package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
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
      Map<Box, Map<String, String[]>> stored = new LinkedHashMap<>();
      flow.nodes()
          .forEach(
              box ->
                  box.outputs()
                      .forEach(
                          (port, table) ->
                              stored
                                  .computeIfAbsent(box, key -> new HashMap<>())
                                  .put(port, table.getDataTableSpec().getColumnNames())));
      // The later nodes go first, so that they also run on the stored tables of the earlier ones.
      for (Box box :
          flow.nodes().stream()
              .sorted(Comparator.comparingInt(ReleasedTest::depth).reversed())
              .toList()) {
        flow.manager().resetAndConfigureNode(box.node().getID());
        box.execute();
        stored
            .get(box)
            .forEach(
                (port, columns) ->
                    assertThat(box.output(port).getDataTableSpec().getColumnNames())
                        .as("%s", box)
                        .contains(columns));
        if (box.outputs().containsKey("pwv")) {
          assertThat(Tables.column(box.output("pwv"), "pwv_m_per_s"))
              .as("%s", box)
              .anyMatch(speed -> !speed.isEmpty());
        }
      }
      assertViewsShow(flow.execute());
    }
  }

  private static int depth(Box box) {
    return box.flow().manager().getIncomingConnectionsFor(box.node().getID()).stream()
        .mapToInt(input -> 1 + depth(box.flow().box(input.getSource())))
        .max()
        .orElse(0);
  }

  private static void assertViewsShow(Flow flow) {
    flow.nodes().stream()
        .filter(Ui::hasView)
        .forEach(box -> assertThat(Ui.view(box)).as("%s", box).hasSizeGreaterThan(1));
  }
}
