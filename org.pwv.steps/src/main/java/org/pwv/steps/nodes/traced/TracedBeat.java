package org.pwv.steps.nodes.traced;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;

/**
 * One beat of a diameter or velocity table.
 *
 * @param timesS rising, and never empty
 * @param values NaN where a cell is missing
 */
public record TracedBeat(
    String recording,
    int number,
    double[] timesS,
    double[] values,
    String status,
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

  /** The usual time between samples; zero for a lone sample. */
  public double stepS() {
    double[] steps = new double[timesS.length - 1];
    Arrays.setAll(steps, i -> timesS[i + 1] - timesS[i]);
    return steps.length == 0 ? 0 : Numbers.median(steps);
  }
}
