package org.pwv.core.stats.variance;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Moments;

/**
 * The pooled scatter of each subject's repeats, whoever made them and when.
 *
 * @param squares about each subject's own mean
 * @param mean of all values
 */
public record WithinSubject(double squares, int freedom, double mean) {
  /** Each subject has at least one value. */
  public static WithinSubject of(List<double[]> subjects) {
    return new WithinSubject(
        subjects.stream().mapToDouble(values -> Moments.of(values, values).xx()).sum(),
        subjects.stream().mapToInt(values -> values.length - 1).sum(),
        Numbers.mean(subjects.stream().flatMapToDouble(Arrays::stream).toArray()));
  }

  /** NaN without repeats. */
  public double sd() {
    return Math.sqrt(squares / freedom);
  }

  public double cvPercent() {
    return 100 * sd() / Math.abs(mean);
  }
}
