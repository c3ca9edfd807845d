package org.pwv.core.stats.agreement;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Normality;
import org.pwv.core.stats.Regression;
import org.pwv.core.stats.StatisticsCode;
import org.pwv.core.stats.agreement.PairedSample.Values;
import org.pwv.core.status.Status;

/**
 * The differences a − b of two or more subjects: their limits, and whether those can be trusted.
 * The checks use the subjects' means, which are independent.
 *
 * @param logLimits those of the logarithms; empty unless every value is positive
 * @param singles the differences of single measurements
 * @param trend of the difference on the mean, which is the proportional bias
 * @param spread of the distance from that trend on the mean
 */
public record Differences(
    BlandAltman limits,
    Optional<BlandAltman> logLimits,
    double[] singles,
    Normality normality,
    Regression trend,
    Regression spread,
    Status status) {
  private static final int FEWEST_FOR_ALL_STATISTICS = 4;
  private static final double ROUNDING = 1e-12;
  private static final double SIGNIFICANCE = 0.05;

  // A large study finds departures that are too small to move the limits. These are not.
  private static final double MODERATE_SKEWNESS = 0.5;
  private static final double POOR_W = 0.98;
  private static final double LEAST_CORRELATION = 0.15;

  public static Differences of(PairedSample sample) {
    double[] means = sample.each(Values::mean);
    double[] differences = sample.each(Values::difference);
    Regression trend = Regression.of(means, differences);
    Regression spread =
        Regression.of(means, sample.each(s -> Math.abs(s.difference() - trend.at(s.mean()))));
    BlandAltman limits = sample.limits();
    Normality normality = Normality.of(differences);
    Status status = Status.OK;
    if (means.length < FEWEST_FOR_ALL_STATISTICS) {
      status =
          status.caution(StatisticsCode.TOO_FEW_SUBJECTS, "too few subjects for some statistics");
    }
    if (limits.sd() <= ROUNDING * Numbers.max(sample.each(s -> Math.abs(s.mean())))) {
      status =
          status.caution(
              StatisticsCode.NO_VARIATION,
              "all differences are equal, so check that one method is no copy of the other");
    } else if (status.isOk()) {
      status = check(normality).and(check(trend, spread));
    }
    return new Differences(
        limits,
        sample.logarithms().map(PairedSample::limits),
        sample.singleDifferences(),
        normality,
        trend,
        spread,
        status);
  }

  /** A part of the limits as the ratio a/b. */
  public Estimate ratio(Function<BlandAltman, Estimate> part) {
    return logLimits
        .map(part)
        .map(
            log ->
                new Estimate(
                    FastMath.exp(log.value()),
                    FastMath.exp(log.low()),
                    FastMath.exp(log.high()),
                    log.n()))
        .orElse(Estimate.MISSING);
  }

  /** The median of the single differences, between their 2.5th and 97.5th percentiles. */
  public Estimate percentiles() {
    return new Estimate(
        Numbers.median(singles),
        Numbers.quantile(singles, 0.025),
        Numbers.quantile(singles, 0.975),
        singles.length);
  }

  public double rmse() {
    return Math.sqrt(Arrays.stream(singles).map(d -> d * d).sum() / singles.length);
  }

  private static Status check(Normality normality) {
    boolean isSkewed = Math.abs(normality.skewness()) > MODERATE_SKEWNESS;
    boolean fails = normality.p() < SIGNIFICANCE && (isSkewed || normality.w() < POOR_W);
    return fails || (isSkewed && Double.isNaN(normality.p()))
        ? Status.OK.caution(
            StatisticsCode.DIFFERENCES_NOT_NORMAL,
            "the differences are %s, so read the percentile or ratio limits",
            isSkewed ? "skewed" : "not normally distributed")
        : Status.OK;
  }

  private static Status check(Regression trend, Regression spread) {
    Status status = Status.OK;
    if (spread.p() < SIGNIFICANCE && spread.r().value() > LEAST_CORRELATION) {
      status =
          status.caution(
              StatisticsCode.DIFFERENCES_GROW,
              "the scatter of the differences grows with the mean, so read the ratio limits");
    }
    if (trend.p() < SIGNIFICANCE && Math.abs(trend.r().value()) > LEAST_CORRELATION) {
      status =
          status.caution(
              StatisticsCode.PROPORTIONAL_BIAS,
              "the difference %s with the mean, so one bias does not hold at all values",
              trend.slope().value() > 0 ? "grows" : "falls");
    }
    return status;
  }
}
