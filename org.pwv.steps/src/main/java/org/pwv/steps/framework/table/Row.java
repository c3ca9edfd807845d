package org.pwv.steps.framework.table;

import org.jspecify.annotations.Nullable;

/**
 * One row's cells, as {@link ColumnType} lists them; null is missing. Read with a {@link Field}.
 */
public final class Row {
  private final @Nullable Object[] cells;

  /** Takes the array over, without a copy. */
  public Row(@Nullable Object[] cells) {
    this.cells = cells;
  }

  public int size() {
    return cells.length;
  }

  public @Nullable Object[] copyOfCells() {
    @Nullable Object[] copy = new Object[cells.length];
    System.arraycopy(cells, 0, copy, 0, copy.length);
    return copy;
  }

  public @Nullable Object cell(int index) {
    return cells[index];
  }
}
