package org.pwv.validation.screens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The expected count is worked by hand. */
class BeatScoresTest {
  @Test
  void aDoubledPeakIsFalseAndADistantOneIsBothFalseAndMissed() {
    assertThat(BeatScores.mistakes(new double[] {1, 1.05, 2.3, 3}, new double[] {1, 2, 3}, 0.15))
        .isEqualTo(3);
  }
}
