package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;

/** Tells an ECG from noise, from a wall and from a traced envelope, which all have peaks too. */
public final class QrsCheck {
  private static final double SHOWN_EACH_SIDE_S = 0.12;
  private static final double WIDEST_AT_HALF_HEIGHT_S = 0.11;
  private static final double LEAST_LIKENESS = 0.6;
  private static final double LEAST_PROMINENCE = 3.5;
  private static final SmoothingSpline FILLER = new SmoothingSpline(40);
  private static final SmoothingSpline SLOW_WAVES = new SmoothingSpline(6);

  private QrsCheck() {}

  /** Whether the peaks are narrow, alike, a heartbeat apart, and stand out from the rest. */
  public static boolean passes(Signal ecg, double[] peaksS) {
    return likeness(ecg, peaksS) >= LEAST_LIKENESS;
  }

  /** The complexes' mean correlation with their median; zero when they are no QRS complexes. */
  static double likeness(Signal ecg, double[] peaksS) {
    double usualS = Numbers.median(Rhythm.intervalsS(peaksS));
    if (!(usualS >= Rhythm.SHORTEST_BEAT_S && usualS <= Rhythm.LONGEST_BEAT_S)) {
      return 0;
    }
    Signal filled = FILLER.smooth(ecg);
    var median = MedianBeat.of(filled, peaksS, -SHOWN_EACH_SIDE_S, SHOWN_EACH_SIDE_S);
    boolean spiky =
        samplesAboveHalf(median.shape()) * ecg.stepS() <= WIDEST_AT_HALF_HEIGHT_S
            && prominence(filled, peaksS) >= LEAST_PROMINENCE;
    return spiky
        ? Numbers.mean(IntStream.range(0, peaksS.length).mapToDouble(median::likeness).toArray())
        : 0;
  }

  /** Counts from the level of the farther end, so that a step does not pass as a spike. */
  private static long samplesAboveHalf(double[] shape) {
    double tip = shape[shape.length / 2];
    double first = shape[0];
    double last = shape[shape.length - 1];
    double level = Math.abs(first - tip) > Math.abs(last - tip) ? first : last;
    return Arrays.stream(shape).filter(v -> (v - level) / (tip - level) > 0.5).count();
  }

  private static double prominence(Signal filled, double[] peaksS) {
    double[] fast = SLOW_WAVES.smooth(filled).values();
    Arrays.setAll(fast, i -> Math.abs(filled.values()[i] - fast[i]));
    double atPeaks =
        Numbers.median(Arrays.stream(peaksS).map(filled.withValues(fast)::valueAt).toArray());
    return atPeaks / Numbers.quantile(fast, 0.7);
  }
}
