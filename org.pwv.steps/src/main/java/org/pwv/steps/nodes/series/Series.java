package org.pwv.steps.nodes.series;

import java.util.List;
import java.util.Map;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/**
 * The results of one method, in one variant and from one input.
 *
 * @param label the method, with whatever tells this series from the method's others
 * @param schema that of its rows
 * @param subjects in order of appearance, each with at least one reading
 */
public record Series(
    String label,
    String method,
    String variant,
    Schema schema,
    Map<String, List<Reading>> subjects) {

  /** One row. Its value is NaN, and its status a reason, when it is not to be used. */
  public record Reading(Row row, double value, String status) {
    public boolean isUsable() {
      return !Double.isNaN(value);
    }
  }

  /** A subject's readings that have a value. */
  public List<Reading> usable(String subject) {
    return subjects.getOrDefault(subject, List.of()).stream().filter(Reading::isUsable).toList();
  }

  public double[] values(String subject) {
    return usable(subject).stream().mapToDouble(Reading::value).toArray();
  }

  /** Why a subject has no usable reading. */
  public String whyLacking(String subject) {
    List<Reading> readings = subjects.getOrDefault(subject, List.of());
    return readings.isEmpty()
        ? "no row for " + label
        : label + ": " + StatusText.commonest(readings.stream().map(Reading::status).toList());
  }
}
