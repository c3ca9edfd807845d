package org.pwv.steps.framework.table;

import org.jspecify.annotations.Nullable;

/** A column's name and type. */
public record Column(String name, ColumnType type) {
  public static Column text(String name) {
    return new Column(name, ColumnType.TEXT);
  }

  public static Column integer(String name) {
    return new Column(name, ColumnType.INTEGER);
  }

  public static Column number(String name) {
    return new Column(name, ColumnType.NUMBER);
  }

  public static Column picture(String name) {
    return new Column(name, ColumnType.PICTURE);
  }

  // Written out, because a record's own are slow to link, and every command starts by using them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && name.equals(column.name) && type == column.type;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
