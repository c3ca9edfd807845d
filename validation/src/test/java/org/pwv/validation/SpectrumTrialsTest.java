package org.pwv.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.simulation.doppler.SpectrumScreen;
import org.pwv.validation.SpectrumTrials.Outcome;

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
  void aMouseIsRefusedUntilTheSplineSuitsIt() {
    SpectrumScreen mouse = SpectrumScreen.ofMouse(1);
    Node tracer = Node.named("velocity-tracer");
    Rows usual = SpectrumTrials.beats(mouse, false, tracer);
    Rows suited = SpectrumTrials.beats(mouse, false, tracer.with("spline-parameter", 0.9));

    assertThat(usual.by("status").keySet())
        .isNotEmpty()
        .allMatch(status -> status.contains("spline-parameter"));
    assertThat(SpectrumTrials.judge(mouse, usual)).isEqualTo(Outcome.REFUSED);
    assertThat(SpectrumTrials.judge(mouse, suited)).isEqualTo(Outcome.RIGHT);
  }
}
