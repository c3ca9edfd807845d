package org.pwv.core.pwv.tdi;

import java.util.List;

/**
 * How much later the pulse is seen on the second of two lines than on the first.
 *
 * @param first the index of the line at the smaller position
 * @param delayMs as measured, with the scan's own delay still in it
 * @param correlation the normalised peak of the cross-correlation
 */
public record PairDelay(
    int first, int second, double distanceMm, double delayMs, double correlation) {
  /** The delay with the scan's part taken out. */
  public double trueDelayMs(TdiOptions options) {
    return delayMs + options.scanSlowness() * distanceMm;
  }

  /** The slope of delay on distance, through the origin, in s/m. */
  static double slowness(List<PairDelay> pairs) {
    double products = 0;
    double squares = 0;
    for (PairDelay pair : pairs) {
      products += pair.distanceMm * pair.delayMs;
      squares += pair.distanceMm * pair.distanceMm;
    }
    return products / squares;
  }

  static double[] correlations(List<PairDelay> pairs) {
    return pairs.stream().mapToDouble(PairDelay::correlation).toArray();
  }

  PairDelay withDelayMs(double other) {
    return new PairDelay(first, second, distanceMm, other, correlation);
  }

  boolean has(int line) {
    return first == line || second == line;
  }
}
