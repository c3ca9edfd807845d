package org.pwv.validation.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.validation.nodes.Rows;

/** The scoring must not flatter. Expected values are worked by arithmetic. */
class AttemptsTest {
  private static final double NONE = Double.NaN;

  @Test
  void aMissingValueOrRowOrARefusedOneIsARefusalAndMeetsNoTarget() {
    Rows pwv =
        Rows.of(
            Columns.METHOD,
            Columns.PWV_M_PER_S,
            Column.number("ci_low_m_per_s"),
            Column.number("ci_high_m_per_s"),
            StatusColumns.TEXT);
    pwv.add("plain", 5.5, null, null, "ok");
    pwv.add("cautioned", 4.9, null, null, "ok: few beats");
    pwv.add("empty", null, null, null, "no beats");
    pwv.add("refused", 5.0, null, null, "too noisy");

    Attempts attempts =
        Attempts.of(List.of("plain", "cautioned", "empty", "refused", "absent"), pwv, 5);

    assertThat(attempts.biasPercent()).isCloseTo(4, within(1e-9));
    assertThat(attempts.meanAbsolutePercent()).isCloseTo(6, within(1e-9));
    assertThat(attempts.refusedPercent()).isEqualTo(60);
    assertThat(attempts.plainOkPercent()).isEqualTo(20);
    assertThat(Check.atMost(20, "", attempts.worstPercent()).isMet()).isFalse();
  }

  @Test
  void aRefusalIsNeitherRightNorWrongAndBendsNoLine() {
    var attempts =
        new Attempts(List.of(attempt(4, 4.1), attempt(8, 6.1), attempt(6, 5.1), attempt(12, NONE)));

    assertThat(attempts.right().all()).extracting(Attempt::truth).containsExactly(4.0);
    assertThat(attempts.wrong().all()).extracting(Attempt::truth).containsExactly(8.0);
    assertThat(attempts.fit().slope()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void coverageCountsOnlyResultsWithAnIntervalAndOneMayBeOpenAbove() {
    var attempts =
        new Attempts(
            List.of(
                interval(4, 6),
                interval(4, NONE),
                interval(5.1, 6),
                interval(4, 4.9),
                interval(NONE, NONE)));

    assertThat(attempts.holdingPercent(Attempt::truth)).isEqualTo(50);
  }

  private static Attempt attempt(double truth, double value) {
    return new Attempt("tdi", truth, value, NONE, NONE, true);
  }

  private static Attempt interval(double low, double high) {
    return new Attempt("tdi", 5, 5, low, high, true);
  }
}
