package org.pwv.validation.screens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pwv.validation.screens.CapturedLoops.Mishap;
import org.pwv.validation.screens.CapturedLoops.Trial;

/** The true length is that of the simulator's own strip. */
class CapturedLoopsTest {
  /** Here a stride is about one heartbeat, so a frozen screen also matches itself a stride on. */
  @Test
  void aFrozenScrollAddsNoColumns() {
    assertThat(Trial.random(true, Mishap.FREEZE, 920_105).lengthError()).isBetween(-2.0, 2.0);
  }
}
