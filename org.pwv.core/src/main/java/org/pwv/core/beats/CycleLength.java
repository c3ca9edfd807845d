package org.pwv.core.beats;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/** The time after which a pulse's rises repeat, by autocorrelation. */
final class CycleLength {
  /** Enough beats to judge by, at a human pace. */
  private static final double LONGEST_EXCERPT_S = 60;

  /** Cycles are sought over a little more than an octave, at a human pace. */
  private static final double SHORTEST_S = 0.55;

  private static final double LONGEST_S = 1.25;

  /** Lags up to here show whether a peak is only a second wave within a longer cycle. */
  private static final double LONGEST_LAG_S = 5;

  /** Upstrokes take over a twentieth of the time, so whatever is higher is clipped to them. */
  private static final double CLIPPED_ABOVE = 0.96;

  private static final double LEAST_CORRELATION = 0.4;

  /** Multiples of the cycle repeat about as well as the cycle; a dicrotic wave does not. */
  private static final double SHARE_OF_BEST = 0.7;

  private CycleLength() {}

  /** The middle of a long record. */
  static Signal excerpt(Signal waveform) {
    int size = Samples.in(waveform, LONGEST_EXCERPT_S);
    int from = (waveform.size() - size) / 2;
    return waveform.slice(from, from + size);
  }

  /** The cycle, if it is steady and that of a resting human. */
  static OptionalDouble ofRestingHuman(Signal rises) {
    double most = Numbers.quantile(rises.values(), CLIPPED_ABOVE);
    double[] power =
        Arrays.stream(rises.values()).map(r -> Math.min(r, most)).map(r -> r * r).toArray();
    double mean = Numbers.mean(power);
    Arrays.setAll(power, i -> power[i] - mean);
    int lags = Math.min(power.length - 1, Samples.in(rises, LONGEST_LAG_S));
    double[] sums =
        Arrays.copyOfRange(Fft.crossCorrelation(power, power, lags), lags, 2 * lags + 1);
    int[] peaks =
        IntStream.range(1, lags)
            .filter(lag -> sums[lag] > sums[lag - 1] && sums[lag] >= sums[lag + 1])
            .toArray();
    double best = Arrays.stream(peaks).mapToDouble(lag -> sums[lag]).max().orElse(0);
    return Arrays.stream(peaks)
        .filter(lag -> sums[lag] >= SHARE_OF_BEST * best)
        .limit(1)
        .filter(lag -> sums[lag] > LEAST_CORRELATION * sums[0])
        .mapToDouble(lag -> lag * rises.stepS())
        .filter(cycleS -> cycleS >= SHORTEST_S && cycleS <= LONGEST_S)
        .findFirst();
  }
}
