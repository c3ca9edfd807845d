package org.pwv.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Not run by default: prints the figures that docs/knime.md gives. */
class MeasureKnime {
  @Test
  void measure() throws Exception {
    Sandbox sandbox = Sandbox.get();
    Path work = sandbox.folderWithExamples("measuring");
    assertThat(sandbox.run(work, List.of("-Xmx512m"), "Figures"))
        .allSatisfy(outcome -> assertThat(outcome.failure()).as(outcome.name()).isNull());
    System.out.print(Files.readString(work.resolve("figures.txt")));
  }
}
