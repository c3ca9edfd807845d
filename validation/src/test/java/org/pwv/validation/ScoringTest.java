package org.pwv.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;

/** The scoring must not flatter. Expected values are worked by arithmetic. */
class ScoringTest {
  @Test
  void aMissingValueOrRowIsAFailureAndMeetsNoTarget() {
    Rows truth = Rows.of(Columns.SUBJECT, Columns.PWV_M_PER_S);
    List.of("a", "b", "c", "d").forEach(subject -> truth.add(subject, 5.0));
    Rows found = Rows.of(Columns.SUBJECT, Columns.METHOD, Columns.PWV_M_PER_S);
    found.add("b", "tdi", 5.5);
    found.add("a", "tdi", 4.9);
    found.add("c", "tdi", null);
    found.add("d", "lndu", 5.0);
    Errors errors = Errors.of(Method.TDI, found, truth);
    assertThat(errors.summary()).isEqualTo("+4.0 ± 8.5 (50% fail)");
    assertThat(Check.allWithin(20, "", "", errors).isMet()).isFalse();
  }

  @Test
  void coverageCountsOnlyRowsWithAnInterval() {
    Rows intervals = Rows.of(Column.number("ci_low_m_per_s"), Column.number("ci_high_m_per_s"));
    intervals.add(4.0, 6.0);
    intervals.add(4.0, null);
    intervals.add(5.1, 6.0);
    intervals.add(4.0, 4.9);
    intervals.add(null, null);
    assertThat(Coverage.percentHolding(intervals, 5)).isEqualTo(50);
  }

  @Test
  void aDoubledPeakIsFalseAndADistantOneIsBothFalseAndMissed() {
    assertThat(BeatScores.mistakes(new double[] {1, 1.05, 2.3, 3}, new double[] {1, 2, 3}, 0.15))
        .isEqualTo(3);
  }

  @Test
  void framesWrapAroundThePeriod() {
    assertThat(TwoSite.framed(new double[] {0, 4, 0, 0}, 2, 0.25))
        .containsExactly(new double[] {1, 1}, within(1e-9));
  }

  @Test
  void thePageListsMissedTargetsAndRefusesAnUnmeasuredPlace() {
    var page = new ValidationPage();
    page.count(
        List.of(
            Check.within(5, "near", 10, 10.4, 1),
            Check.within(5, "far", 10, 9, 1),
            Check.of("free", 1, 2, 0)));
    assertThat(page.fill("{{summary}}"))
        .contains("1 of the 2", "| far | 10.0 | 9.0 (−10.0%) |")
        .doesNotContain("near");
    assertThatThrownBy(() -> page.fill("{{noise}}")).hasMessageContaining("noise");
  }

  @Test
  void batchesHoldEveryExaminationWhole() {
    List<Integer> flowRows = new ArrayList<>();
    Family.TRANSIT
        .simulator()
        .with("subjects", 25)
        .with("mr-frames", 10)
        .inBatches(batch -> flowRows.add(batch.table("flow").rows().size()));
    assertThat(flowRows).containsExactly(200, 50);
  }
}
