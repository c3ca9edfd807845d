package org.pwv.core.pwv.lndu.mean;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/**
 * The upstroke of a mean beat.
 *
 * @param smooth the beat, smoothed just enough to find its landmarks
 * @param peak the index of its highest value
 * @param base its level just before the upstroke
 */
record Rise(Signal smooth, int peak, double base) {
  private static final double SMOOTHING_SD_S = 0.003;

  /** The foot is where the line through these shares of the rise meets the base. */
  private static final double LOW = 0.15;

  private static final double MIDDLE = 0.5;

  /** How long before the foot the base is sought. */
  private static final double BASE_S = 0.03;

  /** A beat that rises by less of its range is upside down, or was cut in systole. */
  private static final double LEAST_SHARE_OF_RANGE = 0.3;

  /** No pulse takes more of its cycle to make half its rise. */
  private static final double LONGEST_HALF_RISE = 0.3;

  /** The beat's own samples start at time zero; earlier ones lead up to it. */
  static Rise of(Signal beat, CycleScale scale) throws UnmeasurableException {
    double[] values =
        Filters.gaussian(beat.values(), scale.durationS(SMOOTHING_SD_S) / beat.stepS());
    Signal smooth = beat.withValues(values);
    int peak = Numbers.argMax(values, (int) Math.max(0, beat.indexAt(0)), values.length);
    var rough = new Rise(smooth, peak, values[Numbers.argMin(values, 0, peak + 1)]);
    if (!(rough.height() > LEAST_SHARE_OF_RANGE * (values[peak] - Numbers.min(values)))) {
      throw noUpstroke();
    }
    int from = (int) Math.max(0, beat.indexAt(rough.footS() - scale.durationS(BASE_S)));
    int to = (int) beat.indexAt(rough.timeAtS(MIDDLE)) + 1;
    var rise = new Rise(smooth, peak, values[Numbers.argMin(values, Math.min(from, to - 1), to)]);
    if (rise.timeAtS(MIDDLE) - rise.footS() > LONGEST_HALF_RISE * scale.cycleS()) {
      throw noUpstroke();
    }
    return rise;
  }

  private static UnmeasurableException noUpstroke() {
    return UnmeasurableException.because(
        UpstrokeCode.NO_UPSTROKE,
        "no upstroke; check the tracing, its sign, and that the beat starts before systole");
  }

  double height() {
    return smooth.values()[peak] - base;
  }

  double peakS() {
    return smooth.timeS(peak);
  }

  /** When a share of the rise is made, for the last time before the peak. */
  double timeAtS(double share) {
    double[] values = smooth.values();
    double level = base + share * height();
    int i = peak - 1;
    while (i > 0 && values[i] > level) {
      i--;
    }
    return smooth.timeS(i + (level - values[i]) / (values[i + 1] - values[i]));
  }

  /** The rate of rise in its first half. */
  double slopePerS() {
    return (MIDDLE - LOW) * height() / (timeAtS(MIDDLE) - timeAtS(LOW));
  }

  double footS() {
    return timeAtS(LOW) - LOW * height() / slopePerS();
  }
}
