package org.pwv.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** Expected values are those of the linear theory of waves in an elastic tube. */
class PulseTest {
  private static final double PASCALS_PER_MMHG = 133.322;
  private static final double DENSITY = 1060;

  @ParameterizedTest
  @ValueSource(doubles = {3, 6, 12})
  void aForwardWaveObeysTheWaterHammerEquation(double speed) {
    Pulse pulse = Artery.withPwv(speed).wall(Artery.Wall.CONSTANT_SPEED).pulse(3, 1);
    LineFit fit =
        LineFit.of(
            pulse.sample(500, pulse::velocityMPerS).values(),
            pulse.sample(500, time -> PASCALS_PER_MMHG * pulse.pressureMmHg(time)).values());
    assertThat(fit.slope()).isCloseTo(DENSITY * speed, withinPercentage(0.01));
    assertThat(fit.r2()).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void aSmallPulseObeysBramwellHill(Artery.Wall wall) {
    Pulse pulse = Artery.withPwv(7).wall(wall).peakVelocityMPerS(0.002).reflection(0.4).pulse(3, 1);
    double[] area = pulse.sample(500, time -> Math.pow(pulse.diameterMm(time), 2)).values();
    double[] pascals =
        pulse.sample(500, time -> PASCALS_PER_MMHG * pulse.pressureMmHg(time)).values();
    double speed = Math.sqrt(Numbers.min(area) * LineFit.of(area, pascals).slope() / DENSITY);
    assertThat(speed).isCloseTo(7, withinPercentage(0.2));
  }

  @Test
  void withoutReflectionTheWaveArrivesUnchangedAfterDistanceOverSpeed() {
    Pulse pulse = Artery.withPwv(5).pulse(3, 2);
    assertThat(pulse.sample(333, time -> pulse.flowMlPerS(time + 0.024, 120)).values())
        .containsExactly(
            pulse.sample(333, time -> pulse.flowMlPerS(time, 0)).values(), within(1e-6));
  }

  @Test
  void reflectedWavesStillConserveMass() {
    // The linearised continuity equation: 2 d(ln D)/dt + dU/dx = 0.
    Pulse pulse = Artery.withPwv(5).reflection(0.5).pulse(2, 3);
    Signal dilation =
        pulse.sample(
            97, time -> 2 * pulse.wallVelocityMmPerS(time, 60) / pulse.diameterMm(time, 60));
    Signal convergence =
        pulse.sample(
            97,
            time -> (pulse.velocityMPerS(time, 57.5) - pulse.velocityMPerS(time, 62.5)) / 0.005);
    assertThat(Numbers.max(dilation.values())).isGreaterThan(1);
    assertThat(dilation.values()).containsExactly(convergence.values(), within(1e-3));
  }

  @Test
  void reflectionRaisesTheMeanDistensionByTheInputImpedance() {
    // At zero frequency, input over characteristic impedance is (1 + R)/(1 - R).
    Artery steady = Artery.withPwv(5).heartRateBpm(60).heartRateVariation(0).strokeVariation(0);
    Pulse pulse = steady.reflection(0.4).pulse(4, 1);
    double strain =
        Numbers.mean(pulse.sample(1000, t -> Math.log(pulse.diameterMm(t) / 29)).values());
    double velocity = Numbers.mean(pulse.sample(1000, pulse::velocityMPerS).values());
    assertThat(2 * 5 * strain / velocity).isCloseTo(1.4 / 0.6, withinPercentage(0.1));
  }

  @Test
  void theLoopsAreaIsTheWorkOfTheViscosity() {
    Pulse pulse =
        Artery.carotid(5)
            .heartRateBpm(60)
            .heartRateVariation(0)
            .strokeVariation(0)
            .viscosityMmHgSPerMm(2)
            .pulse(2, 1);
    Signal work = pulse.sample(1000, t -> pulse.pressureMmHg(t) * pulse.wallVelocityMmPerS(t, 0));
    Signal rate = pulse.sample(1000, t -> Math.pow(pulse.wallVelocityMmPerS(t, 0), 2));
    assertThat(Numbers.mean(work.values()) / Numbers.mean(rate.values()))
        .isCloseTo(2, withinPercentage(0.1));
  }

  @Test
  void beatsVaryAsAskedAndTheEcgPeaksAtEach() {
    Pulse pulse = Artery.withPwv(5).heartRateBpm(80).heartRateVariation(0.05).pulse(300, 4);
    double[] peaks = pulse.rPeaksS();
    double[] periods =
        IntStream.range(1, peaks.length).mapToDouble(i -> peaks[i] - peaks[i - 1]).toArray();
    assertThat(Numbers.mean(periods)).isCloseTo(0.75, withinPercentage(1));
    assertThat(Numbers.sd(periods) / 0.75).isCloseTo(0.05, withinPercentage(12));
    assertThat(Arrays.stream(peaks).map(pulse::ecgMv).boxed())
        .allMatch(mv -> Math.abs(mv - 1) < 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {17.2, -17.2})
  void scanningSubtractsItsSlownessFromTheWaves(double scanVelocity) {
    var walls =
        new TissueScanner()
            .noise(0)
            .frameRateHz(2000)
            .durationS(2)
            .scanVelocityMPerS(scanVelocity)
            .wallVelocities(Artery.carotid(7.5).heartRateBpm(25), 1);
    double delayS = peakTimeS(walls.lines().get(13)) - peakTimeS(walls.lines().get(0));
    assertThat(delayS / 0.0156).isCloseTo(1 / 7.5 - 1 / scanVelocity, withinPercentage(2));
  }

  @Test
  void framesKeepTheStrokeVolumeAndTheDelay() {
    Artery artery = Artery.withPwv(4).heartRateBpm(60).heartRateVariation(0).strokeVariation(0);
    var flows = new MrScanner().noise(0).frames(40).pathLengthMm(100).flowCurves(artery, 1);
    Pulse pulse = artery.pulse(2, 1);
    double meanFlow = Numbers.mean(pulse.sample(1000, time -> pulse.flowMlPerS(time, 0)).values());
    assertThat(Numbers.mean(flows.ascending().values())).isCloseTo(meanFlow, withinPercentage(0.1));
    // 100 mm at 4 m/s takes one frame of 25 ms.
    for (int frame = 1; frame < 40; frame++) {
      assertThat(flows.descending().values()[frame])
          .isCloseTo(0.7 * flows.ascending().values()[frame - 1], within(0.01));
    }
  }

  private static double peakTimeS(Signal signal) {
    return signal.timeS(
        Numbers.refinePeak(signal.values(), Numbers.argMax(signal.values(), 0, signal.size())));
  }
}
