package org.pwv.validation.score;

import java.util.List;
import org.pwv.core.status.Status;
import org.pwv.validation.nodes.Rows;

/**
 * One method's result beside the truth.
 *
 * @param method the method, or the procedure where a method has several
 * @param value NaN if it was refused
 * @param low the lower end of the 95% interval, or NaN
 * @param high its upper end; NaN beside a lower one leaves the interval open above
 * @param isPlainOk whether the value carries no caution
 */
public record Attempt(
    String method, double truth, double value, double low, double high, boolean isPlainOk) {

  /** From the rows of one subject and method. Anything but one usable row is a refusal. */
  public static Attempt of(String method, Rows pwv, double truth) {
    Rows usable = pwv.usable();
    return new Attempt(
        method,
        truth,
        usable.number("pwv_m_per_s"),
        usable.number("ci_low_m_per_s"),
        usable.number("ci_high_m_per_s"),
        usable.texts("status").equals(List.of(Status.OK.text())));
  }

  public static double errorPercent(double value, double truth) {
    return 100 * (value / truth - 1);
  }

  public double errorPercent() {
    return errorPercent(value, truth);
  }

  public boolean isRefused() {
    return Double.isNaN(value);
  }
}
