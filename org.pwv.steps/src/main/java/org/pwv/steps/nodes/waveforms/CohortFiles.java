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
import org.pwv.core.io.FileCode;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** Joins files that need not have the same columns into one table. */
final class CohortFiles {
  private static final int MOST_COLUMNS = 4096;
  private static final Schema LAST = Schema.of(Problems.SOURCE).plus(StatusColumns.SCHEMA);

  /** With nothing read, the table still has every column that an estimator looks for. */
  private static final Schema USUAL =
      new Schema(SignalTable.SIGNALS).plus(Column.number("proximal"), Column.number("distal"));

  /** Files as their survey found them; those that cannot be read have the reason and no columns. */
  record Member(SubjectFiles files, Status status, Schema schema, boolean needsSorting) {}

  private final List<Member> members = new ArrayList<>();
  private final Map<String, ColumnType> types = new LinkedHashMap<>();
  private final Set<List<String>> series = new HashSet<>();
  private boolean sharesSeries;

  void add(SubjectFiles files, SignalTable table) throws UnmeasurableException {
    Schema schema = table.schema();
    if (types.size() + schema.names().stream().filter(name -> !types.containsKey(name)).count()
        > MOST_COLUMNS) {
      throw UnmeasurableException.because(
          FileCode.FILE_TOO_LARGE,
          "with the files before it, it makes more than the limit of %,d columns; read it on its own",
          MOST_COLUMNS);
    }
    SeriesOrder order = SeriesOrder.of(table);
    sharesSeries |= order.keys().stream().anyMatch(series::contains);
    series.addAll(order.keys());
    schema
        .columns()
        .forEach(column -> types.merge(column.name(), column.type(), CohortFiles::wider));
    members.add(new Member(files, Status.OK, schema, order.needsSorting()));
  }

  void addUnread(SubjectFiles files, Status reason) {
    members.add(new Member(files, reason, Schema.of(), false));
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

  /** The keys, the time and the signals, the other columns in order of appearance, the source. */
  Schema schema() {
    var all = new LinkedHashMap<>(types);
    if (types.isEmpty()) {
      USUAL.columns().forEach(column -> all.put(column.name(), column.type()));
    }
    all.putIfAbsent(Columns.SUBJECT.name(), ColumnType.TEXT);
    if (sharesSeries) {
      all.putIfAbsent(Columns.RECORDING.name(), ColumnType.TEXT);
    }
    LAST.names().forEach(all::remove);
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
                .toList())
        .plus(LAST);
  }

  /** The one row of files that cannot be read. */
  Cells unreadRow(SubjectFiles files, Status reason) {
    Cells row = new Cells().set(Columns.SUBJECT, files.subject());
    return (sharesSeries ? row.set(Columns.RECORDING, files.subject()) : row)
        .set(Problems.SOURCE, files.first().source())
        .status(reason);
  }

  /** Hands out a member's rows. A source or a status that a file has itself is kept. */
  void write(Member member, SignalTable table, Consumer<Cells> out) throws UnmeasurableException {
    if (!table.schema().equals(member.schema())) {
      throw UnmeasurableException.because(
          GeneralCode.FILE_ERROR, "the file changed while it was being read; run again");
    }
    List<Column> columns = schema().columns();
    List<String> names = member.schema().names();
    List<Field> fields =
        columns.stream().map(column -> Field.at(names.indexOf(column.name()))).toList();
    Consumer<Row> action =
        row -> {
          var cells = new Cells();
          for (int i = 0; i < columns.size(); i++) {
            cells.set(columns.get(i), cell(member.files(), columns.get(i), fields.get(i), row));
          }
          out.accept(cells);
        };
    if (member.needsSorting()) {
      SeriesOrder.forEachSorted(table, action);
    } else {
      table.forEach(action);
    }
  }

  private @Nullable Object cell(SubjectFiles files, Column column, Field field, Row row) {
    if (column.type() != ColumnType.TEXT) {
      return field.isPresent() ? row.cell(field.index()) : null;
    }
    if (sharesSeries && column.equals(Columns.RECORDING)) {
      return (files.subject() + " " + field.text(row)).strip();
    }
    if (field.isPresent()) {
      return field.text(row);
    }
    if (column.equals(Problems.SOURCE)) {
      return files.first().source();
    }
    return column.equals(StatusColumns.TEXT) ? Status.OK.text() : null;
  }
}
