package org.pwv.steps.framework.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns of a table, in order. */
public record Schema(List<Column> columns) {
  public Schema {
    columns = List.copyOf(columns);
  }

  public static Schema of(Column... columns) {
    return new Schema(List.of(columns));
  }

  public Schema plus(Column... more) {
    return plus(of(more));
  }

  public Schema plus(Schema more) {
    return new Schema(Stream.concat(columns.stream(), more.columns.stream()).toList());
  }

  public int size() {
    return columns.size();
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The column of that name, or else of that name in another letter case; or an absent field. */
  public Field field(String name) {
    int loose = -1;
    for (int i = columns.size() - 1; i >= 0; i--) {
      if (columns.get(i).name().equals(name)) {
        return Field.at(i);
      }
      if (columns.get(i).name().equalsIgnoreCase(name)) {
        loose = i;
      }
    }
    return Field.at(loose);
  }

  public Field field(Column column) {
    return field(column.name());
  }
}
