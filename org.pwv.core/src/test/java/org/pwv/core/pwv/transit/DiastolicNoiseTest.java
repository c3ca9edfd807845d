package org.pwv.core.pwv.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.core.signal.Stretch;

class DiastolicNoiseTest {
  private final FramedCurves clean = FramedCurves.delayed(0.02, 40, 0);

  @Test
  void findsTheVarianceThatWasAdded() throws Exception {
    var random = new Random(1);
    double variance = 0;
    for (int i = 0; i < 300; i++) {
      double sd = clean.noisy(0.02, random).analysed().beats().get(0).ascendingNoise();
      variance += sd * sd / 300;
    }
    assertThat(Math.sqrt(variance)).isCloseTo(0.02, withinPercentage(5));
  }

  /** A zigzag is all but orthogonal to a low polynomial. */
  @Test
  void quieteningTakesAZigzagOutOfDiastoleAndLeavesSystole() throws Exception {
    for (int i = 0; i < 40; i++) {
      clean.ascending()[i] += i % 2 == 0 ? 8 : -8;
    }
    FlowPulse pulse = clean.analysed().beats().get(0).ascending();
    Stretch quiet = DiastolicNoise.quietFrames(pulse);
    double[] frames = DiastolicNoise.quietened(pulse, quiet, 1);
    for (int i = quiet.from() + 2; i < quiet.to() - 2; i++) {
      assertThat(frames[Math.floorMod(i, 40)]).isCloseTo(0, within(0.006));
    }
    for (int i = quiet.to(); i < quiet.from() + 40; i++) {
      assertThat(frames[Math.floorMod(i, 40)]).isEqualTo(pulse.scaledFrame(i));
    }
  }
}
