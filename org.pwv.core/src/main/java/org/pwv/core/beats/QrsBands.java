package org.pwv.core.beats;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;

/**
 * A human ECG in the bands that tell its waves apart.
 *
 * @param level the ECG without wander and hum
 * @param narrow the envelope of 12 to 30 Hz, where a normal complex outweighs P and T waves
 * @param wide the envelope of 4 to 12 Hz, where an ectopic complex has most of its power
 */
record QrsBands(Signal level, Signal narrow, Signal wide) {
  private static final SmoothingSpline ABOVE_NARROW = new SmoothingSpline(30);
  private static final SmoothingSpline BETWEEN_BANDS = new SmoothingSpline(12);
  private static final SmoothingSpline BELOW_WIDE = new SmoothingSpline(4);
  private static final SmoothingSpline WANDER = new SmoothingSpline(2);

  /** Merges the deflections of one complex. */
  private static final SmoothingSpline ENVELOPE = new SmoothingSpline(5);

  /** The time in which the slowest of these filters settles. */
  private static final double MIRRORED_S = 0.5;

  /** A block this long holds a complex at 30 beats a minute. */
  private static final double BLOCK_S = 2;

  private static final int BLOCKS_EACH_SIDE = 2;

  /** In a pause the nearby level is that of noise, so it stays above this share of the record's. */
  private static final double LEAST_NARROW_LEVEL = 0.3;

  /** Higher, because P waves go on in a pause, and lie in this band. */
  private static final double LEAST_WIDE_LEVEL = 0.7;

  /** The envelope is at rest for this share of the time, even at 220 beats a minute. */
  private static final double RESTING_SHARE = 0.25;

  private static final double RESTING_WITHIN_S = 0.6;

  /** Stands for the contrast with a line that has no noise at all. */
  private static final double GREATEST_CONTRAST = 1000;

  /** The resting level is read this often, since the envelope is smooth. */
  private static final double RESTING_STEP_S = 0.02;

  /**
   * A summit of the narrow band's envelope.
   *
   * @param share its size as a share of the nearby complexes'
   * @param wideShare the same in the wide band
   * @param contrast its size as a multiple of the envelope at rest around it, in the narrow band
   *     or, where muscle noise fills that, in both
   */
  record Burst(
      double timeS, double narrow, double wide, double share, double wideShare, double contrast) {
    /** Greater for a briefer wave, whatever its height. */
    double sharpness() {
      return narrow / wide;
    }
  }

  static QrsBands of(Signal ecg) {
    int pad = Math.min(ecg.size() - 1, Samples.in(ecg, MIRRORED_S));
    int end = pad + ecg.size();
    Signal clean = ABOVE_NARROW.smooth(mirrored(ecg, pad));
    Signal slow = BETWEEN_BANDS.smooth(clean);
    return new QrsBands(
        less(clean, WANDER.smooth(clean)).slice(pad, end),
        envelope(less(clean, slow)).slice(pad, end),
        envelope(less(slow, BELOW_WIDE.smooth(slow))).slice(pad, end));
  }

  /** The bursts that have none greater within a time. */
  List<Burst> bursts(double apartS) {
    int block = Samples.in(narrow, BLOCK_S);
    double[] narrowLevels = levels(narrow, block, LEAST_NARROW_LEVEL);
    double[] wideLevels = levels(wide, block, LEAST_WIDE_LEVEL);
    return Samples.summits(narrow, apartS)
        .mapToObj(
            i -> {
              int b = Math.min(narrowLevels.length - 1, i / block);
              double size = narrow.values()[i];
              double wideSize = wide.values()[i];
              return new Burst(
                  narrow.timeS(i),
                  size,
                  wideSize,
                  size / narrowLevels[b],
                  wideSize / wideLevels[b],
                  Math.max(contrast(i, k -> narrow.values()[k]), contrast(i, this::bothBands)));
            })
        .toList();
  }

  private double bothBands(int index) {
    double fast = narrow.values()[index];
    double slow = wide.values()[index];
    return Math.sqrt(fast * fast + slow * slow);
  }

  /** Against the noisier side, so that the start of a burst of noise has none. */
  private double contrast(int index, IntToDoubleFunction envelope) {
    int stride = Samples.in(narrow, RESTING_STEP_S);
    int count = Math.max(1, Samples.in(narrow, RESTING_WITHIN_S) / stride);
    double size = envelope.applyAsDouble(index);
    double resting = size / GREATEST_CONTRAST;
    for (int step : new int[] {-stride, stride}) {
      int farthest = index + count * step;
      if (farthest >= 0 && farthest < narrow.size()) {
        double[] read = new double[count];
        Arrays.setAll(read, k -> envelope.applyAsDouble(farthest - k * step));
        resting = Math.max(resting, Numbers.quantile(read, RESTING_SHARE));
      }
    }
    return size / resting;
  }

  private static double[] levels(Signal envelope, int block, double leastShare) {
    double[] greatest = Samples.greatestOfBlocks(envelope.values(), block);
    return Samples.usualOfBlocks(
        greatest, BLOCKS_EACH_SIDE, leastShare * Numbers.quantile(greatest, 0.75));
  }

  /** Continues both ends by their mirror images, or the filters would swallow a complex there. */
  private static Signal mirrored(Signal signal, int pad) {
    int last = signal.size() - 1;
    double[] longer = new double[signal.size() + 2 * pad];
    System.arraycopy(signal.values(), 0, longer, pad, signal.size());
    for (int i = 1; i <= pad; i++) {
      longer[pad - i] = signal.values()[i];
      longer[pad + last + i] = signal.values()[last - i];
    }
    return new Signal(signal.timeS(-pad), signal.stepS(), longer);
  }

  private static Signal less(Signal signal, Signal slow) {
    return signal.withValues(Numbers.difference(signal.values(), slow.values()));
  }

  private static Signal envelope(Signal band) {
    double[] power = band.values().clone();
    for (int i = 0; i < power.length; i++) {
      power[i] *= power[i];
    }
    double[] envelope = ENVELOPE.smooth(band.withValues(power)).values();
    for (int i = 0; i < envelope.length; i++) {
      envelope[i] = envelope[i] <= 0 ? 0 : Math.sqrt(envelope[i]);
    }
    return band.withValues(envelope);
  }
}
