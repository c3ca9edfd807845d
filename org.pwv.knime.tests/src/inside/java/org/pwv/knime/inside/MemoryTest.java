package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A table that cannot fit in the heap passes from one of our nodes to another. */
class MemoryTest {
  /** A row's array and three boxed numbers take at least this, whatever else it holds. */
  private static final int LEAST_BYTES_PER_ROW = 16 + 40 + 3 * 16;

  @Test
  void nodesHoldNoWholeTable() throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("large"))) {
      Box cohort = ExampleData.only("pressure-diameter", flow.add("CohortSimulator"));
      cohort.set("subjects", 70).set("pressure-rate-hz", 5000.0);
      Box means = flow.add("TrimmedMean").from(cohort, "pressure_diameter", "values");
      means.set("value-column", "diameter_mm");

      flow.execute();

      assertThat(cohort.output("pressure_diameter").size() * LEAST_BYTES_PER_ROW)
          .isGreaterThan(Runtime.getRuntime().maxMemory());
      assertThat(means.output("pwv").size()).isEqualTo(70);
    }
  }
}
