package org.pwv.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.validation.ArteryTrials.Outcome;

/** The first screens of the validation. The truth is the simulator's anatomy. */
class ArteryTrialsTest {
  @Test
  void randomParasternalScreensAreTracedOnTheAorta() {
    List<Outcome> outcomes = ArteryTrials.parasternal(12);

    assertThat(outcomes).doesNotContain(Outcome.WRONG);
    assertThat(Collections.frequency(outcomes, Outcome.ON_ARTERY)).isGreaterThanOrEqualTo(11);
  }

  @Test
  void screensWithoutAnArteryGiveNoUsableBeat() {
    assertThat(ArteryTrials.withoutArtery(4)).containsOnly(Outcome.UNUSED);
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
