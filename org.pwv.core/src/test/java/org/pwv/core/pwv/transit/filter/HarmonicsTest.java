package org.pwv.core.pwv.transit.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pwv.core.signal.Fft;

/** The curve is a raised cosine, (1 - cos 2πt) / 2, whose harmonics are known. */
class HarmonicsTest {
  private static final int FRAMES = 40;

  /** The curve times its slope is π/2 sin 2πt - π/4 sin 4πt, and the curve's own cosine is -1/2. */
  @Test
  void steepeningIsTheCurveTimesItsSlope() {
    Harmonics curves = withNoise(0);
    assertThat(Arrays.copyOf(curves.ascending, 4))
        .containsExactly(new double[] {-1, 0, 0, 0}, within(1e-9));
    assertThat(Arrays.copyOf(curves.steepening, 4))
        .containsExactly(new double[] {0, -Math.PI, 0, Math.PI / 2}, within(1e-9));
  }

  /** Cramér and Rao's bound for two noisy copies: twice the variance over the summed slope². */
  @Test
  void aPureDelayHasTheTextbooksSd() {
    double slopeSquares = FRAMES * Math.PI * Math.PI / 2;
    assertThat(withNoise(0.01).pureDelaySd())
        .isCloseTo(0.01 * Math.sqrt(2 / slopeSquares), withinPercentage(0.1));
  }

  private static Harmonics withNoise(double sd) {
    double[] pulse = new double[FRAMES];
    Arrays.setAll(pulse, i -> (1 - Math.cos(2 * Math.PI * i / FRAMES)) / 2);
    return new Harmonics(pulse, sd, Fft.spectrum(pulse, FRAMES), sd, 0.35);
  }
}
