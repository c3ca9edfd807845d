package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ThreadPoolExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Expected values are the defining sums. */
class FftTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 13, 40, 64, 223})
  void matchesTheDefinitionAndInverts(int length) {
    double[] values = new Random(length).doubles(length).toArray();
    double[] expected = new double[2 * length];
    for (int k = 0; k < length; k++) {
      for (int i = 0; i < length; i++) {
        expected[2 * k] += values[i] * Math.cos(2 * Math.PI * k * i / length);
        expected[2 * k + 1] -= values[i] * Math.sin(2 * Math.PI * k * i / length);
      }
    }
    assertThat(Fft.spectrum(values, length)).containsExactly(expected, within(1e-9));
    assertThat(Fft.realInverse(expected)).containsExactly(values, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 12, 256})
  void buildsAPeriodFromItsLowestHarmonics(int length) {
    double[] wave = new double[length];
    Arrays.setAll(wave, i -> 3 + Math.sin(2 * Math.PI * 2 * i / length + 0.4));
    double[] lowest = Arrays.copyOf(Fft.spectrum(wave, length), 6);
    assertThat(Fft.fromHarmonics(lowest, length)).containsExactly(wave, within(1e-12));
  }

  @Test
  void correlationPeaksAtAPositiveLagWhenTheSecondIsLater() {
    assertThat(Fft.crossCorrelation(new double[] {1, 2, 0}, new double[] {0, 1, 2}, 2))
        .containsExactly(new double[] {0, 0, 2, 5, 2}, within(1e-12));
  }

  @Test
  void aLongTransformStartsNoThread() {
    Fft.inverse(Fft.spectrum(new double[] {1}, 1 << 17));
    assertThat(((ThreadPoolExecutor) ConcurrencyUtils.getThreadPool()).getLargestPoolSize())
        .isZero();
  }
}
