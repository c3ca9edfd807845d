package org.pwv.core.stats;

/** The square of a standard error, and the degrees of freedom with which it is known. */
public record ErrorVariance(double value, double freedom) {
  static final ErrorVariance NONE = new ErrorVariance(0, 1);

  /** With an independent error, by Satterthwaite's rule. */
  public ErrorVariance plus(ErrorVariance other) {
    double sum = value + other.value;
    double spread = value * value / freedom + other.value * other.value / other.freedom;
    return sum == 0 ? NONE : new ErrorVariance(sum, sum * sum / spread);
  }

  /** Student's interval about an estimate from n observations; none if the variance is NaN. */
  public Estimate about(double estimate, int n) {
    return Estimate.student(estimate, Math.sqrt(value), Math.max(1, freedom), n);
  }
}
