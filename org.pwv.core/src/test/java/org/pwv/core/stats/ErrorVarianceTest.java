package org.pwv.core.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ErrorVarianceTest {
  /** R's t.test(c(1, 2, 6), c(10, 11, 12, 13, 14)), whose variances of the mean are 7/3 and 1/2. */
  @Test
  void twoErrorsJoinAsInWelchsTest() {
    ErrorVariance joined = new ErrorVariance(7 / 3.0, 2).plus(new ErrorVariance(0.5, 4));

    assertThat(joined.freedom()).isCloseTo(2.8827930, within(1e-6));
    assertThat(joined.about(-9, 8).low()).isCloseTo(-14.4822000, within(1e-6));
  }
}
