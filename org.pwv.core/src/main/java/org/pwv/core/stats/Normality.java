package org.pwv.core.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * The Shapiro-Wilk test with Royston's approximations, as R's {@code shapiro.test}, for 3 to 5000
 * values that vary. Otherwise it is NaN.
 *
 * @param skewness the third moment over the cube of the SD, both with n as divisor
 */
public record Normality(double w, double p, double skewness) {
  private static final int MOST_VALUES = 5000;
  private static final int MOST_OF_SMALL_SAMPLE = 11;

  /** What the outermost two weights gain over their normal scores, in powers of 1/√n. */
  private static final double[][] OUTER_WEIGHTS = {
    {0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056},
    {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}
  };

  public static Normality of(double[] values) {
    int n = values.length;
    double[] sorted = Arrays.stream(values).sorted().toArray();
    Moments m = Moments.of(sorted, sorted);
    if (n < 3 || m.xx() == 0) {
      return new Normality(Double.NaN, Double.NaN, Double.NaN);
    }
    double sd = Math.sqrt(m.xx() / n);
    double skewness =
        Arrays.stream(sorted).map(v -> FastMath.pow((v - m.meanX()) / sd, 3)).sum() / n;
    if (n > MOST_VALUES) {
      return new Normality(Double.NaN, Double.NaN, skewness);
    }
    double r = Moments.of(weights(n), sorted).correlation();
    return new Normality(r * r, pOf(r * r, n), skewness);
  }

  /** Blom's scores: where n sorted values of a standard normal distribution are expected. */
  public static double[] scores(int n) {
    return IntStream.rangeClosed(1, n)
        .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv(2 * (i - 0.375) / (n + 0.25) - 1))
        .toArray();
  }

  private static double[] weights(int n) {
    double[] scores = scores(n);
    if (n == 3) {
      return scores;
    }
    double squares = Arrays.stream(scores).map(s -> s * s).sum();
    double innerSquares = squares;
    double innerShare = 1;
    int outer = n > 5 ? 2 : 1;
    double[] weights = new double[n];
    for (int i = 0; i < outer; i++) {
      weights[i] = scores[i] / Math.sqrt(squares) - polynomial(1 / Math.sqrt(n), OUTER_WEIGHTS[i]);
      weights[n - 1 - i] = -weights[i];
      innerSquares -= 2 * scores[i] * scores[i];
      innerShare -= 2 * weights[i] * weights[i];
    }
    for (int i = outer; i < n - outer; i++) {
      weights[i] = scores[i] * Math.sqrt(innerShare / innerSquares);
    }
    return weights;
  }

  /** Exact for three values; otherwise a transform of W is close to normal. */
  private static double pOf(double w, int n) {
    if (n == 3) {
      return Math.max(0, 6 / Math.PI * FastMath.asin(Math.sqrt(w)) - 2);
    }
    double logRest = FastMath.log(1 - w);
    double z;
    if (n <= MOST_OF_SMALL_SAMPLE) {
      double room = Math.max(0, polynomial(n, -2.273, 0.459) - logRest);
      z =
          (-FastMath.log(room) - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4))
              / FastMath.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
    } else {
      double logN = FastMath.log(n);
      z =
          (logRest - polynomial(logN, -1.5861, -0.31082, -0.083751, 0.0038915))
              / FastMath.exp(polynomial(logN, -0.4803, -0.082676, 0.0030302));
    }
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  private static double polynomial(double x, double... coefficients) {
    return new PolynomialFunction(coefficients).value(x);
  }
}
