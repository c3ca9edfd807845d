package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SelectionTest {
  /** The reference is a full sort. Few distinct values give many ties. */
  @Test
  void aQuantileIsThatOfTheSortedValues() {
    var random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double[] values =
          random
              .ints(1 + random.nextInt(200), 0, 1 + random.nextInt(300))
              .asDoubleStream()
              .toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (double fraction : new double[] {0, random.nextDouble(), 0.5, 1}) {
        assertThat(Numbers.quantile(values, fraction))
            .isEqualTo(Numbers.interpolate(sorted, fraction * (sorted.length - 1)));
      }
    }
  }
}
