package org.pwv.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;

class SampleClockTest {
  private static final double NAN = Double.NaN;

  @Test
  void sortsRowsBridgesOneMissingSampleAndKeepsALongGap() throws UnmeasurableException {
    double[] times = {3, 0, 1, 1, 2, 4, NAN, 8, 9, 10};
    double[] values = {3, 0, 1, 1, NAN, 4, 77, 8, 9, 10};
    assertThat(SampleClock.of(times).signal("x", values).values())
        .containsExactly(0, 1, 2, 3, 4, NAN, NAN, NAN, 8, 9, 10);
  }

  @Test
  void unevenSamplesOfASineLieOnIt() throws UnmeasurableException {
    var random = new Random(1);
    double[] times =
        IntStream.range(0, 500).mapToDouble(i -> 0.004 * (i + 0.8 * random.nextDouble())).toArray();
    Signal even =
        SampleClock.of(times).signal("x", Arrays.stream(times).map(t -> Math.sin(9 * t)).toArray());
    assertThat(even.values())
        .containsExactly(
            Arrays.stream(even.timesS()).map(t -> Math.sin(9 * t)).toArray(), within(5e-4));
  }

  @Test
  void timesRoundedToMillisecondsKeepTheirSamples() throws UnmeasurableException {
    double[] times =
        IntStream.range(0, 800).mapToDouble(i -> Math.rint(i / 0.114) / 1000).toArray();
    double[] values = new Random(2).doubles(800).toArray();
    Signal even = SampleClock.of(times).signal("x", values);
    assertThat(even.values()).containsExactly(values);
    assertThat(even.rateHz()).isCloseTo(114, within(0.01));
  }

  @Test
  void refusesTwoRecordingsUnderOneNameAndTooFewSamples() {
    double[] times = {0, 1, 2, 3, 0, 1, 2, 3};
    assertThatThrownBy(
            () -> SampleClock.of(times).signal("x", new double[] {0, 1, 2, 3, 3, 2, 1, 0}))
        .hasMessageContaining("more than once");
    assertThatThrownBy(() -> SampleClock.of(new double[] {0, 1})).hasMessageContaining("too few");
  }
}
