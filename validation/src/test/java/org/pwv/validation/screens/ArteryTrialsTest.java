package org.pwv.validation.screens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.validation.screens.ArteryTrials.Outcome;

/** Other screens than those of the page. The truth is the simulator's anatomy. */
class ArteryTrialsTest {
  private static final long DESIGN_SEED = 20_000;

  @Test
  void randomParasternalScreensAreTracedOnTheAorta() {
    List<Outcome> outcomes = ArteryTrials.parasternal(DESIGN_SEED, 12);

    assertThat(outcomes).doesNotContain(Outcome.WRONG);
    assertThat(Collections.frequency(outcomes, Outcome.ON_ARTERY)).isGreaterThanOrEqualTo(11);
  }

  @Test
  void screensWithoutAnArteryGiveNoUsableBeat() {
    assertThat(ArteryTrials.withoutArtery(DESIGN_SEED, 4)).containsOnly(Outcome.UNUSED);
  }

  @Test
  void aTracingOfAnotherAnatomyCountsAsWrong() {
    var mixed =
        new MModeScreen(
            MModeScreen.random(BeamSite.ASCENDING_AORTA, 1).loop(),
            MModeScreen.random(BeamSite.CAROTID, 1).scene());

    assertThat(ArteryTrials.outcome(mixed)).isEqualTo(Outcome.WRONG);
  }
}
