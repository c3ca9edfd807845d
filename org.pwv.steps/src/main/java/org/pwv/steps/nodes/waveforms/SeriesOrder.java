package org.pwv.steps.nodes.waveforms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/**
 * The series that a table holds, and what it takes to put each in order of time.
 *
 * @param keys each series' subject, operator, replicate and recording
 */
record SeriesOrder(Set<List<String>> keys, boolean needsSorting) {
  private static final int MOST_SERIES = 500_000;
  private static final long MOST_CELLS_SORTED = 2_000_000;

  static SeriesOrder of(SignalTable table) throws UnmeasurableException {
    requireRows(table);
    Function<Row, List<String>> keyOf = keyOf(table);
    Field time = table.schema().field(Columns.TIME_S);
    var sizes = new HashMap<List<String>, long[]>();
    List<String> lastKey = List.of();
    double lastS = Double.NaN;
    boolean ordered = true;
    try (Table.Cursor rows = table.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        List<String> key = keyOf.apply(row);
        long before = sizes.computeIfAbsent(key, k -> new long[1])[0]++;
        ordered &= before == 0 || (key.equals(lastKey) && !(time.number(row) < lastS));
        lastKey = key;
        lastS = time.number(row);
        if (sizes.size() > MOST_SERIES) {
          throw UnmeasurableException.because(
              FileCode.FILE_TOO_LARGE,
              "it holds more than the limit of %,d series; split it",
              MOST_SERIES);
        }
      }
    }

    long mostCells =
        table.schema().size() * sizes.values().stream().mapToLong(size -> size[0]).max().orElse(0);
    if (!ordered && mostCells > MOST_CELLS_SORTED) {
      table.warn(
          "its rows are not in order of time, and are too many to sort; they keep their order");
    }
    return new SeriesOrder(sizes.keySet(), !ordered && mostCells <= MOST_CELLS_SORTED);
  }

  static void requireRows(Table table) throws UnmeasurableException {
    try (Table.Cursor rows = table.open()) {
      if (rows.next() == null) {
        throw UnmeasurableException.because(
            TableCode.EMPTY_TABLE, "there is no row under its header; export it again");
      }
    }
  }

  private static Function<Row, List<String>> keyOf(Table table) {
    List<Field> fields = SignalTable.KEYS.stream().map(table.schema()::field).toList();
    return row -> {
      var key = new ArrayList<String>(fields.size());
      fields.forEach(field -> key.add(field.text(row)));
      return key;
    };
  }

  /** Hands out each series in order of time, then position. */
  static void forEachSorted(Table table, Consumer<Row> action) {
    Schema schema = table.schema();
    Comparator<Row> order =
        Comparator.comparingDouble(schema.field(Columns.BEAT)::number)
            .thenComparingDouble(schema.field(Columns.TIME_S)::number)
            .thenComparingDouble(schema.field(Columns.POSITION_MM)::number);
    try (var groups = new Groups<>(table, keyOf(table))) {
      for (List<String> key : groups.keys()) {
        List<Row> rows = groups.rows(key);
        List<Row> sorted = rows.stream().sorted(order).toList();
        long repeats =
            IntStream.range(1, sorted.size())
                .filter(i -> order.compare(sorted.get(i - 1), sorted.get(i)) == 0)
                .count();
        // Where the clock starts again, sorting would weave two curves into one.
        (10 * repeats > rows.size() ? rows : sorted).forEach(action);
      }
    }
  }
}
