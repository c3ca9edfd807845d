package org.pwv.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A table in memory that a test can fill and question. */
public record Sheet(Schema schema, List<Row> rows) implements Table {
  public static Sheet of(Column... columns) {
    return new Sheet(Schema.of(columns), new ArrayList<>());
  }

  public static Sheet copyOf(Table table) {
    var sheet = new Sheet(table.schema(), new ArrayList<>());
    table.forEach(sheet.rows::add);
    return sheet;
  }

  public Sheet add(Object... cells) {
    assertThat(cells.length).isEqualTo(schema.size());
    rows.add(new Row(cells));
    return this;
  }

  public Sheet where(String column, String value) {
    Field field = field(column);
    return new Sheet(schema, rows.stream().filter(row -> field.text(row).equals(value)).toList());
  }

  public double[] numbers(String column) {
    return field(column).numbers(rows);
  }

  public List<String> texts(String column) {
    return rows.stream().map(field(column)::text).toList();
  }

  /** The value in the only row. */
  public double number(String column) {
    assertThat(rows.size()).as("rows").isOne();
    return numbers(column)[0];
  }

  /** The text in the only row. */
  public String text(String column) {
    assertThat(rows.size()).as("rows").isOne();
    return texts(column).get(0);
  }

  @Override
  public Cursor open() {
    return Table.of(schema, rows).open();
  }

  private Field field(String column) {
    assertThat(schema.names()).contains(column);
    return schema.field(column);
  }
}
