package org.pwv.core.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Pulse;

class PulseFeetTest {
  /** A half sine of 0.25 s from each foot, then reverse flow and a small forward wave. */
  private static Signal velocity(double periodS, double rateHz, double firstFootS) {
    var random = new Random(3);
    double[] values = new double[(int) (8 * rateHz)];
    for (int i = 0; i < values.length; i++) {
      double phase = (i / rateHz - firstFootS + 9 * periodS) % periodS;
      double size = phase < 0.25 ? 1 : phase < 0.375 ? -0.35 : phase < 0.5 ? -0.2 : 0;
      values[i] =
          size * Math.sin(Math.PI * phase / (phase < 0.25 ? 0.25 : 0.125))
              + 0.02 * random.nextGaussian();
    }
    return new Signal(0, 1 / rateHz, values);
  }

  @Test
  void findsEveryFootAndNoLaterWave() {
    for (double periodS : new double[] {0.52, 0.85, 1.5}) {
      for (double rateHz : new double[] {100, 1000}) {
        var upstrokes =
            PulseFeet.upstrokes(velocity(periodS, rateHz, 0.3).slice(0, (int) (7.4 * rateHz)));
        assertThat(upstrokes).hasSize((int) Math.ceil(7.1 / periodS));
        for (int i = 0; i < upstrokes.size(); i++) {
          assertThat(upstrokes.get(i).footS()).isCloseTo(0.3 + i * periodS, within(0.015));
        }
      }
    }
  }

  @Test
  void skipsACutUpstrokeAndTheBeatWithAGap() {
    Signal velocity = velocity(1, 250, -0.03);
    Arrays.fill(velocity.values(), 880, 900, Double.NaN);
    assertThat(PulseFeet.cycles(velocity))
        .extracting(cycle -> Math.round(cycle.startS()))
        .startsWith(1L, 2L, 4L, 5L, 6L);
  }

  /** The whole beat is played faster or slower, so its feet keep their place in the cycle. */
  @ParameterizedTest
  @ValueSource(ints = {30, 50, 100, 130, 171, 240, 350, 500, 700})
  void findsTheFeetAtAnyHeartRate(int perMinute) {
    double cycleS = 60.0 / perMinute;
    Signal pulse = Samples.slowed(velocity(0.8, 250, 0.3), cycleS / 0.8);

    assertThat(Pulsation.upstrokes(pulse).stream().mapToDouble(u -> u.footS() / cycleS).toArray())
        .containsExactly(
            IntStream.range(0, 10).mapToDouble(i -> i + 0.375).toArray(), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4, 12, 30})
  void noiseOfAnySmoothnessSeldomPulses(double sdSamples) {
    long pulsing =
        IntStream.range(0, 25)
            .mapToObj(seed -> DoubleStream.generate(new Random(seed)::nextGaussian).limit(1500))
            .map(noise -> new Signal(0, 0.004, Filters.gaussian(noise.toArray(), sdSamples)))
            .filter(noise -> !Pulsation.upstrokes(noise).isEmpty())
            .count();

    assertThat(pulsing).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 7})
  void aRingingPulseIsNoQuickHeart(double pwv) {
    Pulse pulse = Artery.carotid(pwv).reflection(0.8).pulse(7, 1);

    assertThat(PulseFeet.upstrokes(pulse.sample(114, pulse::diameterMm)))
        .hasSize((int) Arrays.stream(pulse.rPeaksS()).filter(t -> t > 0 && t < 6.8).count());
  }

  @Test
  void aFlatOrEmptyWaveformHasNoBeat() {
    double[] level = new double[900];
    Arrays.fill(level, 80.1);
    assertThat(PulseFeet.upstrokes(new Signal(0, 0.004, level))).isEmpty();
    assertThat(PulseFeet.upstrokes(new Signal(0, 0.004, new double[0]))).isEmpty();
  }
}
