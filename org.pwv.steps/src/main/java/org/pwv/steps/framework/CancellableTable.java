package org.pwv.steps.framework;

import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A table whose long passes stop when the run is cancelled. */
record CancellableTable(Table table, Runnable checkCancelled) implements Table {
  private static final int ROWS_PER_CHECK = 1024;

  @Override
  public Schema schema() {
    return table.schema();
  }

  @Override
  public Cursor open() {
    Cursor cursor = table.open();
    return new Cursor() {
      private long rowsRead;

      @Override
      public @Nullable Row next() {
        if (rowsRead++ % ROWS_PER_CHECK == 0) {
          checkCancelled.run();
        }
        return cursor.next();
      }

      @Override
      public void close() {
        cursor.close();
      }
    };
  }
}
