package org.pwv.steps.nodes.series;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * What is known of the subjects beside their results, such as age or diagnosis.
 *
 * @param firstRows each subject's first row with a value, in any input and whatever its status
 */
public record Covariate(String name, boolean isNumeric, Map<String, Observation> firstRows) {
  /** A number in the method's own rows, such as its heart rate, comes before any other. */
  public double number(Series series, String subject) {
    double own = series.mean(subject, name);
    return Double.isNaN(own) ? first(subject) : own;
  }

  /** The subject's first number in any input; NaN when it has none. */
  public double first(String subject) {
    Observation first = firstRows.get(subject);
    return first == null ? Double.NaN : first.number(name);
  }

  /** The subject's category; empty when it is unknown. */
  public String level(String subject) {
    Observation first = firstRows.get(subject);
    return first == null ? "" : first.text(name);
  }

  /** The categories of these subjects, in alphabetical order. */
  public List<String> levels(Collection<String> subjects) {
    return subjects.stream()
        .map(this::level)
        .filter(l -> !l.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  public boolean isKnown(Series series, String subject) {
    return isNumeric ? !Double.isNaN(number(series, subject)) : !level(subject).isEmpty();
  }
}
