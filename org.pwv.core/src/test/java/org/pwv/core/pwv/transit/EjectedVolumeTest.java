package org.pwv.core.pwv.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pwv.core.signal.Signal;

class EjectedVolumeTest {
  /** Volume is an integral from the first edge, so it is zero there from either side. */
  @Test
  void isContinuousAcrossTheStartOfThePeriod() {
    double[] frames = {0, 0, 0, 0, 0, 2, 7, 10, 8, 4, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    var volume = new EjectedVolume(new FlowPulse(new Signal(0, 0.05, frames)));
    assertThat(volume.at(-1e-17)).isCloseTo(0, within(1e-9));
    assertThat(volume.at(1e-17)).isCloseTo(0, within(1e-9));
  }
}
