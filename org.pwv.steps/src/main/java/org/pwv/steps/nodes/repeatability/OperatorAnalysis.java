package org.pwv.steps.nodes.repeatability;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.stats.TwoWayAnova;
import org.pwv.core.stats.VarianceComponents;
import org.pwv.core.stats.VarianceComponents.Component;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.columns.WideTable;

/** The analysis of variance of one study. */
record OperatorAnalysis(Study study, VarianceComponents components) {
  private static final int MOST_OPERATORS = 100;

  /** Two replicates differ by less than this many SDs 95% of the time. */
  private static final double COEFFICIENT_SDS = 1.96 * Math.sqrt(2);

  static final WideTable<OperatorAnalysis> STATISTICS =
      new WideTable<OperatorAnalysis>()
          .estimate("repeatability_var", a -> a.components.repeatability())
          .estimate("reproducibility_var", a -> a.components.reproducibility())
          .number("operator_var", a -> a.components.operator().truncated())
          .number("interaction_var", a -> a.components.interaction().truncated())
          .number("subject_var", a -> a.components.subject().truncated())
          .number("p_operator", a -> a.components.operator().p())
          .number("p_subject", a -> a.components.subject().p())
          .number("p_interaction", a -> a.components.interaction().p())
          .number("mean", a -> a.study.mean())
          .number("repeatability_sd", OperatorAnalysis::sd)
          .number("repeatability_coefficient", OperatorAnalysis::coefficient)
          .number("cv_percent", a -> 100 * a.sd() / Math.abs(a.study.mean()))
          .number("icc", a -> a.components.reliability());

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
      throw new UnmeasurableException("no usable value; see the status of the input's rows");
    }
    if (study.operators().size() > MOST_OPERATORS) {
      throw UnmeasurableException.because(
          "%d operators, and at most %d can be analysed; check the operator column",
          study.operators().size(), MOST_OPERATORS);
    }
    TwoWayAnova anova = TwoWayAnova.of(study.cells());
    if (anova.residual().freedom() + anova.interaction().freedom() == 0) {
      throw new UnmeasurableException(
          "no replicates; repeatability needs one operator to measure a subject more than once");
    }
    return new OperatorAnalysis(study, new VarianceComponents(anova, effects));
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

  String status() {
    TwoWayAnova anova = components.anova();
    String status = StatusText.OK;
    if (anova.residual().freedom() == 0) {
      status =
          StatusText.caution(
              status, "no replicates, so repeatability cannot be told from the interaction");
    } else if (study.operators().size() == 1) {
      status = StatusText.caution(status, "one operator, so no reproducibility");
    } else if (anova.operator().freedom() == 0) {
      status = StatusText.caution(status, "no subject has two operators, so no reproducibility");
    } else if (anova.interaction().freedom() == 0) {
      status =
          StatusText.caution(
              status, "too few subjects share operators to tell operator from interaction");
    }
    if (study.subjects().size() == 1) {
      status = StatusText.caution(status, "one subject, so no subject variance or ICC");
    }
    if (anova.residual().meanSquare() == 0) {
      status =
          StatusText.caution(
              status, "all replicates are equal, so check for copied rows or rounding");
    }
    if (study.unusedCount() > 0) {
      status =
          StatusText.caution(
              status, "rows without a usable value or an operator: " + study.unusedCount());
    }
    return status;
  }
}
