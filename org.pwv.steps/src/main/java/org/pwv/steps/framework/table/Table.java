package org.pwv.steps.framework.table;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows that can be read from the start any number of times, and need not fit in memory. */
public interface Table {
  Schema schema();

  Cursor open();

  /** One pass over the rows. */
  interface Cursor extends AutoCloseable {
    /** The next row, or null after the last. */
    @Nullable Row next();

    @Override
    default void close() {}
  }

  default void forEach(Consumer<Row> action) {
    try (Cursor cursor = open()) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        action.accept(row);
      }
    }
  }

  /** A table of rows in memory. */
  static Table of(Schema schema, List<Row> rows) {
    return new Table() {
      @Override
      public Schema schema() {
        return schema;
      }

      @Override
      public Cursor open() {
        Iterator<Row> iterator = rows.iterator();
        return () -> iterator.hasNext() ? iterator.next() : null;
      }
    };
  }
}
