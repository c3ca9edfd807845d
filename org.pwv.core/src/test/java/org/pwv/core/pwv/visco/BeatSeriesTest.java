package org.pwv.core.pwv.visco;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.stats.Estimate;

class BeatSeriesTest {
  /** The series has a mean of zero. At 0.3, Student's plain interval holds it 87 times in 100. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void eightBeatsCoverTheirMeanThoughNeighboursAreAlike(double correlation) {
    var random = new Random(1);
    int repeats = 10_000;
    int covering = 0;
    double value = 0;
    for (int repeat = 0; repeat < repeats; repeat++) {
      double[] beats = new double[8];
      for (int i = 0; i < beats.length; i++) {
        value = correlation * value + random.nextGaussian();
        beats[i] = value;
      }
      Estimate mean = BeatSeries.mean(beats);
      covering += mean.low() < 0 && mean.high() > 0 ? 1 : 0;
    }
    assertThat(covering / (double) repeats).isBetween(0.9, 0.98);
  }

  @Test
  void equalBeatsHaveNoError() {
    assertThat(BeatSeries.standardError(new double[] {6, 6, 6, 6, 6})).isZero();
  }
}
