package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.TableFile;

/** A table in memory. */
record Rows(Schema schema, List<Row> rows) implements Table {
  static Rows of(Column... columns) {
    return new Rows(Schema.of(columns), new ArrayList<>());
  }

  static Rows read(Path file) {
    try {
      Table table = TableFile.open(file, Settings.DEFAULTS, warning -> {});
      var copy = new Rows(table.schema(), new ArrayList<>());
      table.forEach(copy.rows::add);
      return copy;
    } catch (UnmeasurableException e) {
      throw new IllegalStateException(file + ": " + e.reason(), e);
    }
  }

  /** The rows of several tables with the same columns. */
  static Rows concatenate(List<Rows> tables) {
    return new Rows(
        tables.get(0).schema, tables.stream().flatMap(table -> table.rows.stream()).toList());
  }

  /** This table with one value throughout a column. */
  Rows filled(String column, String value) {
    int index = field(column).index();
    var copy = new Rows(schema, new ArrayList<>());
    for (Row row : rows) {
      copy.add(
          IntStream.range(0, row.size()).mapToObj(i -> i == index ? value : row.cell(i)).toArray());
    }
    return copy;
  }

  void add(Object... cells) {
    rows.add(new Row(cells));
  }

  Rows where(String column, String value) {
    Field field = field(column);
    return new Rows(schema, rows.stream().filter(row -> field.text(row).equals(value)).toList());
  }

  /** The rows of each value of a column, in order of appearance. */
  Map<String, Rows> by(String column) {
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

  double[] numbers(String column) {
    return field(column).numbers(rows);
  }

  /** The value in the only row; NaN unless there is exactly one. */
  double number(String column) {
    return rows.size() == 1 ? numbers(column)[0] : Double.NaN;
  }

  /** The PWV in a method's only row of a pwv table. */
  double pwv(Method method) {
    return where("method", method.label()).number("pwv_m_per_s");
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
