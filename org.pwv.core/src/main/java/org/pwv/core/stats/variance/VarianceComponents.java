package org.pwv.core.stats.variance;

import java.util.List;
import org.pwv.core.stats.Distributions;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.variance.TwoWayAnova.Cell;
import org.pwv.core.stats.variance.TwoWayAnova.Source;

/** The variances and F tests of an operator study. What its design cannot show is NaN. */
public record VarianceComponents(
    TwoWayAnova anova, Effects effects, Variances variances, boolean isReml) {

  /** What the subjects and operators of a study stand for. */
  public enum Effects {
    /** Samples of all subjects and operators: each factor is judged against the interaction. */
    RANDOM,
    /** Only themselves: each factor is judged against the residual. */
    FIXED
  }

  /**
   * A source's test and variance.
   *
   * @param variance negative when the source varies less than chance would have it
   */
  public record Component(
      Source source, double f, double denominatorFreedom, double p, double variance) {
    /** The variance, with zero in place of a negative estimate. */
    double truncated() {
      return Math.max(0, variance);
    }
  }

  /**
   * Analyses at least one cell. Unbalanced random effects are fitted by REML, since mean squares
   * then weigh the subjects poorly.
   */
  public static VarianceComponents of(List<Cell> cells, Effects effects) {
    TwoWayAnova anova = TwoWayAnova.of(cells);
    var unknown = new Variances(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    Variances moments = new VarianceComponents(anova, effects, unknown, false).byMoments();
    boolean isReml = effects == Effects.RANDOM && !isBalanced(cells) && moments.residual() > 0;
    return new VarianceComponents(
        anova, effects, isReml ? Reml.fit(cells, moments) : moments, isReml);
  }

  /** Whether every operator measured every subject equally often. */
  public static boolean isBalanced(List<Cell> cells) {
    long subjects = cells.stream().mapToInt(Cell::subject).distinct().count();
    long operators = cells.stream().mapToInt(Cell::operator).distinct().count();
    return cells.size() == subjects * operators
        && cells.stream().mapToInt(cell -> cell.values().length).distinct().count() == 1;
  }

  /** The variance between replicates. */
  public Estimate repeatability() {
    int freedom = anova.residual().freedom();
    return freedom == 0
        ? Estimate.MISSING
        : Distributions.variance(variances.residual(), freedom, freedom);
  }

  /**
   * The variance that a change of operator adds: operator plus interaction. Only operators who are
   * a sample of many give it an interval, which comes from the mean squares.
   */
  public Estimate reproducibility() {
    int freedom = anova.operator().freedom();
    if (anova.residual().freedom() == 0 || freedom == 0) {
      return Estimate.MISSING;
    }
    double value = variances.ofChangingOperator();
    if (effects == Effects.FIXED) {
      return Estimate.withoutInterval(value, freedom + 1);
    }
    Estimate sum = Distributions.sum(reproducibilityTerms(), freedom + 1);
    return new Estimate(
        value, Math.max(0, Math.min(value, sum.low())), Math.max(value, sum.high()), sum.n());
  }

  /** The multiples of mean squares that add up to reproducibility, before any truncation. */
  private List<Estimate> reproducibilityTerms() {
    Source operator = anova.operator();
    Source interaction = anova.interaction();
    double ofOperator = operator.freedom() / operator.ownWeight();
    if (interaction.freedom() == 0) {
      return List.of(term(ofOperator, operator), term(-ofOperator, anova.residual()));
    }
    double ofInteraction =
        interaction.freedom() / interaction.interactionWeight()
            - ofOperator * interactionShare(operator);
    return List.of(
        term(ofOperator, operator),
        term(ofInteraction, interaction),
        term(-ofOperator - ofInteraction, anova.residual()));
  }

  private static Estimate term(double weight, Source source) {
    return Distributions.variance(weight * source.meanSquare(), source.freedom(), source.freedom());
  }

  /** From the mean squares. Without replicates the interaction is part of the residual. */
  private Variances byMoments() {
    boolean hasReplicates = anova.residual().freedom() > 0;
    return new Variances(
        subject().truncated(),
        operator().truncated(),
        hasReplicates ? interaction().truncated() : Double.NaN,
        (hasReplicates ? anova.residual() : anova.interaction()).meanSquare());
  }

  public Component subject() {
    return factor(anova.subject());
  }

  public Component operator() {
    return factor(anova.operator());
  }

  public Component interaction() {
    Source source = anova.interaction();
    return against(source, source.interactionWeight(), anova.residual());
  }

  private Component factor(Source source) {
    Source interaction = anova.interaction();
    Source residual = anova.residual();
    if (residual.freedom() == 0) {
      return against(source, source.ownWeight(), interaction);
    }
    if (effects == Effects.FIXED || interaction.freedom() == 0) {
      return against(source, source.ownWeight(), residual);
    }
    // The blend of two mean squares that expects all but the factor's own variance. In a balanced
    // study it is the interaction's alone; otherwise its freedom is Satterthwaite's.
    double share = interactionShare(source);
    double first = share * interaction.meanSquare();
    double second = (1 - share) * residual.meanSquare();
    double freedom =
        (first + second)
            * (first + second)
            / (first * first / interaction.freedom() + second * second / residual.freedom());
    return against(source, source.ownWeight(), first + second, freedom);
  }

  /** The interaction's weight in a source's mean square, over that in its own. */
  private double interactionShare(Source source) {
    Source interaction = anova.interaction();
    return (source.interactionWeight() / source.freedom())
        / (interaction.interactionWeight() / interaction.freedom());
  }

  private static Component against(Source source, double weight, Source error) {
    return against(source, weight, error.meanSquare(), error.freedom());
  }

  private static Component against(
      Source source, double weight, double meanSquare, double freedom) {
    double f = meanSquare >= 0 ? source.meanSquare() / meanSquare : Double.NaN;
    return new Component(
        source,
        f,
        Double.isNaN(f) ? Double.NaN : freedom,
        Distributions.pOfF(f, source.freedom(), freedom),
        (source.meanSquare() - meanSquare) * source.freedom() / weight);
  }
}
