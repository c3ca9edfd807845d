package org.pwv.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Not run by default: has KNIME build and save the examples anew, and records the contract. */
class SaveExamples {
  @Test
  void save() throws Exception {
    assertThat(Knime.find()).as("a KNIME to save with").isPresent();
    Sandbox sandbox = Sandbox.get();
    assertThat(sandbox.knime.version().orElseThrow().toString())
        .as("KNIME refuses a workflow from a later release, so the oldest must save them")
        .startsWith("5.8.");
    Path work = sandbox.folder("saving");
    assertThat(
            sandbox.run(work, List.of("-Duser.name=PWV Nodes", "-Duser.timezone=UTC"), "Examples"))
        .allSatisfy(outcome -> assertThat(outcome.failure()).as(outcome.name()).isNull());

    for (Path saved : Folders.list(work.resolve("examples"))) {
      Folders.copy(saved, Folders.fresh(Built.EXAMPLES.resolve(saved.getFileName())));
    }
    ContractIT.record();
  }
}
