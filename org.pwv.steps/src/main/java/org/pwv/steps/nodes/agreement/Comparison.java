package org.pwv.steps.nodes.agreement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.BlandAltman;
import org.pwv.core.stats.Concordance;
import org.pwv.core.stats.Deming;
import org.pwv.core.stats.Regression;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.nodes.agreement.Pairing.Subject;

/**
 * Every statistic of two methods. All but the limits of agreement use the subjects' means.
 *
 * @param trend of the difference on the mean, which is the proportional bias
 * @param line of a on b
 */
record Comparison(
    Pairing pairing,
    BlandAltman limits,
    Regression trend,
    Regression line,
    Deming deming,
    Concordance concordance) {
  private static final int FEWEST_FOR_ALL_STATISTICS = 4;
  private static final double ROUNDING = 1e-12;

  static final WideTable<Comparison> STATISTICS =
      new WideTable<Comparison>()
          .estimate("bias", c -> c.limits.bias())
          .estimate("loa_low", c -> c.limits.lowerLimit())
          .estimate("loa_high", c -> c.limits.upperLimit())
          .number("bias_p", c -> c.limits.p())
          .number("sd_difference", c -> c.limits.sd())
          .estimate("proportional_slope", c -> c.trend.slope())
          .number("proportional_intercept", c -> c.trend.intercept().value())
          .number("proportional_p", c -> c.trend.p())
          .estimate("ols_slope", c -> c.line.slope())
          .estimate("ols_intercept", c -> c.line.intercept())
          .estimate("deming_slope", c -> c.deming.slope())
          .estimate("deming_intercept", c -> c.deming.intercept())
          .estimate("pearson_r", c -> c.line.r())
          .number("pearson_p", c -> c.line.p())
          .estimate("ccc", c -> c.concordance.lin())
          .estimate("icc", c -> c.concordance.absolute())
          .estimate("icc_consistency", c -> c.concordance.consistency())
          .number("mean_a", c -> Numbers.mean(c.each(Subject::meanA)))
          .number("mean_b", c -> Numbers.mean(c.each(Subject::meanB)));

  static Comparison of(Pairing pairing, double errorRatio) throws UnmeasurableException {
    List<Subject> paired = pairing.paired();
    if (paired.size() < 2) {
      List<String> reasons =
          pairing.subjects().stream().filter(s -> !s.isPaired()).map(Subject::status).toList();
      throw new UnmeasurableException(
          "fewer than two subjects have both methods; "
              + (reasons.isEmpty()
                  ? "check the subject column"
                  : "mostly: " + StatusText.commonest(reasons)));
    }
    double[] a = each(pairing, Subject::meanA);
    double[] b = each(pairing, Subject::meanB);
    double[] differences = each(pairing, Subject::difference);
    return new Comparison(
        pairing,
        BlandAltman.of(differences, pairing.scatter()),
        Regression.of(each(pairing, Subject::mean), differences),
        Regression.of(b, a),
        Deming.of(b, a, errorRatio),
        Concordance.of(a, b));
  }

  /** One number for each paired subject. */
  double[] each(ToDoubleFunction<Subject> number) {
    return each(pairing, number);
  }

  private static double[] each(Pairing pairing, ToDoubleFunction<Subject> number) {
    return pairing.paired().stream().mapToDouble(number).toArray();
  }

  String status() {
    String status =
        StatusText.join(pairing.paired().stream().map(Subject::status).toArray(String[]::new));
    if (pairing.unpairedCount() > 0) {
      status =
          StatusText.caution(
              status,
              pairing.unpairedCount()
                  + " of "
                  + pairing.subjects().size()
                  + " subjects could not be paired");
    }
    if (pairing.paired().size() < FEWEST_FOR_ALL_STATISTICS) {
      status = StatusText.caution(status, "too few subjects for some statistics");
    }
    if (limits.sd() <= ROUNDING * Numbers.max(each(subject -> Math.abs(subject.mean())))) {
      status =
          StatusText.caution(
              status,
              "all differences are equal, so check that one method is no copy of the other");
    }
    if (Double.isNaN(line.r().value())) {
      status =
          StatusText.caution(
              status, "a method gives every subject one value, so there is no correlation");
    }
    return status;
  }
}
