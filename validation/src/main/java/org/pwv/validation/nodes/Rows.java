package org.pwv.validation.nodes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.TableFile;

/** A table in memory. */
public record Rows(Schema schema, List<Row> rows) implements Table {
  public static Rows of(Column... columns) {
    return new Rows(Schema.of(columns), new ArrayList<>());
  }

  public static Rows read(Path file) {
    try {
      Table table = TableFile.open(file, Settings.DEFAULTS, warning -> {});
      var copy = new Rows(table.schema(), new ArrayList<>());
      table.forEach(copy.rows::add);
      return copy;
    } catch (UnmeasurableException e) {
      throw new IllegalStateException(file + ": " + e.reason(), e);
    }
  }

  public void add(Object... cells) {
    rows.add(new Row(cells));
  }

  public Rows where(String column, String value) {
    Field field = field(column);
    return new Rows(schema, rows.stream().filter(row -> field.text(row).equals(value)).toList());
  }

  /** The rows of each value of a column, in order of appearance. */
  public Map<String, Rows> by(String column) {
    Field field = field(column);
    Map<String, Rows> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      groups
          .computeIfAbsent(field.text(row), key -> new Rows(schema, new ArrayList<>()))
          .rows
          .add(row);
    }
    return groups;
  }

  public double[] numbers(String column) {
    return field(column).numbers(rows);
  }

  public List<String> texts(String column) {
    return rows.stream().map(field(column)::text).toList();
  }

  /** The rows whose status lets later nodes use them. */
  public Rows usable() {
    var statuses = StatusColumns.in(schema);
    return new Rows(schema, rows.stream().filter(row -> statuses.of(row).isUsable()).toList());
  }

  /** The value in the only row; NaN unless there is exactly one. */
  public double number(String column) {
    return rows.size() == 1 ? numbers(column)[0] : Double.NaN;
  }

  @Override
  public Cursor open() {
    return Table.of(schema, rows).open();
  }

  private Field field(String column) {
    Field field = schema.field(column);
    if (!field.isPresent()) {
      throw new IllegalArgumentException("No column " + column + " among " + schema.names());
    }
    return field;
  }
}
