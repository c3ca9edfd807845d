package org.pwv.core.pwv.pulses;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;

/**
 * One site's pulse, turned upright and with its wild samples made gaps.
 *
 * @param slowing how many times it must be slowed for a human pulse's times to hold
 */
record CleanPulse(Signal signal, List<PulseFeet.Upstroke> upstrokes, double slowing) {
  /** A block this long holds a beat at 30 a minute. */
  private static final double BLOCK_S = 2;

  private static final int BLOCKS_EACH_SIDE = 3;

  /** Systole takes more of the time than this, and a spike less. */
  private static final double TAIL_SHARE = 0.03;

  /** Neither breathing nor a beat after a pause leaves the usual range by this share of it. */
  private static final double WILD_SHARE = 0.75;

  /** A median of three samples leaves an upstroke as it is, up to this step. */
  private static final double DESPIKED_BELOW_STEP_S = 0.0051;

  /** An upright pulse never falls this much faster than it rises. */
  private static final double INVERTED_SLOPE_FACTOR = 1.4;

  /** Nor does it reach this much further below its median than above. */
  private static final double INVERTED_RANGE_FACTOR = 2.5;

  private static final double SLOPE_SMOOTHING_S = 0.008;

  /** The rules' times suit a pulse of up to 100 beats a minute. */
  private static final double QUICKEST_UNSLOWED_CYCLE_S = 0.6;

  /** An upstroke of 60 to 80 ms needs three samples. */
  private static final double LONGEST_STEP_S = 0.026;

  static CleanPulse of(String site, Signal recorded) throws UnmeasurableException {
    Signal tame = withoutWildSamples(recorded);
    Signal upright =
        isInverted(tame)
            ? tame.withValues(Arrays.stream(tame.values()).map(v -> -v).toArray())
            : tame;
    List<PulseFeet.Upstroke> upstrokes = PulseFeet.upstrokes(upright);
    double cycleS =
        Rhythm.usualCycleS(upstrokes.stream().mapToDouble(PulseFeet.Upstroke::footS).toArray());
    double slowing = cycleS < QUICKEST_UNSLOWED_CYCLE_S ? QUICKEST_UNSLOWED_CYCLE_S / cycleS : 1;
    if (recorded.stepS() * slowing > LONGEST_STEP_S) {
      throw UnmeasurableException.because(
          PwvCode.LOW_SAMPLING_RATE,
          "%.3g samples a second cannot follow the %s upstroke; if the times are in ms, name the column \"time_ms\"",
          recorded.rateHz(),
          site);
    }
    if (upstrokes.isEmpty()) {
      throw noPulse(site);
    }
    boolean despikes = recorded.stepS() * slowing < DESPIKED_BELOW_STEP_S;
    return new CleanPulse(
        despikes ? upright.withValues(Filters.median(upright.values(), 1)) : upright,
        upstrokes,
        slowing);
  }

  static UnmeasurableException noPulse(String site) {
    return UnmeasurableException.because(
        SignalCode.FLAT_SIGNAL, "the %s signal has no pulse; check that column", site);
  }

  private static Signal withoutWildSamples(Signal pulse) {
    double[] values = pulse.values().clone();
    int block = (int) Math.max(1, Math.min(values.length, BLOCK_S / pulse.stepS()));
    double[] lows = usualQuantiles(values, block, TAIL_SHARE);
    double[] highs = usualQuantiles(values, block, 1 - TAIL_SHARE);
    double leastRange = Numbers.median(Numbers.difference(highs, lows));
    for (int i = 0; i < values.length; i++) {
      int b = Math.min(lows.length - 1, i / block);
      double margin = WILD_SHARE * Math.max(leastRange, highs[b] - lows[b]);
      if (values[i] < lows[b] - margin || values[i] > highs[b] + margin) {
        values[i] = Double.NaN;
      }
    }
    return pulse.withValues(values);
  }

  private static double[] usualQuantiles(double[] values, int block, double fraction) {
    double[] quantiles = new double[values.length / block];
    Arrays.setAll(
        quantiles,
        b -> Numbers.quantile(Arrays.copyOfRange(values, b * block, (b + 1) * block), fraction));
    return Filters.median(quantiles, BLOCKS_EACH_SIDE);
  }

  /** Flow away from the probe, and the light through a finger, fall in systole. */
  private static boolean isInverted(Signal pulse) {
    double[] values = Filters.gaussian(pulse.values(), SLOPE_SMOOTHING_S / pulse.stepS());
    double[] slopes = Filters.derivative(pulse.withValues(values)).values();
    double rise = Numbers.quantile(slopes, 1 - TAIL_SHARE);
    double fall = -Numbers.quantile(slopes, TAIL_SHARE);
    double median = Numbers.median(values);
    double above = Numbers.quantile(values, 1 - TAIL_SHARE) - median;
    double below = median - Numbers.quantile(values, TAIL_SHARE);
    return below > INVERTED_RANGE_FACTOR * above
        ? rise < INVERTED_SLOPE_FACTOR * fall
        : fall > INVERTED_SLOPE_FACTOR * rise && above < INVERTED_RANGE_FACTOR * below;
  }
}
