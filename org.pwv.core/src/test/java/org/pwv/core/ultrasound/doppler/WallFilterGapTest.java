package org.pwv.core.ultrasound.doppler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The expected values are the waves before their slowest flow was blanked. */
class WallFilterGapTest {
  private static final double STEP_S = 0.0035;

  @Test
  void aRiseFromRestAndAStraightFallAreRestored() {
    double[] wave = new double[60];
    Arrays.setAll(wave, c -> c < 5 ? 0 : Math.max(0, Math.min((c - 5) * (c - 5), 4 * (55 - c))));
    double[] blanked = Arrays.stream(wave).map(extent -> extent < 15 ? 0 : extent).toArray();

    assertThat(WallFilterGap.fill(blanked, STEP_S)).containsExactly(wave, within(1e-9));
  }

  @Test
  void aFlatPulseGetsNoFlanks() {
    double[] wave = new double[60];
    Arrays.fill(wave, 20, 40, 30);

    assertThat(WallFilterGap.fill(wave, STEP_S)).containsExactly(wave);
  }
}
