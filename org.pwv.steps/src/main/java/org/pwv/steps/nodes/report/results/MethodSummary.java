package org.pwv.steps.nodes.report.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.stats.Descriptives;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.agreement.ArteryGrade;
import org.pwv.core.stats.agreement.BlandAltman;
import org.pwv.core.stats.agreement.Differences;
import org.pwv.core.stats.agreement.PairedSample;
import org.pwv.core.stats.variance.WithinSubject;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.nodes.series.Observation;
import org.pwv.steps.nodes.series.Pairing;
import org.pwv.steps.nodes.series.Series;

/**
 * One method's line of the comparison.
 *
 * @param pairing with the reference; empty for the reference itself, and without one
 * @param differences empty also where too few subjects have both
 * @param missingCount examinations that the method's usual number for each subject would add
 */
public record MethodSummary(
    Series series,
    int missingCount,
    Optional<Pairing> pairing,
    Optional<PairedSample> sample,
    Optional<Differences> differences,
    Optional<Differences> uncautioned,
    Optional<ArteryGrade> grade,
    Status status) {

  public static final WideTable<MethodSummary> COLUMNS =
      new WideTable<MethodSummary>()
          .text("method", m -> m.series.label())
          .integer("n", MethodSummary::subjectCount)
          .integer("n_values", MethodSummary::valueCount)
          .integer("n_failed", MethodSummary::failedCount)
          .integer("n_cautioned", m -> m.series.cautionedCount())
          .integer("n_missing", MethodSummary::missingCount)
          .estimate("bias", m -> m.limit(BlandAltman::bias))
          .estimate("loa_low", m -> m.limit(BlandAltman::lowerLimit))
          .estimate("loa_high", m -> m.limit(BlandAltman::upperLimit))
          .number("rmse", MethodSummary::rmse)
          .number("within_subject_cv_percent", m -> m.withinSubject().cvPercent())
          .text("artery_grade", m -> m.grade.map(Setting::spell).orElse(""))
          .text("artery_scope", m -> m.grade.isPresent() ? ArteryGrade.SCOPE : "")
          .text("reference", m -> m.pairing.map(p -> p.b().label()).orElse(""))
          .text("repeats", m -> m.pairing.map(Pairing::repeats).orElse(""))
          .number("sd_difference", m -> m.ofDifferences(d -> d.limits().sd()))
          .number("ratio", m -> m.ofDifferences(d -> d.ratio(BlandAltman::bias).value()))
          .number("ratio_loa_low", m -> m.ofDifferences(d -> d.ratio(BlandAltman::range).low()))
          .number("ratio_loa_high", m -> m.ofDifferences(d -> d.ratio(BlandAltman::range).high()))
          .number("percentile_loa_low", m -> m.ofDifferences(d -> d.percentiles().low()))
          .number("percentile_loa_high", m -> m.ofDifferences(d -> d.percentiles().high()))
          .number("mean", m -> m.ofMeans().mean().value())
          .number("sd", m -> m.ofMeans().sd())
          .number("within_subject_sd", m -> m.withinSubject().sd());

  public static final WideTable<Differences> UNCAUTIONED =
      new WideTable<Differences>()
          .integer("n_uncautioned", d -> d.limits().bias().n())
          .number("bias_uncautioned", d -> d.limits().bias().value())
          .number("loa_low_uncautioned", d -> d.limits().lowerLimit().value())
          .number("loa_high_uncautioned", d -> d.limits().upperLimit().value())
          .number("rmse_uncautioned", Differences::rmse);

  /** A grade needs values in m/s. */
  public static MethodSummary of(
      Series series, Optional<Pairing> pairing, List<String> subjects, boolean isGraded) {
    Status status = pairing.map(Pairing::status).orElseGet(series::statusOfRepeats);
    Optional<PairedSample> sample = Optional.empty();
    try {
      sample = pairing.isPresent() ? Optional.of(pairing.get().sample()) : sample;
    } catch (UnmeasurableException tooFew) {
      status = new Status(true, tooFew.status().findings());
    }
    Optional<Differences> differences = sample.map(Differences::of);
    int usual = series.usualCount();
    return new MethodSummary(
        series,
        subjects.stream().mapToInt(s -> Math.max(0, usual - series.observations(s).size())).sum(),
        pairing,
        sample,
        differences,
        pairing.filter(p -> p.cautionedCount() == 0).isPresent()
            ? differences
            : pairing.flatMap(Pairing::sampleWithoutCautioned).map(Differences::of),
        differences
            .filter(d -> isGraded)
            .map(d -> ArteryGrade.of(d.limits().bias().value(), d.limits().sd())),
        series.measured().isEmpty()
            ? Status.commonest(series.observations().map(Observation::status).toList())
            : status.and(differences.map(Differences::status).orElse(Status.OK)));
  }

  public String label() {
    return series.label();
  }

  /** The subjects that are compared; without a comparison, those that have a value. */
  public int subjectCount() {
    return pairing.map(p -> p.paired().size()).orElseGet(() -> series.measured().size());
  }

  public int valueCount() {
    return (int) series.observations().filter(Observation::isUsable).count();
  }

  public int failedCount() {
    return (int) series.observations().count() - valueCount();
  }

  public Estimate limit(Function<BlandAltman, Estimate> part) {
    return differences.map(Differences::limits).map(part).orElse(Estimate.MISSING);
  }

  public double rmse() {
    return ofDifferences(Differences::rmse);
  }

  private double ofDifferences(Function<Differences, Double> statistic) {
    return differences.map(statistic).orElse(Double.NaN);
  }

  /** Of the subjects' means. */
  public Descriptives ofMeans() {
    return Descriptives.of(series.means(series.measured()));
  }

  public WithinSubject withinSubject() {
    return WithinSubject.of(series.measured().stream().map(series::values).toList());
  }
}
