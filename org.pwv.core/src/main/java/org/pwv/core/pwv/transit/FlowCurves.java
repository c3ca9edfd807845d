package org.pwv.core.pwv.transit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;

/**
 * Two flow curves on one even clock, each with a pulse that points upward.
 *
 * @param gaps where samples were missing and have been filled in
 */
record FlowCurves(Signal ascending, Signal descending, List<Gap> gaps) {
  static final int FEWEST_FRAMES = 8;

  /** Noise alone reaches about 3 SD above its median. */
  private static final double MOST_NOISE = 0.2;

  /** So many samples at either extreme may be spikes or dropouts. */
  static final double STRAY_SHARE = 0.02;

  private static final double GAP_STEPS = 1.9;
  private static final double EVEN_STEPS = 1e-3;
  private static final double LOPSIDED_SHARE = 0.2;

  /** The time between two samples that are too far apart. */
  record Gap(double fromS, double toS) {
    double durationS() {
      return toS - fromS;
    }
  }

  /** Takes a table's columns, in any row order, with NaN for missing cells. */
  static FlowCurves of(double[] timesS, double[] ascending, double[] descending)
      throws UnmeasurableException {
    List<Gap> gaps = new ArrayList<>();
    Signal first = even("ascending flow", timesS, ascending, gaps);
    Signal second = even("descending flow", timesS, descending, gaps);
    int last = first.size() - 1;
    if (repeatsItsStart(first.values()) && repeatsItsStart(second.values())) {
      first = first.slice(0, last);
      second = second.slice(0, last);
    }
    return new FlowCurves(upright("ascending", first), upright("descending", second), gaps);
  }

  private static Signal upright(String name, Signal curve) throws UnmeasurableException {
    double[] values = curve.values();
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double median = Numbers.interpolate(sorted, (sorted.length - 1) / 2.0);
    double height = Math.max(sorted[sorted.length - 1] - median, median - sorted[0]);
    if (!(height > 1e-9 * Math.abs(median))) {
      throw UnmeasurableException.because(
          SignalCode.FLAT_SIGNAL, "the %s curve is flat; check its column", name);
    }
    if (noiseSd(values) > MOST_NOISE * height) {
      throw UnmeasurableException.because(
          SignalCode.FLAT_SIGNAL,
          "the %s curve is flat apart from noise; check its column and the lumen it came from",
          name);
    }
    int strays = (int) (STRAY_SHARE * sorted.length);
    double above = sorted[sorted.length - 1 - strays] - median;
    double below = median - sorted[strays];
    boolean lopsided = Math.abs(above - below) > LOPSIDED_SHARE * (above + below);
    boolean pointsUp =
        lopsided ? above > below : median >= -LOPSIDED_SHARE * Math.max(above, below);
    return pointsUp ? curve : curve.withValues(MathArrays.scale(-1, values));
  }

  /** From the median second difference, which diastole decides. */
  private static double noiseSd(double[] values) {
    double[] bends = new double[values.length - 2];
    for (int i = 0; i < bends.length; i++) {
      bends[i] = Math.abs(values[i] - 2 * values[i + 1] + values[i + 2]);
    }
    return 1.4826 * Numbers.median(bends) / Math.sqrt(6);
  }

  /** Some exports close the period by writing the first sample again. */
  private static boolean repeatsItsStart(double[] values) {
    int last = values.length - 1;
    double tolerance = 1e-9 * Math.abs(values[0]);
    return last >= FEWEST_FRAMES
        && Math.abs(values[last] - values[0]) <= tolerance
        && Math.abs(values[last - 1] - values[0]) > tolerance;
  }

  private static Signal even(String name, double[] timesS, double[] values, List<Gap> gaps)
      throws UnmeasurableException {
    int known = 0;
    int untimed = 0;
    for (int i = 0; i < values.length; i++) {
      known += Double.isFinite(timesS[i] + values[i]) ? 1 : 0;
      untimed += Double.isNaN(timesS[i]) && Double.isFinite(values[i]) ? 1 : 0;
    }
    requireFrames(name, known);
    double stepS = (timesS[timesS.length - 1] - timesS[0]) / (timesS.length - 1);
    if (known == values.length && isEven(timesS, stepS)) {
      return new Signal(timesS[0], stepS, values);
    }
    Signal curve = SampleClock.of(timesS).signal(name, values, Double.POSITIVE_INFINITY);
    requireFrames(name, curve.size());
    // A frame lost at either end leaves no gap to see, but shortens the period.
    if (untimed > 0 && known + untimed > curve.size()) {
      throw UnmeasurableException.because(
          SignalCode.SIGNAL_GAP,
          "a gap in the time column: %d of the rows with %s have no time; supply it",
          untimed,
          name);
    }
    noteGaps(curve, timesS, values, gaps);
    double median = Numbers.median(curve.values());
    return curve.withValues(
        Arrays.stream(curve.values()).map(flow -> Double.isNaN(flow) ? median : flow).toArray());
  }

  private static void requireFrames(String name, int count) throws UnmeasurableException {
    if (count < FEWEST_FRAMES) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES,
          "too few samples: %d of %s, where a beat needs at least %d; supply the whole beat",
          count,
          name,
          FEWEST_FRAMES);
    }
  }

  private static boolean isEven(double[] timesS, double stepS) {
    for (int i = 0; i < timesS.length; i++) {
      if (!(Math.abs(timesS[i] - timesS[0] - i * stepS) < EVEN_STEPS * stepS)) {
        return false;
      }
    }
    return true;
  }

  private static void noteGaps(Signal curve, double[] timesS, double[] values, List<Gap> gaps) {
    double[] knownS = new double[timesS.length + 2];
    Arrays.setAll(
        knownS, i -> i < timesS.length && Double.isFinite(values[i]) ? timesS[i] : Double.NaN);
    knownS[timesS.length] = curve.timeS(-1);
    knownS[timesS.length + 1] = curve.timeS(curve.size());
    Arrays.sort(knownS);
    for (int i = 1; i < knownS.length; i++) {
      if (knownS[i] - knownS[i - 1] > GAP_STEPS * curve.stepS()) {
        gaps.add(new Gap(knownS[i - 1], knownS[i]));
      }
    }
  }
}
