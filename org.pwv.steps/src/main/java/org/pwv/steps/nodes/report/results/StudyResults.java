package org.pwv.steps.nodes.report.results;

import java.util.List;
import java.util.Optional;
import org.pwv.steps.nodes.series.Series;

/**
 * All the numbers of a report.
 *
 * @param quantity what the values are, such as "PWV"
 * @param unit theirs; may be empty
 * @param methods the reference last
 * @param groupings each with two groups or more
 */
public record StudyResults(
    String quantity,
    String unit,
    List<String> subjects,
    Optional<Series> reference,
    List<MethodSummary> methods,
    List<Grouped> groupings,
    List<Trend> ageTrends,
    List<Trend> betaTrends) {

  /** The methods that have limits of agreement. */
  public List<MethodSummary> compared() {
    return methods.stream().filter(method -> method.differences().isPresent()).toList();
  }

  /** The series that have a value. */
  public List<Series> measured() {
    return methods.stream().filter(m -> m.valueCount() > 0).map(MethodSummary::series).toList();
  }

  public String referenceLabel() {
    return reference.map(Series::label).orElse("");
  }

  public String withUnit(String label) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
