package org.pwv.steps.framework;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/**
 * TRANSITIONAL. Turns the arguments of {@link Results#add} into a row that is sure to fit its
 * table.
 */
final class PositionalCells {
  private PositionalCells() {}

  static Row toRow(Schema schema, @Nullable Object[] arguments) {
    @Nullable Object[] cells = new Object[schema.size()];
    int count = 0;
    for (Object argument : arguments) {
      if (argument instanceof List<?> several) {
        for (Object cell : several) {
          place(schema, cells, count++, cell);
        }
      } else {
        place(schema, cells, count++, argument);
      }
    }
    if (count != cells.length) {
      throw new IllegalArgumentException(count + " cells for " + schema.names());
    }
    return new Row(cells);
  }

  private static void place(
      Schema schema, @Nullable Object[] cells, int index, @Nullable Object cell) {
    if (index < cells.length && cell != null) {
      cells[index] = convert(schema.columns().get(index), cell);
    }
  }

  private static @Nullable Object convert(Column column, Object cell) {
    if (cell instanceof Double number && !Double.isFinite(number)) {
      return null;
    }
    Object converted =
        switch (column.type()) {
          case TEXT -> cell instanceof String ? cell : null;
          case INTEGER -> cell instanceof Integer ? cell : null;
          case NUMBER -> cell instanceof Number number ? (Object) number.doubleValue() : null;
          case PICTURE, RECORDING -> cell instanceof Blob ? cell : null;
        };
    if (converted == null) {
      throw new IllegalArgumentException(cell.getClass().getSimpleName() + " in " + column);
    }
    return converted.equals("") ? null : converted;
  }
}
