package org.pwv.validation.speeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected means are the areas of a triangle's halves. */
class ArchFlowsTest {
  @Test
  void framesWrapAroundThePeriod() {
    assertThat(ArchFlows.framed(new double[] {0, 4, 0, 0}, 2, 0.25))
        .containsExactly(new double[] {1, 1}, within(1e-9));
  }
}
