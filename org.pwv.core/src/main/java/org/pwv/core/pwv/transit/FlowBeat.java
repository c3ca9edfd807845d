package org.pwv.core.pwv.transit;

import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/** One period of both curves on the same frames, from diastole to diastole, systole upward. */
public record FlowBeat(FlowPulse ascending, FlowPulse descending) {
  public int frameCount() {
    return ascending.frames().size();
  }

  public double frameS() {
    return ascending.frames().stepS();
  }

  double periodS() {
    return frameCount() * frameS();
  }

  /** From the frame nearest the ascending foot to the frame of greatest ascending flow. */
  Stretch upslopeFrames() {
    Signal frames = ascending.frames();
    int peak = Numbers.argMax(frames.values(), 0, frames.size());
    int foot = (int) Math.round(frames.indexAt(ascending.footS()));
    return new Stretch(Math.max(0, Math.min(foot, peak - 1)), peak + 1);
  }
}
