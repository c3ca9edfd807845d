package org.pwv.core.pwv.lndu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Signal;

class PaperProcedureTest {
  private static final LoopRules PAPER =
      new LoopRules(LoopRules.Procedure.PAPER, 0.985, 0.98, 1, 1, 0.03, 1, OptionalDouble.empty());

  @Test
  void theOnsetIsTheLastSampleThatKeepsTheLineStraight() throws UnmeasurableException {
    double[] v = {0, 0, 0, 0.5, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 15, 5, 0};

    // R: sapply(4:3, function(i) cor(i:9, v[i:9])^2) gives 0.998, 0.982.
    assertThat(Onset.findS(new Signal(1, 0.01, v), PAPER)).isCloseTo(1.03, within(1e-12));
  }

  @Test
  void theFitEndsBeforeThePointThatBendsIt() throws UnmeasurableException {
    double[] x = {0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07};
    double[] u = {0, 0.1, 0.2, 0.3, 0.4, 0.46, 0.47, 0.4};
    Loop.Fit fit = new Loop(0.01, x, u).fit(PAPER);

    // R: sapply(6:7, function(n) cor(x[1:n], u[1:n])^2) gives 0.995, 0.968,
    // and coef(lm(u[1:6] ~ x[1:6]))[2] / 2 gives the speed.
    assertThat(fit.points()).isEqualTo(6);
    assertThat(fit.pwvMPerS()).isCloseTo(4.71428571, within(1e-6));
    assertThatThrownBy(() -> new Loop(0.002, x, u).fit(PAPER))
        .hasMessageContaining("not straight for 30 ms");
  }
}
