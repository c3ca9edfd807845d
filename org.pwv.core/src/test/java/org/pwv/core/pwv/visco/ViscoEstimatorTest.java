package org.pwv.core.pwv.visco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.stats.Estimate;

class ViscoEstimatorTest {
  private static ViscoResult estimate(KelvinVoigt wall) throws UnmeasurableException {
    return ViscoEstimator.estimate(
        wall.timesS(), wall.pressureMmHg(), wall.diameterMm(), ViscoOptions.DEFAULTS);
  }

  /** Raj Kiran et al., figure 3: beta 3.84 at 85/60 mmHg, which equation 5 turns into these. */
  @Test
  void thePapersSubject() throws UnmeasurableException {
    ViscoResult result = estimate(KelvinVoigt.of(3.84, 1.62, 1000, 5));
    assertThat(result.fits()).hasSize(5);
    assertThat(result.meanCurve().diastolicMPerS()).isCloseTo(3.81, within(0.01));
    assertThat(result.meanCurve().systolicMPerS()).isCloseTo(4.73, within(0.01));
    assertThat(result.mean(WallFit::areaAfter).value())
        .isLessThan(0.02 * result.mean(WallFit::areaBefore).value());
    assertThat(result.isStraighterThanExponential()).isFalse();
  }

  /** The truth is the simulator's. The paper's groups span these viscosities and speeds. */
  @Test
  void recoversNoisyWallsWithinFourPercent() throws UnmeasurableException {
    for (double eta : new double[] {1, 2.5, 4.5}) {
      for (double pwv : new double[] {3, 4.2, 6}) {
        Artery artery =
            Artery.carotid(pwv).peakVelocityMPerS(0.5).reflection(0.3).viscosityMmHgSPerMm(eta);
        Pulse pulse = artery.pulse(8, 3);
        Signal pressure = Noise.white(pulse.sample(1000, pulse::pressureMmHg), 0.02, 1);
        Signal diameter = Noise.white(pulse.sample(1000, pulse::diameterMm), 0.02, 2);
        ViscoResult result =
            estimate(new KelvinVoigt(pressure.timesS(), pressure.values(), diameter.values()));
        assertThat(result.mean(WallFit::eta).value()).isCloseTo(eta, withinPercentage(4));
        assertThat(result.mean(fit -> fit.wall().beta()).value())
            .isCloseTo(artery.beta(), withinPercentage(4));
        assertThat(result.mean(WallFit::diastolicPwvMPerS).value())
            .isCloseTo(pwv, withinPercentage(4));
      }
    }
  }

  @Test
  void oneCycleMayStartAnywhere() throws UnmeasurableException {
    KelvinVoigt wall = KelvinVoigt.of(3.84, 2, 200, 3);
    for (int from = 0; from < 170; from += 5) {
      for (int size : new int[] {170, 171}) {
        ViscoResult result =
            estimate(
                new KelvinVoigt(
                    Arrays.copyOfRange(wall.timesS(), from, from + size),
                    Arrays.copyOfRange(wall.pressureMmHg(), from, from + size),
                    Arrays.copyOfRange(wall.diameterMm(), from, from + size)));
        assertThat(result.fits()).as("from %d", from).hasSize(1);
        assertThat(result.fits().get(0).eta()).isCloseTo(2, withinPercentage(2));
        assertThat(result.fits().get(0).diastolicPwvMPerS()).isCloseTo(3.81, withinPercentage(1));
      }
    }
  }

  /** The paper's wall, 8.5 times as fast: its speeds stay, and its viscosity scales with time. */
  @Test
  void aMouseIsMeasuredFromSeveralBeatsOrOne() throws UnmeasurableException {
    KelvinVoigt human = KelvinVoigt.of(3.84, 2, 200, 8);
    for (int size : new int[] {human.timesS().length, 170}) {
      ViscoResult result =
          estimate(
              new KelvinVoigt(
                  Arrays.stream(human.timesS(), 0, size).map(t -> t / 8.5).toArray(),
                  Arrays.copyOf(human.pressureMmHg(), size),
                  Arrays.stream(human.diameterMm(), 0, size).map(d -> d / 10).toArray()));
      assertThat(result.cycle().beatsAMinute()).isCloseTo(600, withinPercentage(1));
      assertThat(result.meanCurve().diastolicMPerS()).isCloseTo(3.81, withinPercentage(1));
      assertThat(result.mean(WallFit::eta).value()).isCloseTo(2 * 10 / 8.5, withinPercentage(2));
    }
  }

  /** The figure of eight x = cos t, y = sin 2t has no signed area, and lobes of 4/3 each. */
  @Test
  void theLobesOfACrossedLoopAdd() {
    double[] turns = IntStream.range(0, 999).mapToDouble(i -> 2 * Math.PI * i / 999).toArray();
    var area =
        new LoopArea(
            new PressureLoop(
                0,
                1,
                Arrays.stream(turns).map(t -> Math.sin(2 * t)).toArray(),
                Arrays.stream(turns).map(Math::cos).toArray(),
                Arrays.stream(turns).map(t -> -Math.sin(t)).toArray()));
    assertThat(area.at(0)).isCloseTo(8 / 3.0, withinPercentage(0.1));
    assertThat(area.etaOfZeroSignedArea()).isCloseTo(0, within(1e-4));
  }

  @Test
  void evolutionLeavesAGuessInALocalMinimum() {
    for (int seed = 0; seed < 20; seed++) {
      double best =
          DifferentialEvolution.minimise(
              x -> Math.min(Math.abs(x - 2.3), 0.5 + Math.abs(x + 1)), -5, 5, -1, seed);
      assertThat(best).isCloseTo(2.3, within(1e-5));
    }
  }

  @Test
  void bothIntervalsCoverTheirLongRunValues() throws UnmeasurableException {
    KelvinVoigt wall = KelvinVoigt.of(3.84, 2, 200, 5);
    var random = new Random(1);
    List<ViscoResult> results = new ArrayList<>();
    for (int repeat = 0; repeat < 500; repeat++) {
      results.add(estimate(wall.noisy(0.5, 0.01, random)));
    }
    for (var speed :
        List.<ToDoubleFunction<WallFit>>of(WallFit::diastolicPwvMPerS, WallFit::chordPwvMPerS)) {
      List<Estimate> estimates = results.stream().map(result -> result.mean(speed)).toList();
      double longRun = Numbers.mean(estimates.stream().mapToDouble(Estimate::value).toArray());
      assertThat(
              estimates.stream().filter(e -> e.low() <= longRun && longRun <= e.high()).count()
                  / 500.0)
          .isBetween(0.9, 0.98);
    }
  }
}
