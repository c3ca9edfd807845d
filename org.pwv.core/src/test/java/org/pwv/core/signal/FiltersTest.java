package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FiltersTest {
  private static Signal sine(double hertz) {
    return new Signal(
        0,
        0.001,
        IntStream.range(0, 3000).mapToDouble(i -> Math.sin(2e-3 * Math.PI * hertz * i)).toArray());
  }

  /** Theory: two passes of a bilinear Butterworth filter have gain 1 / (1 + (w / wc)^8). */
  @Test
  void lowPassHasButterworthsGainAndNoPhase() {
    for (double hertz : new double[] {3, 15, 25}) {
      double gain =
          1 / (1 + Math.pow(Math.tan(Math.PI * hertz / 1000) / Math.tan(Math.PI * 0.015), 8));
      double[] filtered = Filters.lowPass(sine(hertz), 15).values();
      double[] original = sine(hertz).values();
      for (int i = 1000; i < 2000; i++) {
        assertThat(filtered[i]).isCloseTo(gain * original[i], within(1e-9));
      }
    }
  }

  @Test
  void aLineAndItsGapPassUnchanged() {
    double[] line =
        IntStream.range(0, 900).mapToDouble(i -> i == 400 ? Double.NaN : 80 + 0.01 * i).toArray();
    double[] filtered = Filters.lowPass(new Signal(0, 0.001, line), 15).values();
    assertThat(filtered[400]).isNaN();
    assertThat(Numbers.finite(filtered)).containsExactly(Numbers.finite(line), within(1e-4));
  }

  @Test
  void derivativeOfASineIsItsCosine() {
    assertThat(Filters.derivative(sine(10)).values()[100]).isCloseTo(20 * Math.PI, within(1e-4));
  }

  @Test
  void medianRemovesASpikeAndGaussianKeepsALevel() {
    assertThat(Filters.median(new double[] {1, 1, 9, 1, 1}, 1)).containsOnly(1);
    assertThat(Filters.gaussian(new double[] {2, 2, 2}, 3))
        .containsExactly(new double[] {2, 2, 2}, within(1e-12));
  }
}
