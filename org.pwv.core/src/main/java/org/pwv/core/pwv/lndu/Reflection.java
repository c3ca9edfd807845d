package org.pwv.core.pwv.lndu;

import org.pwv.core.signal.Numbers;

/**
 * Evidence of a backward wave during the upstroke. In a forward wave alone, ln D and U have one
 * shape and stop rising together, whatever the wave speed, the units and the profile.
 */
public final class Reflection {
  /** Beyond this, noise does not reach, and simulated reflections mostly move PWV by over 5%. */
  private static final double HARMFUL_EXCESS = 0.35;

  /** Slopes span half the upstroke, which keeps noise out of them. */
  private static final double REACH = 0.25;

  private Reflection() {}

  /**
   * The rate at which ln D rises when velocity peaks, as a share of its steepest, less the same
   * share of U. It is 0 in a forward wave, and NaN when the loop ends too soon.
   */
  public static double excess(Loop loop) {
    int peak = Numbers.argMax(loop.velocityMPerS(), 0, loop.size());
    int reach = (int) Math.round(REACH * peak);
    if (reach == 0 || peak + reach >= loop.size()) {
      return Double.NaN;
    }
    return shareOfSteepest(loop.lnDiameter(), peak, reach)
        - shareOfSteepest(loop.velocityMPerS(), peak, reach);
  }

  public static boolean isHarmful(double excess) {
    return Math.abs(excess) > HARMFUL_EXCESS;
  }

  private static double shareOfSteepest(double[] values, int place, int reach) {
    double steepest = 0;
    for (int i = reach; i <= place; i++) {
      steepest = Math.max(steepest, values[i + reach] - values[i - reach]);
    }
    return (values[place + reach] - values[place - reach]) / steepest;
  }
}
