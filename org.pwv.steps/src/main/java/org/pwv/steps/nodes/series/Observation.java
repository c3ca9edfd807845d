package org.pwv.steps.nodes.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/**
 * One value of one method, and the row that it stands in.
 *
 * @param subject without the visit that its name may have carried
 * @param visit from its column or from the subject's name; may be empty
 * @param value NaN when the status is a reason
 */
public record Observation(
    Schema schema, Row row, String subject, String visit, double value, Status status) {
  /** The columns that tell one examination of a subject from another. */
  public static final List<String> DESIGN = StudyColumns.DESIGN.stream().map(Column::name).toList();

  public boolean isUsable() {
    return status.isUsable();
  }

  public boolean isCautioned() {
    return status.isUsable() && !status.isOk();
  }

  /** Empty where the table has no such column. */
  public String text(String column) {
    return column.equalsIgnoreCase(StudyColumns.VISIT.name())
        ? visit
        : schema.field(column).text(row);
  }

  public double number(String column) {
    return schema.field(column).number(row);
  }

  public List<String> texts(List<String> columns) {
    return columns.stream().map(this::text).toList();
  }

  /** One of the values in its {@code settings} cell. */
  public Optional<String> setting(String key) {
    return Arrays.stream(text("settings").split("; ", -1))
        .filter(pair -> pair.startsWith(key + "="))
        .map(pair -> pair.substring(key.length() + 1))
        .findFirst();
  }

  /** Its cells of the {@link #DESIGN} columns. */
  public List<String> examination() {
    return texts(DESIGN);
  }

  Observation refused(Status reason) {
    return new Observation(schema, row, subject, visit, Double.NaN, reason);
  }
}
