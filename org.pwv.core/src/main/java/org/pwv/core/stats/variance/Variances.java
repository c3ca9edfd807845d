package org.pwv.core.stats.variance;

/** The four variances of an operator study. None is negative; one that it cannot show is NaN. */
public record Variances(double subject, double operator, double interaction, double residual) {
  /** Operator plus interaction, where the design tells them from the residual. */
  double ofChangingOperator() {
    return operator + orZero(interaction);
  }

  /** The subjects' share of the variance of one measurement. */
  public double reliability() {
    return subject / (subject + orZero(operator) + orZero(interaction) + residual);
  }

  private static double orZero(double variance) {
    return Double.isNaN(variance) ? 0 : variance;
  }
}
