package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;

class SmoothingSplineTest {
  private static final SmoothingSpline PAPER = SmoothingSpline.ofParameter(0.001, 0.0035);

  /** The spline's gain is 1 / (1 + λω⁴), and λ = 999 at 3.5 ms puts a half at 8.09 Hz. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.0035, 0.01})
  void halvesTheSameFrequencyAtAnySweepSpeed(double stepS) {
    double[] wave = new double[(int) (4 / stepS)];
    Arrays.setAll(wave, i -> Math.cos(2 * Math.PI * 8.09 * (i - wave.length / 2) * stepS));

    assertThat(PAPER.smooth(new Signal(0, stepS, wave)).values()[wave.length / 2])
        .isCloseTo(0.5, within(0.001));
  }

  @Test
  void fillsGapsAsSciPyDoes() throws Exception {
    double[] values = new double[80];
    Arrays.setAll(
        values, i -> i % 7 == 3 || (i > 30 && i < 45) ? Double.NaN : Math.sin(i / 6.0) + i % 3);
    String script =
        """
        import numpy as np
        from scipy.interpolate import make_smoothing_spline
        x = np.array([i for i in range(80) if not (i % 7 == 3 or 30 < i < 45)], float)
        print(*make_smoothing_spline(x, np.sin(x / 6) + x % 3, lam=999)(np.arange(80)))
        """;
    String printed = Outside.run(Outside.pythonWith("scipy"), "-c", script);
    double[] expected =
        Arrays.stream(printed.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();

    assertThat(PAPER.smooth(new Signal(0, 0.0035, values)).values())
        .containsExactly(expected, within(1e-8));
  }

  @Test
  void keepsALineAndHoldsLevelBeyondItsEnds() {
    double[] line = {Double.NaN, 1, 2, Double.NaN, 4, 5, Double.NaN};

    assertThat(PAPER.smooth(new Signal(0, 0.0035, line)).values())
        .containsExactly(new double[] {1, 1, 2, 3, 4, 5, 5}, within(1e-9));
  }
}
