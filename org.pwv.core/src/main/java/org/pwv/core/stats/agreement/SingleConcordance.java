package org.pwv.core.stats.agreement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Moments;
import org.pwv.core.stats.agreement.PairedSample.Values;

/**
 * The concordance of single measurements in a study with repeats. Paired repeats give that of all
 * pairs. Independent ones give that of the subjects' means, with the scatter that averaging hides
 * added back. A subject's repeats are alike, so the intervals leave out one subject at a time.
 */
final class SingleConcordance {
  /** Sums about a common centre, from which one subject's can be taken away. */
  private record Sums(
      int n, double a, double b, double aa, double bb, double ab, double hiddenA, double hiddenB) {
    static final Sums NONE = new Sums(0, 0, 0, 0, 0, 0, 0, 0);

    static Sums of(double a, double b, double hiddenA, double hiddenB) {
      return new Sums(1, a, b, a * a, b * b, a * b, hiddenA, hiddenB);
    }

    Sums plus(int sign, Sums other) {
      return new Sums(
          n + sign * other.n,
          a + sign * other.a,
          b + sign * other.b,
          aa + sign * other.aa,
          bb + sign * other.bb,
          ab + sign * other.ab,
          hiddenA + sign * other.hiddenA,
          hiddenB + sign * other.hiddenB);
    }

    Moments moments() {
      double share = (n - 1.0) / n;
      return new Moments(
          n,
          a / n,
          b / n,
          aa - a * a / n + share * hiddenA,
          bb - b * b / n + share * hiddenB,
          ab - a * b / n);
    }
  }

  private SingleConcordance() {}

  static Concordance of(PairedSample sample) {
    double centre = Numbers.mean(sample.each(Values::mean));
    boolean isPaired = sample.model() == PairedSample.Model.PAIRED;
    List<Sums> subjects =
        sample.subjects().stream()
            .map(values -> isPaired ? ofPairs(values, centre) : ofMeans(values, centre))
            .toList();
    return new Concordance(
        jackknife(subjects, Concordance::lin),
        jackknife(subjects, Concordance::absolute),
        jackknife(subjects, Concordance::consistency));
  }

  private static Sums ofPairs(Values values, double centre) {
    Sums sums = Sums.NONE;
    for (int i = 0; i < values.a().length; i++) {
      sums = sums.plus(1, Sums.of(values.a()[i] - centre, values.b()[i] - centre, 0, 0));
    }
    return sums;
  }

  private static Sums ofMeans(Values values, double centre) {
    return Sums.of(
        values.meanA() - centre,
        values.meanB() - centre,
        Moments.of(values.a(), values.a()).xx() / values.a().length,
        Moments.of(values.b(), values.b()).xx() / values.b().length);
  }

  /** Student's interval on Fisher's z. */
  private static Estimate jackknife(List<Sums> subjects, ToDoubleFunction<Moments> coefficient) {
    int n = subjects.size();
    Sums all = subjects.stream().reduce(Sums.NONE, (sum, next) -> sum.plus(1, next));
    double value = coefficient.applyAsDouble(all.moments());
    double[] leftOut =
        subjects.stream()
            .mapToDouble(s -> FastMath.atanh(coefficient.applyAsDouble(all.plus(-1, s).moments())))
            .toArray();
    if (n < 3 || Numbers.finite(leftOut).length < n) {
      return Estimate.withoutInterval(value, n);
    }
    double error = Numbers.sd(leftOut) * (n - 1) / Math.sqrt(n);
    Estimate z = Estimate.student(FastMath.atanh(value), error, n - 1, n);
    return new Estimate(value, FastMath.tanh(z.low()), FastMath.tanh(z.high()), n);
  }
}
