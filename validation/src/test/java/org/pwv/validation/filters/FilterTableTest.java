package org.pwv.validation.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class FilterTableTest {
  /** Scaled, these are 0.8 ± 0.6i: two values whose sample SD is 0.6 √2, all in one mode. */
  @Test
  void twoFiltersGiveTheirMeanAndOneMode() {
    List<DoubleFunction<Complex>> filters =
        List.of(cycles -> new Complex(4, 3), cycles -> new Complex(8, -6));
    for (double[] row : FilterTable.of(filters, 1)) {
      row[4] = Math.abs(row[4]);
      assertThat(row)
          .containsExactly(new double[] {0, 0.8, 0, 0, 0.6 * Math.sqrt(2)}, within(1e-9));
    }
  }

  /** Steady flow only divides, and no wave outruns the first, so its phase dies away. */
  @Test
  void anArchPassesPartOfTheFlowAndItsDelayIsTakenOut() {
    var random = new Random(7);
    for (int i = 0; i < 5; i++) {
      DoubleFunction<Complex> arch = SimulatedFilters.arch(random);
      assertThat(arch.apply(0).getReal()).isBetween(0.5, 0.9);
      Complex fast = Complex.ZERO;
      for (double cycles = 0.3; cycles < 0.8; cycles += 0.01) {
        fast = fast.add(arch.apply(cycles));
      }
      assertThat(fast.getArgument()).isCloseTo(0, within(0.4));
    }
  }
}
