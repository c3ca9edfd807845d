package org.pwv.core.pwv.lndu;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.pairing.PairingCode;
import org.pwv.core.pwv.lndu.pairing.Recorded;
import org.pwv.core.signal.Signal;

/** The two beats of a loop, and where it starts on each one's clock. */
public record AlignedBeats(Wave diameter, Wave velocity, Recorded recorded) {
  public double diameterStartS() {
    return recorded == Recorded.TOGETHER ? commonStartS() : diameter.onsetS();
  }

  public double velocityStartS() {
    return recorded == Recorded.TOGETHER ? commonStartS() : velocity.onsetS();
  }

  /** The loop's points, which are not kept, as few loops are drawn. */
  Loop loop() throws UnmeasurableException {
    Signal lnDiameter = diameter.measured();
    Signal flow = velocity.measured();
    double startS = diameterStartS();
    if (recorded == Recorded.TOGETHER
        && (startS < Math.max(lnDiameter.startS(), flow.startS())
            || startS >= diameter.beat().endS())) {
      throw UnmeasurableException.because(
          PairingCode.NO_COMMON_CLOCK,
          "the onset lies outside one of the beats; check that they were recorded together");
    }
    return Loop.align(lnDiameter, startS, flow, velocityStartS());
  }

  /** Velocity's onset, as reflections delay that of diameter; unless only the latter was moved. */
  private double commonStartS() {
    return diameter.isOnsetMoved() && !velocity.isOnsetMoved()
        ? diameter.onsetS()
        : velocity.onsetS();
  }
}
