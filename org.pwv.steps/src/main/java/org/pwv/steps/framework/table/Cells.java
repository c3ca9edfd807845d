package org.pwv.steps.framework.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pwv.core.status.Status;

/** A row being written, by column. A column that is given no cell is missing. */
public final class Cells {
  private static final int USUAL_WIDTH = 20;

  private String[] names;
  private @Nullable Object[] values;
  private int count;

  public Cells() {
    names = new String[USUAL_WIDTH];
    values = new Object[USUAL_WIDTH];
  }

  private Cells(Cells shared) {
    count = shared.count;
    names = Arrays.copyOf(shared.names, count + USUAL_WIDTH);
    values = Arrays.copyOf(shared.values, count + USUAL_WIDTH);
  }

  /** Null, empty text, NaN and infinities are missing. A later cell replaces an earlier one. */
  public Cells set(Column column, @Nullable Object value) {
    return set(column.name(), value);
  }

  public Cells set(String column, @Nullable Object value) {
    if (count == names.length) {
      names = Arrays.copyOf(names, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    names[count] = column;
    values[count++] = value;
    return this;
  }

  /** Sets both of {@link StatusColumns#SCHEMA}. */
  public Cells status(Status status) {
    return set(StatusColumns.TEXT, status.text()).set(StatusColumns.CODES, status.codes());
  }

  /** Takes over another's cells. */
  public Cells with(Cells more) {
    for (int i = 0; i < more.count; i++) {
      set(more.names[i], more.values[i]);
    }
    return this;
  }

  /** A copy, for cells that several rows share. */
  public Cells copy() {
    return new Cells(this);
  }

  /**
   * Lays the cells over a row's defaults.
   *
   * @throws IllegalArgumentException at a cell that the schema has no column of its type for
   */
  public Row toRow(Schema schema, @Nullable Object[] defaults) {
    @Nullable Object[] cells = Arrays.copyOf(defaults, defaults.length);
    Column[] columns = schema.columns().toArray(new Column[schema.size()]);
    int index = -1;
    for (int i = 0; i < count; i++) {
      index = indexOf(columns, names[i], index + 1);
      cells[index] = convert(columns[index], values[i]);
    }
    return new Row(cells);
  }

  /** Cells mostly come in the columns' order, so the search starts after the last one found. */
  private static int indexOf(Column[] columns, String name, int start) {
    for (int at = start; at < start + columns.length; at++) {
      int index = at < columns.length ? at : at - columns.length;
      if (columns[index].name().equals(name)) {
        return index;
      }
    }
    throw new IllegalArgumentException("No column " + name + " in " + Schema.of(columns).names());
  }

  private static @Nullable Object convert(Column column, @Nullable Object cell) {
    if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
      return null;
    }
    if (cell instanceof Double && column.type() == ColumnType.NUMBER) {
      return cell;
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
    return converted instanceof String text && text.isEmpty() ? null : converted;
  }
}
