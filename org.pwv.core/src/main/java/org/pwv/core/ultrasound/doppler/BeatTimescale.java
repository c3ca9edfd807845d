package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.spectrogram.Spectrogram;

/**
 * How fast the heart and the sweep run. Every time in this package is an adult's, and is shortened
 * here for a faster heart.
 *
 * @param periodS the length of a heartbeat
 */
record BeatTimescale(double secondsPerColumn, double periodS) {
  /** Down to this period (100 a minute), diastole shortens and systole hardly does. */
  private static final double SHORTEST_ADULT_PERIOD_S = 0.6;

  /** From 850 beats a minute, a mouse's fastest, to 30. */
  private static final double SHORTEST_PERIOD_S = 0.07;

  private static final double LONGEST_PERIOD_S = 2;

  /** No two waves of one human beat repeat this quickly, so a shorter period is a small heart's. */
  private static final double SHORTEST_HUMAN_PERIOD_S = 0.25;

  /** Noise correlates with itself by far less than this; a pulse, by more. */
  private static final double LEAST_CORRELATION = 0.45;

  /** Multiples of the period correlate about as well as the period itself. */
  private static final double SHARE_OF_BEST_CORRELATION = 0.75;

  private static final int CORRELATED_COLUMNS = 3000;

  static BeatTimescale of(Spectrogram picture, double secondsPerColumn, double[] rPeaksS) {
    double listedS = Rhythm.usualCycleS(rPeaksS);
    double ownS = repeatsEveryS(picture, secondsPerColumn);
    boolean isListed = listedS > 0 && !(ownS < Math.min(listedS, SHORTEST_HUMAN_PERIOD_S));
    double periodS = isListed ? listedS : ownS;
    return new BeatTimescale(
        secondsPerColumn, Double.isNaN(periodS) ? SHORTEST_ADULT_PERIOD_S : periodS);
  }

  /** What a time of an adult's beat comes to in this one. */
  double seconds(double adultS) {
    return adultS * Math.min(1, periodS / SHORTEST_ADULT_PERIOD_S);
  }

  double columns(double adultS) {
    return seconds(adultS) / secondsPerColumn;
  }

  /** The same as a whole number, of at least one. */
  int wholeColumns(double adultS) {
    return (int) Math.max(1, Math.min(1 << 20, Math.round(columns(adultS))));
  }

  double beats(int columns) {
    return columns * secondsPerColumn / periodS;
  }

  /** The median of the highest values in stretches of a beat, given a value every few columns. */
  double usualPeak(double[] values, int stride) {
    int length =
        (int) Math.max(1, Math.min(values.length, Math.ceil(periodS / secondsPerColumn / stride)));
    return Numbers.median(
        IntStream.range(0, values.length / length)
            .mapToDouble(i -> values[Numbers.argMax(values, i * length, (i + 1) * length)])
            .toArray());
  }

  private static int sum(int[] values) {
    int sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  private static double meanProduct(double[] values, int lag) {
    double sum = 0;
    for (int c = lag; c < values.length; c++) {
      sum += values[c] * values[c - lag];
    }
    return sum / (values.length - lag);
  }

  /** The first strong peak in the autocorrelation of the columns' brightness, or NaN. */
  private static double repeatsEveryS(Spectrogram picture, double secondsPerColumn) {
    double[] light = new double[Math.min(CORRELATED_COLUMNS, picture.columns().length)];
    Arrays.setAll(light, c -> sum(picture.columns()[c]));
    double mean = Numbers.mean(light);
    Arrays.setAll(light, c -> light[c] - mean);
    double[] sums =
        new double[1 + (int) Math.min(light.length * 0.6, LONGEST_PERIOD_S / secondsPerColumn)];
    for (int lag = 0; lag < sums.length; lag++) {
      sums[lag] = meanProduct(light, lag);
    }
    int from = 0;
    while (from < sums.length - 1
        && (sums[from] > 0 || from * secondsPerColumn < SHORTEST_PERIOD_S)) {
      from++;
    }
    double best = sums[Numbers.argMax(sums, from, sums.length)];
    double least = Math.max(LEAST_CORRELATION * sums[0], SHARE_OF_BEST_CORRELATION * best);
    for (int lag = from; lag < sums.length - 1; lag++) {
      if (sums[lag] > least) {
        return secondsPerColumn
            * Numbers.argMax(sums, lag, Math.min(sums.length, lag + lag / 3 + 1));
      }
    }
    return Double.NaN;
  }
}
