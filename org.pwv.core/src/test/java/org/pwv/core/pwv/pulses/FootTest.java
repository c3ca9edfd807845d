package org.pwv.core.pwv.pulses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Signal;

class FootTest {
  /** A straight diastole meets half a sine in a corner, at whole seconds and a half. */
  @ParameterizedTest
  @ValueSource(doubles = {-30, 0, 30})
  void theTangentFindsTheCornerWhetherDiastoleFallsOrRises(double mmHgPerS) {
    double[] values = new double[4000];
    Arrays.setAll(
        values,
        i -> {
          double sinceS = (i % 1000 - 500) / 1000.0;
          double diastole = sinceS < 0 ? mmHgPerS * Math.max(sinceS, -0.2) : 0;
          double settling = sinceS > 0.3 ? -mmHgPerS * (sinceS - 0.3) : 0;
          double systole = sinceS > 0 && sinceS < 0.3 ? Math.sin(Math.PI * sinceS / 0.3) : 0;
          return 80 + diastole + settling + 40 * systole;
        });
    var pulse = new Signal(0, 0.001, values);
    Signal slopes = Filters.derivative(pulse);
    Foot foot =
        Foot.of(PulseFeet.upstrokes(pulse).get(1), pulse, slopes, Filters.derivative(slopes), 1);
    assertThat(foot.tangentS()).isCloseTo(1.5, within(0.001));
  }
}
