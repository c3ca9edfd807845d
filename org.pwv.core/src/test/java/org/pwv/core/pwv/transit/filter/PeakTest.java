package org.pwv.core.pwv.transit.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakTest {
  /** A normal curve's area is its height times its SD, apart from a constant. */
  @ParameterizedTest
  @CsvSource({"0.03, 0.1", "-1, 0.3", "0.7, 0.001"})
  void findsANormalCurveNearOrFarWideOrNarrow(double centre, double sd) {
    Peak peak = Peak.of(x -> 3 - Math.pow((x - centre) / sd, 2) / 2, 0, 0.15, 0.5);
    assertThat(peak.centre()).isCloseTo(centre, within(1e-9));
    assertThat(peak.sd()).isCloseTo(sd, within(1e-9));
    assertThat(peak.logArea()).isCloseTo(3 + Math.log(sd), within(1e-6));
  }

  /** The logarithm of this Student curve bends at its top as a normal one with an SD of 0.001. */
  @Test
  void closesInOnANarrowPeakWithLongTails() {
    Peak peak = Peak.of(x -> -25 * Math.log1p(Math.pow((x - 0.04) / 0.001, 2) / 50), 0, 0.15, 0.5);
    assertThat(peak.centre()).isCloseTo(0.04, within(1e-4));
    assertThat(peak.sd()).isCloseTo(0.001, within(1e-4));
  }

  @Test
  void aFlatOrEndlessSlopeHasTheWidestSd() {
    assertThat(Peak.of(x -> 0, 0, 0.15, 0.5).sd()).isCloseTo(0.5, within(1e-12));
    assertThat(Peak.of(x -> x, 0, 0.15, 0.5).sd()).isEqualTo(0.5);
  }
}
