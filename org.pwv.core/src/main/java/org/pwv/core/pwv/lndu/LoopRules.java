package org.pwv.core.pwv.lndu;

import java.util.OptionalDouble;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;

/**
 * How onsets are found and loops are fitted.
 *
 * @param onsetR2 the line down an upstroke ends where its r² would fall below this
 * @param fitR2 the fit of a loop goes on while its r² exceeds this
 * @param fitLimit the share of velocity's rise at which a refined fit ends at the latest
 * @param clockFitLimit the share at which it ends when the beats were recorded together
 * @param leastFitS a shorter fit is refused
 * @param profileFactor mean velocity over the velocity that was traced
 * @param smoothingHz the frequency to halve in waveforms that were not smoothed before
 */
public record LoopRules(
    Procedure procedure,
    double onsetR2,
    double fitR2,
    double fitLimit,
    double clockFitLimit,
    double leastFitS,
    double profileFactor,
    OptionalDouble smoothingHz) {
  /** The constants of Negoita et al. 2018, and limits of our own on a fit's length. */
  public static final LoopRules DEFAULTS =
      new LoopRules(Procedure.MEAN_BEAT, 0.985, 0.98, 0.9, 0.5, 0.03, 1, OptionalDouble.empty());

  public Signal smooth(Signal beat) {
    return smoothingHz.isPresent()
        ? new SmoothingSpline(smoothingHz.getAsDouble()).smooth(beat)
        : beat;
  }

  /** How loops are made of beats. Only the profile factor applies to all. */
  public enum Procedure {
    /** Ours: unsmoothed beats are averaged, and the foot is fitted with decay and reflections. */
    MEAN_BEAT,
    /** The published rules between samples, not stopped by noise, and on the upstroke only. */
    REFINED,
    /** Sample by sample, as published. */
    PAPER
  }
}
