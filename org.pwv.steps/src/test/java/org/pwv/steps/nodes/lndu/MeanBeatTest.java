package org.pwv.steps.nodes.lndu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.matcher.BeatGroupMatcher;

/** The expected speed is the elastic one of the simulated tree's ascending aorta. */
class MeanBeatTest {
  private static final double SPEED = 9;
  private static final double RATE_HZ = 1 / 0.0035;
  private static final Artery AORTA = Artery.withPwv(SPEED).peakVelocityMPerS(0.5).inTree();
  private static final Pulse M_MODE = AORTA.pulse(12, 1);
  private static final Pulse DOPPLER = AORTA.pulse(12, 2);
  private static final Signal DIAMETER = M_MODE.sample(RATE_HZ, M_MODE::diameterMm);
  private static final Signal VELOCITY = DOPPLER.sample(RATE_HZ, DOPPLER::velocityMPerS);

  @Test
  void readsAStiffTreeThatThePapersSmoothingReadsLow() {
    Sheet ours = Waves.pwv(diameter(DIAMETER), velocity(VELOCITY));
    Sheet paper =
        Waves.pwv(Waves.loops("paper", "separately", diameter(DIAMETER), velocity(VELOCITY)));

    assertThat(ours.number("pwv_m_per_s")).isCloseTo(SPEED, withinPercentage(5));
    assertThat(ours.text("status")).isEqualTo("ok");
    assertThat(ours.text("procedure")).isEqualTo("mean-beat");
    assertThat(ours.text("interval_basis")).startsWith("beat-to-beat precision");
    assertThat(paper.number("pwv_m_per_s")).isLessThan(0.85 * SPEED);
    assertThat(paper.text("procedure")).isEqualTo("paper");
  }

  @Test
  void proceduresAreNeverPooled() {
    Sheet loops = Waves.loopsRecorded("separately", diameter(DIAMETER), velocity(VELOCITY));
    loops
        .rows()
        .addAll(
            Waves.loops("refined", "separately", diameter(DIAMETER), velocity(VELOCITY)).rows());

    assertThat(Waves.pwv(loops).texts("procedure")).containsExactly("mean-beat", "refined");
  }

  @Test
  void aMousesBeatsGiveTheSameSpeed() {
    Sheet pwv =
        Waves.pwv(
            table(Columns.DIAMETER_MM, Columns.UNSMOOTHED_MM, M_MODE, DIAMETER, 0.11),
            table(Columns.VELOCITY_M_PER_S, Columns.UNSMOOTHED_M_PER_S, DOPPLER, VELOCITY, 0.11));

    assertThat(pwv.text("status")).startsWith("ok");
    assertThat(pwv.number("pwv_m_per_s")).isCloseTo(SPEED, withinPercentage(6));
  }

  @Test
  void noiseWidensTheIntervalAndThenGivesACaution() {
    Sheet slight = Waves.pwv(diameter(Noise.white(DIAMETER, 0.005, 1)), velocity(VELOCITY));
    Sheet heavy = Waves.pwv(diameter(Noise.white(DIAMETER, 0.12, 1)), velocity(VELOCITY));

    assertThat(slight.text("status")).isEqualTo("ok");
    assertThat(SPEED).isBetween(slight.number("ci_low_m_per_s"), slight.number("ci_high_m_per_s"));
    assertThat(heavy.text("status_codes")).contains("noisy-loop");
  }

  /** The noise is that of a good window. The limits are the product's for a bias and a caution. */
  @Test
  void aNoisyStiffAortaIsRightOnAverageAndCautionedWhenFarOff() {
    Artery stiff = new Cohort(11, 4, 12, AORTA, 0, 0, 0).subject(11).aorta();
    Pulse pulse = stiff.pulse(12, 1);
    Signal wall = pulse.sample(RATE_HZ, pulse::diameterMm);
    Signal flow = pulse.sample(RATE_HZ, pulse::velocityMPerS);
    Sheet velocity = table(Columns.VELOCITY_M_PER_S, Columns.UNSMOOTHED_M_PER_S, pulse, flow, 1);
    double[] speeds = new double[10];

    for (int seed = 0; seed < speeds.length; seed++) {
      Signal noisy = Noise.smoothed(Noise.white(wall, 0.04, seed), 0.04, ~seed);
      Sheet pwv =
          Waves.pwv(table(Columns.DIAMETER_MM, Columns.UNSMOOTHED_MM, pulse, noisy, 1), velocity);
      speeds[seed] = pwv.number("pwv_m_per_s");
      if (!pwv.text("status_codes").contains("noisy-loop")) {
        assertThat(speeds[seed]).isCloseTo(stiff.pwvMPerS(), withinPercentage(20));
      }
    }

    assertThat(Arrays.stream(speeds).average().orElseThrow())
        .isCloseTo(stiff.pwvMPerS(), withinPercentage(6));
  }

  @Test
  void clutterOverTheFootIsBridgedWithACaution() {
    Sheet pwv = Waves.pwv(diameter(DIAMETER), velocity(changed(VELOCITY, u -> Math.max(0.1, u))));

    assertThat(pwv.text("status_codes")).contains("foot-hidden");
    assertThat(pwv.number("pwv_m_per_s")).isCloseTo(SPEED, withinPercentage(20));
    assertThat(SPEED).isBetween(pwv.number("ci_low_m_per_s"), pwv.number("ci_high_m_per_s"));
  }

  /** A Hann window of 16 ms has an SD of 3 ms. */
  @Test
  void aDopplerWindowThatRoundsTheFootHardlyMovesTheResult() {
    Signal rounded = VELOCITY.withValues(Filters.gaussian(VELOCITY.values(), 0.003 * RATE_HZ));
    double sharp = Waves.pwv(diameter(DIAMETER), velocity(VELOCITY)).number("pwv_m_per_s");

    assertThat(Waves.pwv(diameter(DIAMETER), velocity(rounded)).number("pwv_m_per_s"))
        .isCloseTo(sharp, withinPercentage(2));
  }

  @Test
  void anEditedWaveformIsNotOverruledByItsUnsmoothedColumn() {
    Sheet doubled = velocity(VELOCITY);
    doubled.rows().replaceAll(row -> LnduLoopTest.with(row, 2, 2 * (Double) row.cell(2)));
    Sheet pwv = Waves.pwv(diameter(DIAMETER), doubled);

    assertThat(pwv.text("status_codes")).contains("unsmoothed-ignored");
    assertThat(pwv.number("pwv_m_per_s")).isGreaterThan(1.5 * SPEED);
  }

  @Test
  void aSpeedThatNoArteryHasGetsAReason() {
    Sheet pwv = Waves.pwv(diameter(changed(DIAMETER, mm -> mm + 300)), velocity(VELOCITY));

    assertThat(pwv.number("pwv_m_per_s")).isNaN();
    assertThat(pwv.text("status_codes")).contains("impossible-speed");
  }

  @Test
  void aSettingOfTheOtherProceduresIsNotIgnoredInSilence() {
    Sheet pairs =
        Trial.of(new BeatGroupMatcher())
            .run(diameter(DIAMETER), velocity(VELOCITY))
            .output("pairs");
    Trial trial =
        Trial.of(new LnduLoop())
            .set("smoothing-hz", 8.1)
            .run(pairs, diameter(DIAMETER), velocity(VELOCITY));

    assertThat(trial.warning().orElse("")).contains("has no effect");
  }

  private static Signal changed(Signal signal, DoubleUnaryOperator change) {
    return signal.withValues(Arrays.stream(signal.values()).map(change).toArray());
  }

  private static Sheet diameter(Signal wave) {
    return table(Columns.DIAMETER_MM, Columns.UNSMOOTHED_MM, M_MODE, wave, 1);
  }

  private static Sheet velocity(Signal wave) {
    return table(Columns.VELOCITY_M_PER_S, Columns.UNSMOOTHED_M_PER_S, DOPPLER, wave, 1);
  }

  /** As a tracer writes it, with the paper's spline beside the samples, and time scaled. */
  private static Sheet table(Column value, Column raw, Pulse pulse, Signal wave, double pace) {
    double[] smoothed = new SmoothingSpline(8.1).smooth(wave).values();
    double[] peaksS = pulse.rPeaksS();
    Sheet table = Sheet.of(Columns.BEAT, Columns.TIME_S, value, raw);
    for (int beat = 1; beat < peaksS.length; beat++) {
      for (int i = (int) Math.ceil(wave.indexAt(peaksS[beat - 1]));
          i < wave.size() && wave.timeS(i) < peaksS[beat];
          i++) {
        table.add(beat, pace * wave.timeS(i), smoothed[i], wave.values()[i]);
      }
    }
    return table;
  }
}
