package org.pwv.core.stats.agreement;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Moments;

/** The line of y on x when both have errors, with jackknife intervals. */
public record Deming(Estimate slope, Estimate intercept) {
  /** The ratio is the error variance of y over that of x; 1 gives orthogonal regression. */
  public static Deming of(double[] x, double[] y, double errorRatio) {
    return new Deming(
        jackknife(x, y, m -> slopeOf(m, errorRatio)),
        jackknife(x, y, m -> m.meanY() - slopeOf(m, errorRatio) * m.meanX()));
  }

  public double at(double x) {
    return intercept.value() + slope.value() * x;
  }

  private static double slopeOf(Moments m, double errorRatio) {
    double excess = m.yy() - errorRatio * m.xx();
    return (excess + Math.sqrt(excess * excess + 4 * errorRatio * m.xy() * m.xy())) / (2 * m.xy());
  }

  private static Estimate jackknife(double[] x, double[] y, ToDoubleFunction<Moments> statistic) {
    Moments all = Moments.of(x, y);
    int n = all.n();
    double[] leftOut =
        IntStream.range(0, n)
            .mapToDouble(i -> statistic.applyAsDouble(all.without(x[i], y[i])))
            .toArray();
    double standardError =
        Numbers.finite(leftOut).length == n
            ? Numbers.sd(leftOut) * (n - 1) / Math.sqrt(n)
            : Double.NaN;
    return Estimate.student(statistic.applyAsDouble(all), standardError, n - 2, n);
  }
}
