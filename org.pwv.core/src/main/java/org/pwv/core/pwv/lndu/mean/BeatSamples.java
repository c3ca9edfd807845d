package org.pwv.core.pwv.lndu.mean;

import java.util.List;
import org.pwv.core.signal.Signal;

/**
 * The beats to average, unsmoothed. Each starts at time zero, before its upstroke, and has the end
 * of the beat before it at negative times where that is known.
 *
 * @param isOnOneClock whether the two lists hold the same heartbeats, in order and on one clock
 * @param isSpectral whether velocity is the envelope of a Doppler spectrum from an aorta, in which
 *     blood is still before ejection, whatever clutter the envelope shows
 */
public record BeatSamples(
    List<Signal> lnDiameter, List<Signal> velocity, boolean isOnOneClock, boolean isSpectral) {
  /** How much of the beat before is of use, in a person. */
  public static final double LEAD_S = BeatStack.LEAD_S;
}
