package org.pwv.steps.nodes.waveforms.layouts;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Tables one after the other, with the columns of all, matched by name. */
record StackedTables(Schema schema, List<Table> tables) implements Table {
  static StackedTables of(List<Table> tables) {
    var columns = new LinkedHashMap<String, Column>();
    for (Table table : tables) {
      table.schema().columns().forEach(column -> columns.putIfAbsent(column.name(), column));
    }
    return new StackedTables(new Schema(List.copyOf(columns.values())), tables);
  }

  private Table widened(Table table) {
    var all = new DerivedTable(table, row -> true);
    List<String> names = table.schema().names();
    for (Column column : schema.columns()) {
      int place = names.indexOf(column.name());
      all.add(column, row -> place < 0 ? null : row.cell(place));
    }
    return all;
  }

  @Override
  public Cursor open() {
    Iterator<Table> rest = tables.iterator();
    return new Cursor() {
      private Cursor rows = () -> null;

      @Override
      public @Nullable Row next() {
        Row row = rows.next();
        while (row == null && rest.hasNext()) {
          rows.close();
          rows = widened(rest.next()).open();
          row = rows.next();
        }
        return row;
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }
}
