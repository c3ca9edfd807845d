package org.pwv.validation.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.simulation.doppler.SpectrumScreen;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.screens.SpectrumTrials.Outcome;

/**
 * Guards screens that the tracer was designed on; the trial itself measures it on others. The
 * expected peaks are the simulator's own.
 */
class SpectrumTrialsTest {
  @Test
  void aSampleOfRandomScreensIsTracedAndNoneWrongly() {
    List<Outcome> outcomes = LongStream.range(400, 412).mapToObj(SpectrumTrials::measure).toList();

    assertThat(outcomes).doesNotContain(Outcome.WRONG);
    assertThat(Collections.frequency(outcomes, Outcome.RIGHT)).isGreaterThanOrEqualTo(11);
  }

  @Test
  void aMouseIsTracedWithTheUsualSettings() {
    SpectrumScreen mouse = SpectrumScreen.ofMouse(1);
    Rows beats = SpectrumTrials.beats(mouse, false, NodeCall.named("velocity-tracer"));

    assertThat(SpectrumTrials.judge(mouse, beats)).isEqualTo(Outcome.RIGHT);
  }

  /**
   * Two rims that pass for an ECG, a trace that does, two even pulses that seem cut off, a hollow
   * spectrum without a line, hiss, and a box that a panel stretches.
   */
  @ParameterizedTest
  @ValueSource(longs = {600_060, 600_078, 600_416, 600_158, 600_585, 600_318, 600_097, 600_098})
  void aScreenWhoseMarksMisleadIsTraced(long seed) {
    assertThat(SpectrumTrials.measure(seed)).isEqualTo(Outcome.RIGHT);
  }

  /** Two wrapped mirror images, an uneven pulse without an ECG, and two lines that are no ECG. */
  @ParameterizedTest
  @ValueSource(longs = {200_053, 300_078, 100_164, 300_128, 200_127})
  void aScreenThatMisleadsIsTraced(long seed) {
    assertThat(SpectrumTrials.measure(seed)).isEqualTo(Outcome.RIGHT);
  }
}
