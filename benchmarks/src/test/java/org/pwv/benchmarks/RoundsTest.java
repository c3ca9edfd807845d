package org.pwv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoundsTest {
  /** By hand: the pairs give 1/10, 6/12 and 4/20, while the medians would give 4/12. */
  @Test
  void aRatioIsTheMedianOfThePairsThatRanInTurn() throws Exception {
    Iterator<Double> seconds = List.of(1.0, 10.0, 6.0, 12.0, 4.0, 20.0).iterator();
    Rounds.Trial ours = () -> new Bench.Timed(seconds.next(), "ours");
    Rounds.Trial peer = () -> new Bench.Timed(seconds.next(), "peer");

    Rounds rounds = Rounds.of(3, ours, peer);

    assertThat(rounds.medianRatio(ours, peer)).isEqualTo(0.2);
    assertThat(rounds.medianSeconds(peer)).isEqualTo(12);
    assertThat(rounds.output(peer)).isEqualTo("peer");
  }
}
