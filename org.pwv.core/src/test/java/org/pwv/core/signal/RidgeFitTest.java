package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected values are the textbook's, for a straight line through x = 0 to 3. */
class RidgeFitTest {
  private static final double[][] LINE = {{1, 1, 1, 1}, {0, 1, 2, 3}};
  private static final double[] Y = {1, 3, 5, 7};

  /** The squared deviations of x sum to 5. */
  @Test
  void withoutPenaltiesItIsLeastSquares() {
    var fit = new RidgeFit(LINE, new double[2]);
    assertThat(fit.coefficients(Y)).containsExactly(new double[] {1, 2}, within(1e-12));
    assertThat(fit.noiseGain(1)).isCloseTo(1 / Math.sqrt(5), within(1e-12));
  }

  @Test
  void aPenaltyAsLargeAsThatSumHalvesTheSlopeAndItsNoise() {
    var fit = new RidgeFit(LINE, new double[] {0, 5});
    assertThat(fit.coefficients(Y)).containsExactly(new double[] {2.5, 1}, within(1e-12));
    assertThat(fit.noiseGain(1)).isCloseTo(0.5 / Math.sqrt(5), within(1e-12));
  }
}
