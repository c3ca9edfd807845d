package org.pwv.steps.framework.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;

/** The columns of a wide table, each declared beside its cell so that the two cannot part. */
public final class WideTable<T> {
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<T, Object>> getters = new ArrayList<>();

  public WideTable<T> text(String name, Function<T, String> cell) {
    return add(Column.text(name), cell::apply);
  }

  public WideTable<T> integer(String name, ToIntFunction<T> cell) {
    return add(Column.integer(name), cell::applyAsInt);
  }

  public WideTable<T> number(String name, ToDoubleFunction<T> cell) {
    return add(Column.number(name), cell::applyAsDouble);
  }

  /** Three columns: the name, and the name with {@code _ci_low} and {@code _ci_high}. */
  public WideTable<T> estimate(String name, Function<T, Estimate> cell) {
    return number(name, row -> cell.apply(row).value())
        .number(name + "_ci_low", row -> cell.apply(row).low())
        .number(name + "_ci_high", row -> cell.apply(row).high());
  }

  public Schema schema() {
    return new Schema(columns);
  }

  public Cells cells(T row) {
    var cells = new Cells();
    for (int i = 0; i < columns.size(); i++) {
      cells.set(columns.get(i), getters.get(i).apply(row));
    }
    return cells;
  }

  private WideTable<T> add(Column column, Function<T, Object> getter) {
    columns.add(column);
    getters.add(getter);
    return this;
  }
}
