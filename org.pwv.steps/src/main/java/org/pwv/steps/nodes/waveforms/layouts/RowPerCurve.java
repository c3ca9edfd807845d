package org.pwv.steps.nodes.waveforms.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A table with a row for each curve and a column for each time, headed as "30 ms" or "t30". */
final class RowPerCurve {
  private static final int FEWEST_TIMES = 8;
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:t|time|x)?[ _=]?(\\d{1,9}(?:[.,]\\d{1,20})?)[ _]?[(\\[]?(ms|s)?[)\\]]?");

  private RowPerCurve() {}

  /** The table with a row for each value; any other table as it is. */
  static Table unfolded(Table table) {
    List<Column> columns = table.schema().columns();
    var times = new LinkedHashMap<Integer, Double>();
    var units = new HashSet<String>();
    for (int i = 0; i < columns.size(); i++) {
      Matcher time = TIME.matcher(columns.get(i).name());
      if (columns.get(i).type().isNumeric() && time.matches()) {
        times.put(i, Double.parseDouble(time.group(1).replace(',', '.')));
        units.add(time.group(2) == null ? "time" : "time (" + time.group(2) + ")");
      }
    }
    if (times.size() < FEWEST_TIMES
        || units.size() > 1
        || !ColumnRoles.of(table.schema()).times().isEmpty()
        || (units.contains("time") && countsFrames(times.values()))) {
      return table;
    }
    int[] others = IntStream.range(0, columns.size()).filter(i -> !times.containsKey(i)).toArray();
    Schema schema =
        new Schema(Arrays.stream(others).mapToObj(columns::get).toList())
            .plus(Column.number(units.iterator().next()), Column.number("value"));
    return new Unfolded(schema, table, others, List.copyOf(times.entrySet()));
  }

  private static boolean countsFrames(Collection<Double> numbers) {
    return Collections.max(numbers) - Collections.min(numbers) == numbers.size() - 1;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Unfolded(
      Schema schema, Table table, int[] others, List<Map.Entry<Integer, Double>> times)
      implements Table {
    @Override
    public Cursor open() {
      Cursor curves = table.open();
      return new Cursor() {
        private Iterator<Row> values = Collections.emptyIterator();

        @Override
        public @Nullable Row next() {
          while (!values.hasNext()) {
            Row curve = curves.next();
            if (curve == null) {
              return null;
            }
            values = valuesOf(curve).iterator();
          }
          return values.next();
        }

        @Override
        public void close() {
          curves.close();
        }
      };
    }

    /** A curve that is shorter than others ends in empty cells, which are no gap. */
    private List<Row> valuesOf(Row curve) {
      int count = times.size();
      while (count > 1 && curve.cell(times.get(count - 1).getKey()) == null) {
        count--;
      }
      var rows = new ArrayList<Row>();
      for (Map.Entry<Integer, Double> time : times.subList(0, count)) {
        @Nullable Object[] cells = new Object[schema.size()];
        for (int i = 0; i < others.length; i++) {
          cells[i] = curve.cell(others[i]);
        }
        cells[others.length] = time.getValue();
        cells[others.length + 1] = DerivedTable.present(Field.at(time.getKey()).number(curve));
        rows.add(new Row(cells));
      }
      return rows;
    }
  }
}
