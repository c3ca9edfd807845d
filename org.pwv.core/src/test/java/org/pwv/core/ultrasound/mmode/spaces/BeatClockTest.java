package org.pwv.core.ultrasound.mmode.spaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The expected times follow from the definitions. */
class BeatClockTest {
  @Test
  void beatsCoverTheStripAndALostPeakIsFilledIn() {
    assertThat(BeatClock.of(new double[] {0.5, 1.5, 3.5}, 1, 5).startsS())
        .containsExactly(-0.5, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5);
  }

  @Test
  void aLongBeatKeepsItsSystoleAndStretchesItsDiastole() {
    BeatClock clock = BeatClock.of(new double[] {0, 1.3}, 1, 2);

    assertThat(clock.timeS(0, 0.3)).isEqualTo(0.3);
    assertThat(clock.timeS(0, 0.7)).isCloseTo(0.85, within(1e-9));
    assertThat(clock.usualS(0.85)).isCloseTo(0.7, within(1e-9));
  }
}
