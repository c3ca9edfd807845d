package org.pwv.steps.nodes.series;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.pwv.core.signal.Numbers;

/**
 * What is known of the subjects beside their results, such as age or diagnosis.
 *
 * @param firstRows each subject's first row with a value, in any input and whatever its status
 */
public record Covariate(String name, boolean isNumeric, Map<String, Observation> firstRows) {
  /** A number in the method's own rows, such as its heart rate, comes before any other. */
  public double number(Series series, String subject) {
    double own =
        Numbers.mean(series.usable(subject).stream().mapToDouble(r -> r.number(name)).toArray());
    Observation first = firstRows.get(subject);
    return Double.isNaN(own) && first != null ? first.number(name) : own;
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
