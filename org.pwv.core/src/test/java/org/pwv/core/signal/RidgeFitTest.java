package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/**
 * The expected values are the textbook's, for the line 1 + 2x through x = 0 to 3. The squared
 * deviations of x sum to 5.
 */
class RidgeFitTest {
  private static final double[][] LINE = {{1, 1, 1, 1}, {0, 1, 2, 3}};
  private static final double[] Y = {1, 3, 5, 7};
  private static final double[] SDS = {3, 3, 3, 3};

  @Test
  void withoutPenaltiesItIsLeastSquares() {
    var fit = new RidgeFit(LINE, new double[2]);
    assertThat(fit.misfit(Y)).isCloseTo(0, within(1e-12));
    assertThat(fit.logDeterminant()).isCloseTo(Math.log(4 * 5), within(1e-12));
    assertThat(fit.noiseSd(1, SDS)).isCloseTo(3 / Math.sqrt(5), within(1e-12));
  }

  /** A slope of 1 leaves 5 in the residuals, and costs 5. */
  @Test
  void aPenaltyAsLargeAsThatSumHalvesTheSlopeAndItsNoise() {
    var fit = new RidgeFit(LINE, new double[] {0, 5});
    assertThat(fit.misfit(Y)).isCloseTo(10, within(1e-12));
    assertThat(fit.logDeterminant()).isCloseTo(Math.log(4 * 10), within(1e-12));
    assertThat(fit.noiseSd(1, SDS)).isCloseTo(1.5 / Math.sqrt(5), within(1e-12));
  }
}
