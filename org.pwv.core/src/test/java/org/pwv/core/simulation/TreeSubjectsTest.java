package org.pwv.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Cohort.TrueSpeeds;

class TreeSubjectsTest {
  private static final Examination YOUNG = examination(5);
  private static final Examination OLD = examination(10);

  private static Examination examination(double pwv) {
    Artery template = Artery.withPwv(pwv).inTree().heartRateVariation(0).strokeVariation(0);
    return new Cohort(1, pwv, pwv, template, 0, 0, 0).examination(2, 1, 1);
  }

  /** The ranges are those of resting adults. */
  @Test
  void pressuresAndFlowsArePhysiological() {
    for (Examination each : new Examination[] {YOUNG, OLD}) {
      Pulse aorta = each.aorta().pulse(3, 1);
      double[] pressure = beat(aorta, aorta::pressureMmHg);
      double[] flow = beat(aorta, time -> aorta.flowMlPerS(time, 0));
      double[] descending =
          beat(aorta, time -> aorta.flowMlPerS(time, each.subject().archLengthMm()));
      assertThat(Numbers.min(pressure)).isCloseTo(each.aorta().diastolicMmHg, within(2.0));
      assertThat(range(pressure)).isBetween(25.0, 80.0);
      assertThat(Numbers.mean(flow) * 60 / 1000).as("litres a minute").isBetween(3.5, 7.5);
      assertThat(Numbers.mean(descending) / Numbers.mean(flow)).isBetween(0.55, 0.8);
    }
  }

  @Test
  void stiffeningRaisesThePulsePressureWhichGrowsTowardTheLeg() {
    assertThat(pulsePressure(OLD.aorta())).isGreaterThan(1.3 * pulsePressure(YOUNG.aorta()));
    assertThat(amplification(YOUNG)).isBetween(1.1, 1.7);
    assertThat(amplification(OLD)).isBetween(1.1, 1.7);
  }

  @Test
  void theDiameterHasANotchAndThenDecays() {
    Pulse aorta = OLD.aorta().pulse(3, 1);
    double[] diameter = beat(aorta, aorta::diameterMm);
    double[] velocity = beat(aorta, aorta::velocityMPerS);
    int notch =
        IntStream.range(150, 500)
            .filter(i -> diameter[i] < diameter[i - 1] && diameter[i] < diameter[i + 1])
            .findFirst()
            .orElseThrow();
    assertThat(velocity[notch]).as("the backflow that shuts the valve").isNegative();
    assertThat(diameter[500] - diameter[diameter.length - 1]).isGreaterThan(0.3 * range(diameter));
  }

  /** The front of a wave is free of reflections, so it keeps the elastic speeds. */
  @Test
  void theFeetTravelAtTheTrueSpeeds() {
    TrueSpeeds truth = OLD.trueSpeeds();
    Pulse aorta = OLD.aorta().pulse(3, 1);
    Pulse carotid = OLD.carotid().pulse(3, 1);
    Pulse femoral = OLD.femoral().orElseThrow().pulse(3, 1);
    double archMm = OLD.subject().archLengthMm();
    double archMs =
        footMs(beat(aorta, time -> aorta.flowMlPerS(time, archMm)))
            - footMs(beat(aorta, time -> aorta.flowMlPerS(time, 0)));
    double femoralMs =
        footMs(beat(femoral, femoral::pressureMmHg)) - footMs(beat(carotid, carotid::pressureMmHg));
    assertThat(archMm / archMs).isCloseTo(truth.archMPerS(), withinPercentage(10));
    assertThat(truth.carotidFemoralLengthMm() / femoralMs)
        .isCloseTo(truth.carotidFemoralMPerS(), withinPercentage(10));
  }

  @Test
  void theCarotidsDiameterObeysItsWallLaw() {
    Artery artery = OLD.carotid().viscosityMmHgSPerMm(2);
    Pulse pulse = artery.pulse(2, 1);
    for (double time = 0; time < 2; time += 0.037) {
      double rate =
          (pulse.wallLawDiameterMm(time + 5e-4) - pulse.wallLawDiameterMm(time - 5e-4)) / 1e-3;
      double stretch = pulse.wallLawDiameterMm(time) / artery.diameterMm;
      assertThat(artery.diastolicMmHg * StrictMath.exp(artery.beta() * (stretch - 1)) + 2 * rate)
          .isCloseTo(pulse.pressureMmHg(time), within(0.05));
    }
  }

  @Test
  void aReplayedPeriodStartsAtEachOpeningOfTheValve() {
    double[] ramp = IntStream.range(0, 400).mapToDouble(i -> 30 + i / 400.0).toArray();
    var period = new Signal(0, 0.002, ramp);
    Pulse pulse = Artery.replaying(6, period, period).pulse(3, 1);
    assertThat(pulse.rPeaksS()).hasSizeBetween(3, 4);
    for (double rPeakS : pulse.rPeaksS()) {
      assertThat(pulse.diameterMm(rPeakS + 0.08 + 0.2)).isCloseTo(30.25, within(1e-9));
    }
  }

  /** One beat from its R peak, a sample a millisecond. */
  private static double[] beat(Pulse pulse, DoubleUnaryOperator quantity) {
    double[] peaks = pulse.rPeaksS();
    return IntStream.range(0, (int) (1000 * (peaks[1] - peaks[0])))
        .mapToDouble(ms -> quantity.applyAsDouble(peaks[0] + ms / 1000.0))
        .toArray();
  }

  /** Where the steepest tangent meets the level before the rise. */
  private static double footMs(double[] wave) {
    int steepest = 1;
    for (int i = 1; i < 300; i++) {
      steepest = wave[i + 1] - wave[i] > wave[steepest + 1] - wave[steepest] ? i : steepest;
    }
    double level = IntStream.range(50, steepest).mapToDouble(i -> wave[i]).min().orElseThrow();
    return steepest - (wave[steepest] - level) / (wave[steepest + 1] - wave[steepest]);
  }

  private static double amplification(Examination examination) {
    return pulsePressure(examination.femoral().orElseThrow()) / pulsePressure(examination.aorta());
  }

  private static double pulsePressure(Artery artery) {
    Pulse pulse = artery.pulse(3, 1);
    return range(beat(pulse, pulse::pressureMmHg));
  }

  private static double range(double[] values) {
    return Numbers.max(values) - Numbers.min(values);
  }
}
