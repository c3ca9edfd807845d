package org.pwv.steps.nodes.waveforms.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pwv.core.io.units.Conversion;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Unit;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Some rows of a table, with columns that are chosen, renamed or added. */
final class DerivedTable implements Table {
  private final Table table;
  private final Predicate<Row> keeps;
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<Row, @Nullable Object>> cells = new ArrayList<>();

  DerivedTable(Table table, Predicate<Row> keeps) {
    this.table = table;
    this.keeps = keeps;
  }

  void add(Column column, Function<Row, @Nullable Object> cell) {
    columns.add(column);
    cells.add(cell);
  }

  void copy(int place) {
    copy(place, table.schema().columns().get(place).name());
  }

  void copy(int place, String name) {
    add(new Column(name, table.schema().columns().get(place).type()), row -> row.cell(place));
  }

  /** Times are in seconds where their name states a unit, so that those of two columns agree. */
  void copyTimes(int place, String name, String prefix) {
    Field field = timeField(place, name);
    add(Column.number(prefix + timeName(name)), row -> present(field.number(row)));
  }

  static Field timeField(int place, String name) {
    return new Field(place, toSeconds(name).orElse(Conversion.NONE));
  }

  static String timeName(String name) {
    return toSeconds(name).isPresent() ? Columns.TIME_S.name() : "time";
  }

  private static Optional<Conversion> toSeconds(String name) {
    return Header.parse(name)
        .unit()
        .filter(unit -> unit.dimension() == Unit.Dimension.TIME)
        .map(unit -> unit.to(Unit.SECOND));
  }

  static @Nullable Double present(double value) {
    return Double.isFinite(value) ? value : null;
  }

  @Override
  public Schema schema() {
    return new Schema(columns);
  }

  @Override
  public Cursor open() {
    Cursor rows = table.open();
    return new Cursor() {
      @Override
      public @Nullable Row next() {
        Row row = rows.next();
        while (row != null && !keeps.test(row)) {
          row = rows.next();
        }
        if (row == null) {
          return null;
        }
        @Nullable Object[] made = new Object[cells.size()];
        for (int i = 0; i < made.length; i++) {
          made[i] = cells.get(i).apply(row);
        }
        return new Row(made);
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }
}
