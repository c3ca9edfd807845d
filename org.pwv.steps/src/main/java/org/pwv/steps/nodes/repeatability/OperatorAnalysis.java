package org.pwv.steps.nodes.repeatability;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.stats.StatisticsCode;
import org.pwv.core.stats.variance.TwoWayAnova;
import org.pwv.core.stats.variance.VarianceComponents;
import org.pwv.core.stats.variance.VarianceComponents.Component;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.nodes.series.SeriesCode;

/** The analysis of variance of one study. */
record OperatorAnalysis(Study study, VarianceComponents components) {
  private static final int MOST_OPERATORS = 100;

  /** Two replicates differ by less than this many SDs 95% of the time. */
  private static final double COEFFICIENT_SDS = 1.96 * Math.sqrt(2);

  static final WideTable<OperatorAnalysis> STATISTICS =
      new WideTable<OperatorAnalysis>()
          .estimate("repeatability_var", a -> a.components.repeatability())
          .estimate("reproducibility_var", a -> a.components.reproducibility())
          .number("operator_var", a -> a.components.variances().operator())
          .number("interaction_var", a -> a.components.variances().interaction())
          .number("subject_var", a -> a.components.variances().subject())
          .number("p_operator", a -> a.components.operator().p())
          .number("p_subject", a -> a.components.subject().p())
          .number("p_interaction", a -> a.components.interaction().p())
          .number("mean", a -> a.study.mean())
          .number("repeatability_sd", OperatorAnalysis::sd)
          .number("repeatability_coefficient", OperatorAnalysis::coefficient)
          .number("cv_percent", OperatorAnalysis::cvPercent)
          .number("icc", a -> a.components.variances().reliability())
          .text("estimator", a -> a.components.isReml() ? "reml" : "anova");

  /** The main results once more, for the analysis without cautioned values. */
  static final WideTable<OperatorAnalysis> UNCAUTIONED =
      new WideTable<OperatorAnalysis>()
          .integer("n_uncautioned", a -> a.study.values().length)
          .number("repeatability_var_uncautioned", a -> a.components.repeatability().value())
          .number("reproducibility_var_uncautioned", a -> a.components.reproducibility().value())
          .number("cv_percent_uncautioned", OperatorAnalysis::cvPercent)
          .number("icc_uncautioned", a -> a.components.variances().reliability());

  static final WideTable<Component> SOURCE =
      new WideTable<Component>()
          .integer("df", c -> c.source().freedom())
          .number("sum_of_squares", c -> c.source().squares())
          .number("mean_square", c -> c.source().meanSquare())
          .number("f", Component::f)
          .number("denominator_df", Component::denominatorFreedom)
          .number("p", Component::p)
          .number("variance", Component::variance);

  static OperatorAnalysis of(Study study, VarianceComponents.Effects effects)
      throws UnmeasurableException {
    if (study.cells().isEmpty()) {
      throw UnmeasurableException.because(
          GeneralCode.NO_ROWS, "no usable value; see the status of the input's rows");
    }
    if (study.operators().size() > MOST_OPERATORS) {
      throw UnmeasurableException.because(
          StatisticsCode.INCOMPLETE_DESIGN,
          "%d operators, and at most %d can be analysed; check the operator column",
          study.operators().size(),
          MOST_OPERATORS);
    }
    VarianceComponents components = VarianceComponents.of(study.cells(), effects);
    TwoWayAnova anova = components.anova();
    if (anova.residual().freedom() + anova.interaction().freedom() == 0) {
      throw UnmeasurableException.because(
          StatisticsCode.INCOMPLETE_DESIGN,
          "no replicates; repeatability needs one operator to measure a subject more than once");
    }
    return new OperatorAnalysis(study, components);
  }

  /** Empty where the values cannot be analysed. */
  static Optional<OperatorAnalysis> ifPossible(Study study, VarianceComponents.Effects effects) {
    try {
      return Optional.of(of(study, effects));
    } catch (UnmeasurableException tooFew) {
      return Optional.empty();
    }
  }

  double cvPercent() {
    return 100 * sd() / Math.abs(study.mean());
  }

  double sd() {
    return Math.sqrt(components.repeatability().value());
  }

  double coefficient() {
    return COEFFICIENT_SDS * sd();
  }

  /** The lines of the ANOVA table that the design has, by name. */
  Map<String, Component> sources() {
    TwoWayAnova.Source residual = components.anova().residual();
    Map<String, Component> sources = new LinkedHashMap<>();
    sources.put("subject", components.subject());
    sources.put("operator", components.operator());
    sources.put("interaction", components.interaction());
    sources.put(
        "residual",
        new Component(residual, Double.NaN, Double.NaN, Double.NaN, residual.meanSquare()));
    sources.values().removeIf(component -> component.source().freedom() == 0);
    return sources;
  }

  Status status() {
    Status status =
        designGap()
            .map(gap -> Status.OK.caution(StatisticsCode.INCOMPLETE_DESIGN, gap))
            .orElse(Status.OK);
    if (study.subjects().size() == 1) {
      status =
          status.caution(
              StatisticsCode.TOO_FEW_SUBJECTS, "one subject, so no subject variance or ICC");
    }
    if (components.anova().residual().meanSquare() == 0) {
      status =
          status.caution(
              StatisticsCode.NO_VARIATION,
              "all replicates are equal, so check for copied rows or rounding");
    }
    if (study.unusedCount() > 0) {
      status =
          status.caution(
              SeriesCode.INCOMPLETE_ROWS,
              "rows without a usable value or an operator: %d",
              study.unusedCount());
    }
    if (study.cautionedCount() > 0) {
      status =
          status.caution(
              SeriesCode.CAUTIONED_VALUES, "values with a caution: %d", study.cautionedCount());
    }
    return status.and(study.status());
  }

  private Optional<String> designGap() {
    TwoWayAnova anova = components.anova();
    if (anova.residual().freedom() == 0) {
      return Optional.of("no replicates, so repeatability cannot be told from the interaction");
    }
    if (anova.operator().freedom() == 0) {
      return Optional.of(
          (study.operators().size() == 1 ? "one operator" : "no subject has two operators")
              + ", so no reproducibility");
    }
    return anova.interaction().freedom() == 0
        ? Optional.of("too few subjects share operators to tell operator from interaction")
        : Optional.empty();
  }
}
