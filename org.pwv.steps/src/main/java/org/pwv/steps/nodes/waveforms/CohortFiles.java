package org.pwv.steps.nodes.waveforms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Joins files that need not have the same columns into one table. */
final class CohortFiles {
  private static final int MOST_COLUMNS = 4096;

  /** A file that can be read, as its survey found it. */
  record Member(SourceFile file, Schema schema, boolean needsSorting) {}

  private final List<Member> members = new ArrayList<>();
  private final Map<String, ColumnType> types = new LinkedHashMap<>();
  private final Set<List<String>> series = new HashSet<>();
  private boolean sharesSeries;

  void add(SourceFile file, SignalTable table) throws UnmeasurableException {
    Schema schema = table.schema();
    if (types.size() + schema.names().stream().filter(name -> !types.containsKey(name)).count()
        > MOST_COLUMNS) {
      throw UnmeasurableException.because(
          "with the files before it, it makes more than the limit of %,d columns; read it on its own",
          MOST_COLUMNS);
    }
    SeriesOrder order = SeriesOrder.of(table);
    sharesSeries |= order.keys().stream().anyMatch(series::contains);
    series.addAll(order.keys());
    schema
        .columns()
        .forEach(column -> types.merge(column.name(), column.type(), CohortFiles::wider));
    members.add(new Member(file, schema, order.needsSorting()));
  }

  private static ColumnType wider(ColumnType one, ColumnType other) {
    if (one == other) {
      return one;
    }
    return one.isNumeric() && other.isNumeric() ? ColumnType.NUMBER : ColumnType.TEXT;
  }

  List<Member> members() {
    return members;
  }

  /** The keys, the time and the signals, then the other columns in order of appearance. */
  Schema schema() {
    var all = new LinkedHashMap<>(types);
    all.putIfAbsent(Columns.SUBJECT.name(), ColumnType.TEXT);
    all.putIfAbsent(Columns.TIME_S.name(), ColumnType.NUMBER);
    if (sharesSeries) {
      all.putIfAbsent(Columns.RECORDING.name(), ColumnType.TEXT);
    }
    List<String> usual = new Schema(SignalTable.KEYS).plus(new Schema(SignalTable.SIGNALS)).names();
    return new Schema(
        all.entrySet().stream()
            .map(entry -> new Column(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparingInt(
                    column ->
                        usual.contains(column.name())
                            ? usual.indexOf(column.name())
                            : usual.size()))
            .toList());
  }

  /** Hands out a member's rows as cells of {@link #schema}. */
  void write(Member member, SignalTable table, Consumer<List<@Nullable Object>> out)
      throws UnmeasurableException {
    if (!table.schema().equals(member.schema())) {
      throw new UnmeasurableException("the file changed while it was being read; run again");
    }
    List<Column> columns = schema().columns();
    List<Field> fields =
        columns.stream()
            .map(column -> Field.at(member.schema().names().indexOf(column.name())))
            .toList();
    Consumer<Row> action =
        row -> {
          var cells = new ArrayList<@Nullable Object>(columns.size());
          for (int i = 0; i < columns.size(); i++) {
            cells.add(cell(member, columns.get(i), fields.get(i), row));
          }
          out.accept(cells);
        };
    if (member.needsSorting()) {
      SeriesOrder.forEachSorted(table, action);
    } else {
      table.forEach(action);
    }
  }

  private @Nullable Object cell(Member member, Column column, Field field, Row row) {
    if (sharesSeries && column.equals(Columns.RECORDING)) {
      return (member.file().subject() + " " + field.text(row)).strip();
    }
    if (column.type() == ColumnType.TEXT) {
      return field.text(row);
    }
    return field.isPresent() ? row.cell(field.index()) : null;
  }
}
