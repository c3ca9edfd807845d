package org.pwv.steps.nodes.agreement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.LinearModel;
import org.pwv.core.stats.LinearModel.Slope;
import org.pwv.core.stats.Regression;
import org.pwv.core.stats.StatisticsCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.nodes.series.Covariate;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;

/**
 * The regression of a method's subject means on one covariate.
 *
 * @param subjects those that have both
 * @param levels of a categorical covariate, each of which is set against the first
 * @param adjusted its slopes in the model with all covariates; none where it is the only one
 */
record Association(
    Series series,
    Covariate covariate,
    List<String> subjects,
    List<String> levels,
    Optional<LinearModel> model,
    Map<String, Slope> adjusted) {
  private static final int FEWEST_SUBJECTS = 3;
  private static final int MOST_LEVELS = 30;

  /** The slope on a number, whose level is empty, or one level's difference from the first. */
  record Term(Association of, String level, Slope slope) {
    Slope adjusted() {
      return of.adjusted.getOrDefault(level, Slope.MISSING);
    }
  }

  static final WideTable<Term> COLUMNS =
      new WideTable<Term>()
          .text("method", t -> t.of.series.label())
          .text("covariate", t -> t.of.covariate.name())
          .integer("n", t -> t.of.subjects.size())
          .integer("n_unpaired", t -> t.of.unpairedCount())
          .estimate("slope", t -> t.slope.estimate())
          .estimate(
              "intercept", t -> t.of.model.map(LinearModel::intercept).orElse(Estimate.MISSING))
          .estimate("pearson_r", t -> t.of.correlation())
          .number("p", t -> t.slope.p())
          .text("level", Term::level)
          .text("baseline_level", t -> t.of.levels.stream().findFirst().orElse(""))
          .number("overall_p", t -> t.of.model.map(LinearModel::p).orElse(Double.NaN))
          .estimate("adjusted_slope", t -> t.adjusted().estimate())
          .number("adjusted_p", t -> t.adjusted().p())
          .integer("n_adjusted", t -> t.adjusted().estimate().n());

  /** One for each covariate. */
  static List<Association> of(Series series, List<Covariate> covariates) {
    List<String> complete = withAll(series, covariates);
    Optional<LinearModel> joint =
        covariates.size() > 1 ? fit(series, covariates, complete) : Optional.empty();
    Iterator<Slope> slopes = joint.map(LinearModel::slopes).orElse(List.of()).iterator();
    var all = new ArrayList<Association>();
    for (Covariate covariate : covariates) {
      List<String> subjects = withAll(series, List.of(covariate));
      List<String> levels = covariate.isNumeric() ? List.of() : covariate.levels(subjects);
      Map<String, Slope> adjusted = new HashMap<>();
      if (joint.isPresent()) {
        terms(covariate, complete).forEach(level -> adjusted.put(level, slopes.next()));
        if (!levels.isEmpty() && !covariate.levels(complete).contains(levels.get(0))) {
          adjusted.clear(); // They would be differences from another baseline.
        }
      }
      Optional<LinearModel> alone = fit(series, List.of(covariate), subjects);
      all.add(new Association(series, covariate, subjects, levels, alone, adjusted));
    }
    return all;
  }

  private static List<String> withAll(Series series, List<Covariate> covariates) {
    return series.measured().stream()
        .filter(subject -> covariates.stream().allMatch(c -> c.isKnown(series, subject)))
        .toList();
  }

  private static List<String> terms(Covariate covariate, List<String> subjects) {
    return covariate.isNumeric()
        ? List.of("")
        : covariate.levels(subjects).stream().skip(1).toList();
  }

  private static Optional<LinearModel> fit(
      Series series, List<Covariate> covariates, List<String> subjects) {
    var predictors = new ArrayList<double[]>();
    for (Covariate c : covariates) {
      List<String> terms = terms(c, subjects);
      if (terms.size() >= MOST_LEVELS) {
        return Optional.empty();
      }
      for (String level : terms) {
        predictors.add(
            subjects.stream()
                .mapToDouble(
                    s -> c.isNumeric() ? c.number(series, s) : c.level(s).equals(level) ? 1 : 0)
                .toArray());
      }
    }
    return LinearModel.of(predictors, series.means(subjects));
  }

  /** At least one, so that a covariate without a result keeps a row. */
  List<Term> terms() {
    if (model.isEmpty()) {
      return List.of(new Term(this, "", Slope.MISSING));
    }
    List<String> names = terms(covariate, subjects);
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Term(this, names.get(i), model.get().slopes().get(i)))
        .toList();
  }

  /** The covariate's numbers, or the places of its levels from 1. */
  double[] x() {
    return subjects.stream()
        .mapToDouble(
            s ->
                covariate.isNumeric()
                    ? covariate.number(series, s)
                    : 1 + levels.indexOf(covariate.level(s)))
        .toArray();
  }

  double[] y() {
    return series.means(subjects);
  }

  Estimate correlation() {
    return covariate.isNumeric() && model.isPresent()
        ? Regression.of(x(), y()).r()
        : Estimate.MISSING;
  }

  int unpairedCount() {
    return series.subjects().size() - subjects.size();
  }

  Status status() {
    String name = covariate.name();
    if (subjects.size() < FEWEST_SUBJECTS) {
      return Status.refused(
          StatisticsCode.TOO_FEW_SUBJECTS,
          "fewer than three subjects have both a value and %s; check that the inputs name subjects"
              + " alike",
          name);
    }
    if (model.isEmpty()) {
      return levels.size() > 1
          ? Status.refused(
              StatisticsCode.INCOMPLETE_DESIGN,
              "%s is text with %d levels, which is too many; if it holds numbers, remove its words",
              name,
              levels.size())
          : Status.refused(
              StatisticsCode.NO_VARIATION,
              "every subject has the same %s; choose another covariate",
              name);
    }
    return unpairedCount() == 0
        ? Status.OK
        : Status.OK.caution(
            SeriesCode.INCOMPLETE_ROWS,
            "%d of %d subjects lack a value or %s",
            unpairedCount(),
            series.subjects().size(),
            name);
  }
}
