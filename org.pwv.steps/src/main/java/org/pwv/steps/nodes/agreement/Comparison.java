package org.pwv.steps.nodes.agreement;

import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Regression;
import org.pwv.core.stats.StatisticsCode;
import org.pwv.core.stats.agreement.BlandAltman;
import org.pwv.core.stats.agreement.Concordance;
import org.pwv.core.stats.agreement.Deming;
import org.pwv.core.stats.agreement.Differences;
import org.pwv.core.stats.agreement.PairedSample;
import org.pwv.core.stats.agreement.PairedSample.Values;
import org.pwv.core.stats.agreement.PassingBablok;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.nodes.series.Pairing;

/**
 * Every statistic of two methods. The lines and Pearson's r use the subjects' means.
 *
 * @param line of a on b
 * @param uncautioned the values without a caution, where two subjects have such
 */
record Comparison(
    Pairing pairing,
    PairedSample sample,
    Differences differences,
    Regression line,
    Deming deming,
    PassingBablok passingBablok,
    Concordance ofSingles,
    Concordance ofMeans,
    Optional<Strict> uncautioned) {

  /** The main results once more, without the cautioned values. */
  record Strict(Differences differences, Concordance concordance) {}

  static final WideTable<Comparison> STATISTICS =
      new WideTable<Comparison>()
          .estimate("bias", c -> c.limits().bias())
          .estimate("loa_low", c -> c.limits().lowerLimit())
          .estimate("loa_high", c -> c.limits().upperLimit())
          .number("bias_p", c -> c.limits().p())
          .number("sd_difference", c -> c.limits().sd())
          .estimate("proportional_slope", c -> c.differences.trend().slope())
          .number("proportional_intercept", c -> c.differences.trend().intercept().value())
          .number("proportional_p", c -> c.differences.trend().p())
          .estimate("ols_slope", c -> c.line.slope())
          .estimate("ols_intercept", c -> c.line.intercept())
          .estimate("deming_slope", c -> c.deming.slope())
          .estimate("deming_intercept", c -> c.deming.intercept())
          .estimate("pearson_r", c -> c.line.r())
          .number("pearson_p", c -> c.line.p())
          .estimate("ccc", c -> c.ofSingles.lin())
          .estimate("icc", c -> c.ofSingles.absolute())
          .estimate("icc_consistency", c -> c.ofSingles.consistency())
          .number("mean_a", c -> Numbers.mean(c.sample.each(Values::meanA)))
          .number("mean_b", c -> Numbers.mean(c.sample.each(Values::meanB)))
          .estimate("ccc_of_means", c -> c.ofMeans.lin())
          .estimate("icc_of_means", c -> c.ofMeans.absolute())
          .estimate("icc_consistency_of_means", c -> c.ofMeans.consistency())
          .estimate("passing_bablok_slope", c -> c.passingBablok.slope())
          .estimate("passing_bablok_intercept", c -> c.passingBablok.intercept())
          .estimate("ratio", c -> c.differences.ratio(BlandAltman::bias))
          .estimate("ratio_loa_low", c -> c.differences.ratio(BlandAltman::lowerLimit))
          .estimate("ratio_loa_high", c -> c.differences.ratio(BlandAltman::upperLimit))
          .number("median_difference", c -> c.differences.percentiles().value())
          .number("percentile_loa_low", c -> c.differences.percentiles().low())
          .number("percentile_loa_high", c -> c.differences.percentiles().high())
          .number("rmse", c -> c.differences.rmse())
          .number("shapiro_w", c -> c.differences.normality().w())
          .number("shapiro_p", c -> c.differences.normality().p())
          .number("skewness", c -> c.differences.normality().skewness())
          .number("spread_slope", c -> c.differences.spread().slope().value())
          .number("spread_p", c -> c.differences.spread().p());

  static final WideTable<Strict> UNCAUTIONED =
      new WideTable<Strict>()
          .integer("n_uncautioned", s -> s.differences.limits().bias().n())
          .estimate("bias_uncautioned", s -> s.differences.limits().bias())
          .number("loa_low_uncautioned", s -> s.differences.limits().lowerLimit().value())
          .number("loa_high_uncautioned", s -> s.differences.limits().upperLimit().value())
          .number("rmse_uncautioned", s -> s.differences.rmse())
          .number("ccc_uncautioned", s -> s.concordance.lin().value())
          .number("icc_uncautioned", s -> s.concordance.absolute().value());

  static Comparison of(Pairing pairing, double errorRatio) throws UnmeasurableException {
    PairedSample sample = pairing.sample();
    double[] a = sample.each(Values::meanA);
    double[] b = sample.each(Values::meanB);
    return new Comparison(
        pairing,
        sample,
        Differences.of(sample),
        Regression.of(b, a),
        Deming.of(b, a, errorRatio),
        PassingBablok.of(b, a),
        Concordance.ofSingles(sample),
        Concordance.ofMeans(sample),
        pairing
            .sampleWithoutCautioned()
            .map(kept -> new Strict(Differences.of(kept), Concordance.ofSingles(kept))));
  }

  BlandAltman limits() {
    return differences.limits();
  }

  Status status() {
    Status status = pairing.status().and(differences.status());
    return Double.isNaN(line.r().value())
        ? status.caution(
            StatisticsCode.NO_VARIATION,
            "a method gives every subject one value, so there is no correlation")
        : status;
  }
}
