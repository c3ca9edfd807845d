package org.pwv.core.lndu;

/**
 * How onsets are found and loops are fitted.
 *
 * @param onsetR2 the line down an upstroke ends where its r² would fall below this
 * @param fitR2 the fit of a loop goes on while its r² exceeds this
 * @param leastFitS a shorter fit is refused
 * @param profileFactor mean velocity over the velocity that was traced
 */
public record LoopRules(
    Procedure procedure, double onsetR2, double fitR2, double leastFitS, double profileFactor) {
  /** The constants of Negoita et al. 2018, and a least length of our own. */
  public static final LoopRules DEFAULTS = new LoopRules(Procedure.REFINED, 0.985, 0.98, 0.03, 1);

  /** Whether the published rules are applied between samples too. */
  public enum Procedure {
    /** Between samples, and not stopped by noise in a line's first few points. */
    REFINED,
    /** Sample by sample, as published. */
    PAPER
  }
}
