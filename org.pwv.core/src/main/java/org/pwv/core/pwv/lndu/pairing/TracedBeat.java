package org.pwv.core.pwv.lndu.pairing;

import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * One beat of diameter or velocity.
 *
 * @param timesS rising, and never empty
 * @param values NaN where a cell is missing
 * @param unsmoothed the same before a tracer's spline; all NaN in a table from elsewhere
 */
public record TracedBeat(
    LoopSide side,
    String recording,
    int number,
    double[] timesS,
    double[] values,
    double[] unsmoothed,
    Status status,
    boolean corrected) {

  public double startS() {
    return timesS[0];
  }

  /** Where the next beat would start: one sampling step after the last sample. */
  public double endS() {
    return timesS[timesS.length - 1] + stepS();
  }

  public double cycleS() {
    return endS() - startS();
  }

  public boolean holds(double timeS) {
    return timeS >= startS() && timeS < endS();
  }

  /** The usual time between samples; zero for a lone sample. */
  public double stepS() {
    return timesS.length == 1 ? 0 : Numbers.median(Numbers.steps(timesS));
  }
}
