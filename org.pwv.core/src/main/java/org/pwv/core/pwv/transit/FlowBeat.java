package org.pwv.core.pwv.transit;

import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * One period of both curves on the same frames, from diastole to diastole, systole upward.
 *
 * @param ascendingNoise the SD of a frame, as a share of the pulse
 */
public record FlowBeat(
    FlowPulse ascending, FlowPulse descending, double ascendingNoise, double descendingNoise) {
  static FlowBeat of(FlowPulse ascending, FlowPulse descending) {
    Stretch quiet = DiastolicNoise.quietFrames(ascending);
    return new FlowBeat(
        ascending,
        descending,
        DiastolicNoise.of(ascending, quiet),
        DiastolicNoise.of(descending, quiet));
  }

  public int frameCount() {
    return ascending.frames().size();
  }

  public double frameS() {
    return ascending.frames().stepS();
  }

  double periodS() {
    return frameCount() * frameS();
  }

  /** The SD of the difference of two scaled frames. */
  double noise() {
    return Math.sqrt(ascendingNoise * ascendingNoise + descendingNoise * descendingNoise);
  }

  /** Its phase is positive where the descending curve is later. */
  double[] crossSpectrum() {
    return Fft.crossSpectrum(descending.spectrum(), ascending.spectrum());
  }

  /** From the frame nearest the ascending foot to the frame of greatest ascending flow. */
  Stretch upslopeFrames() {
    Signal frames = ascending.frames();
    int peak = Numbers.argMax(frames.values(), 0, frames.size());
    int foot = (int) Math.round(frames.indexAt(ascending.footS()));
    return new Stretch(Math.max(0, Math.min(foot, peak - 1)), peak + 1);
  }
}
