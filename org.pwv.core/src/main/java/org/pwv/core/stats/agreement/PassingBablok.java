package org.pwv.core.stats.agreement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Distributions;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Moments;

/**
 * The line of y on x from the slopes between all pairs of points, which outliers barely move. It is
 * R's {@code mcr::mcreg} with "PaBa", analytical intervals and the tangent measure. It is missing
 * where y does not rise with x.
 */
public record PassingBablok(Estimate slope, Estimate intercept) {
  /** The slopes of this many points fill 36 MB. */
  private static final int MOST_POINTS = 3000;

  private static final PassingBablok MISSING =
      new PassingBablok(Estimate.MISSING, Estimate.MISSING);

  public static PassingBablok of(double[] x, double[] y) {
    int n = x.length;
    if (n > MOST_POINTS) {
      return MISSING;
    }
    double[] slopes = sortedSlopes(x, y);
    long rising = Arrays.stream(slopes).filter(s -> s > 0 && Double.isFinite(s)).count();
    if (rising <= Arrays.stream(slopes).filter(s -> s < 0).count()) {
      return MISSING;
    }
    // Slopes below -1 count as lying beyond the upright, which makes x and y interchangeable.
    // Those of just -1 belong to neither side.
    double shift = Arrays.stream(slopes).map(s -> s < -1 ? 1 : s == -1 ? 0.5 : 0).sum();
    double middle = (slopes.length - 1) / 2.0 + shift;
    double reach = Math.round(Distributions.Z * Math.sqrt(n * (n - 1.0) * (2 * n + 5) / 18)) / 2.0;
    double slope = slopeAt(slopes, middle);
    double high = slopeAt(slopes, middle + reach);
    double low = Double.isNaN(high) ? Double.NaN : slopeAt(slopes, middle - reach);
    double one = interceptOf(x, y, high);
    double other = interceptOf(x, y, low);
    return new PassingBablok(
        new Estimate(slope, low, high, n),
        new Estimate(interceptOf(x, y, slope), Math.min(one, other), Math.max(one, other), n));
  }

  public double at(double x) {
    return intercept.value() + slope.value() * x;
  }

  private static double[] sortedSlopes(double[] x, double[] y) {
    double[] slopes = new double[x.length * (x.length - 1) / 2];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        double dx = Moments.deviation(x[i], x[j]);
        double dy = Moments.deviation(y[i], y[j]);
        if (dx != 0 || dy != 0) {
          slopes[count++] = dx == 0 ? Double.POSITIVE_INFINITY : dy / dx;
        }
      }
    }
    Arrays.sort(slopes, 0, count);
    return Arrays.copyOf(slopes, count);
  }

  /** At a whole or half place, counted from 0; NaN beyond the finite slopes. */
  private static double slopeAt(double[] sorted, double place) {
    if (place < 0 || place > sorted.length - 1) {
      return Double.NaN;
    }
    double slope = (sorted[(int) Math.floor(place)] + sorted[(int) Math.ceil(place)]) / 2;
    return Double.isFinite(slope) ? slope : Double.NaN;
  }

  private static double interceptOf(double[] x, double[] y, double slope) {
    return Numbers.median(
        IntStream.range(0, x.length).mapToDouble(i -> y[i] - slope * x[i]).toArray());
  }
}
