package org.pwv.core.ultrasound.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/** Four beats of 200 columns, made by formula, each with one fault whose grade the limits fix. */
class BeatJudgeTest {
  private static final int BEAT = 200;
  private static final DoubleUnaryOperator PULSE =
      phase -> 100 + 8 * Math.max(0, Math.min((phase - 0.1) / 0.1, (1 - phase) / 0.8));

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1})
  void aGapInTheUpstrokeRejectsThatBeatAtAnyHeartRate(double cycleS) {
    Tracing tracing = tracing(PULSE, cycleS);
    Arrays.fill(tracing.edges().get(1).found(), BEAT + 15, BEAT + 42, Double.NaN);

    assertThat(status(tracing, cycleS, 0).isOk()).isTrue();
    assertThat(status(tracing, cycleS, 1))
        .matches(s -> !s.isUsable() && s.has(TracingCode.EDGE_UNSEEN));
  }

  @Test
  void aTracingThatJumpsToTheOpenLeafletsIsRejected() {
    Tracing tracing =
        tracing(phase -> PULSE.applyAsDouble(phase) - (phase > 0.1 && phase < 0.4 ? 16 : 0), 1);

    assertThat(status(tracing, 1, 1))
        .matches(s -> !s.isUsable() && s.message().contains("leaflet"));
  }

  private static Tracing tracing(DoubleUnaryOperator ofPhase, double cycleS) {
    double[] far = new double[4 * BEAT + 1];
    Arrays.setAll(far, c -> ofPhase.applyAsDouble((double) (c % BEAT) / BEAT));
    double[] near = new double[far.length];
    return new Tracing(
        new Signal(0, cycleS / BEAT, far),
        List.of(new Edge(near, near), new Edge(far.clone(), far)),
        new boolean[far.length],
        List.of());
  }

  private static Status status(Tracing tracing, double cycleS, int beat) {
    double[] startsS = {0, cycleS, 2 * cycleS, 3 * cycleS};
    double[] endsS = Arrays.stream(startsS).map(s -> s + cycleS).toArray();
    return Status.sum(new BeatJudge(tracing, startsS, endsS).judge(beat).findings());
  }
}
