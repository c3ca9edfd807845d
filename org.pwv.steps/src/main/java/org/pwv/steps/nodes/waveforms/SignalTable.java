package org.pwv.steps.nodes.waveforms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.units.Conversion;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.SamplingRate;
import org.pwv.steps.framework.UnstatedUnits;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A file's table under the usual column names, in the usual units, and one row a position. */
final class SignalTable implements Table {
  static final List<Column> KEYS =
      List.of(Columns.SUBJECT, Columns.OPERATOR, Columns.REPLICATE, Columns.RECORDING);
  static final List<Column> SIGNALS =
      List.of(
          Columns.TIME_S,
          Columns.POSITION_MM,
          Columns.WALL_VELOCITY_MM_PER_S,
          Columns.PRESSURE_MMHG,
          Columns.DIAMETER_MM,
          Columns.VELOCITY_M_PER_S,
          Columns.FLOW_ASCENDING_ML_PER_S,
          Columns.FLOW_DESCENDING_ML_PER_S,
          Column.number(Quantity.FLOW.columnName()),
          Columns.PATH_LENGTH_MM,
          Columns.ECG_MV);
  private static final Pattern FREE_TEXT =
      Pattern.compile(
          "(?i).*(comment|remark|^markers?$|annotation|\\bnotes?\\b|kommentar|bemerkung).*");

  /** One column of a table with a column a position. */
  private record Line(double positionMm, Field field) {}

  /** Gives an output cell from a row of the file and, in a wide table, one of its lines. */
  private interface Cell {
    @Nullable Object of(Row row, Line line);
  }

  private final Table file;
  private final Consumer<String> warn;
  private final Map<Column, Cell> cells = new LinkedHashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final Set<Integer> used = new HashSet<>();

  private SignalTable(Table file, Consumer<String> warn) {
    this.file = file;
    this.warn = warn;
  }

  static SignalTable of(Table file, String loneSubject, Consumer<String> warn)
      throws UnmeasurableException {
    var table = new SignalTable(file, warn);
    table.cells.put(Columns.SUBJECT, (row, line) -> loneSubject);
    for (Column key : KEYS) {
      table.addKey(key);
    }
    table.addLines();
    for (Column signal : SIGNALS) {
      table.addSignal(signal);
    }
    if (!table.cells.containsKey(Columns.TIME_S)) {
      throw UnmeasurableException.because(
          TableCode.NO_TIMES,
          "there is no column of times among %s; call it \"time (s)\" or \"time (ms)\", or set %s",
          String.join(", ", file.schema().names().stream().limit(12).toList()),
          SamplingRate.SETTING.mention());
    }
    table.addOthers();
    return table;
  }

  void warn(String message) {
    warn.accept(message);
  }

  private void addKey(Column key) throws UnmeasurableException {
    List<Field> fields = ColumnFinder.candidates(file.schema(), key);
    if (fields.size() > 1) {
      throw rivals(fields, key);
    }
    for (Field field : fields) {
      used.add(field.index());
      cells.put(key, (row, line) -> field.text(row));
    }
  }

  private void addLines() throws UnmeasurableException {
    Header wanted = Header.parse(Columns.WALL_VELOCITY_MM_PER_S.name());
    for (int i = 0; i < file.schema().size(); i++) {
      Header header = Header.parse(column(i).name());
      Optional<Conversion> conversion = header.conversionTo(wanted);
      if (header.positionMm().isPresent()
          && conversion.isPresent()
          && column(i).type().isNumeric()) {
        lines.add(new Line(header.positionMm().getAsDouble(), new Field(i, conversion.get())));
      }
    }
    if (lines.size() < 2) {
      lines.clear();
      lines.add(new Line(Double.NaN, Field.ABSENT));
      return;
    }
    lines.sort(Comparator.comparingDouble(Line::positionMm));
    lines.forEach(line -> used.add(line.field().index()));
    checkUnit(lines.get(0).field(), Columns.WALL_VELOCITY_MM_PER_S);
    cells.put(Columns.POSITION_MM, (row, line) -> line.positionMm());
    cells.put(Columns.WALL_VELOCITY_MM_PER_S, (row, line) -> line.field().number(row));
  }

  /** A signal in doubt keeps its own name, for the step that needs it to ask about. */
  private void addSignal(Column signal) throws UnmeasurableException {
    List<Field> fields =
        ColumnFinder.candidates(file.schema(), signal).stream()
            .filter(
                field ->
                    !used.contains(field.index())
                        && column(field.index()).type().isNumeric()
                        && isMeant(field, signal))
            .toList();
    if (fields.isEmpty() || cells.containsKey(signal)) {
      return;
    }
    try {
      if (fields.size() > 1) {
        throw rivals(fields, signal);
      }
      Field field = fields.get(0);
      checkUnit(field, signal);
      used.add(field.index());
      cells.put(signal, (row, line) -> field.number(row));
    } catch (UnmeasurableException e) {
      if (signal.equals(Columns.TIME_S)) {
        throw e;
      }
      warn.accept(signal.name() + " is not filled, as " + e.reason());
    }
  }

  /** A plain velocity is the wall's only beside positions, and uncalibrated values get no unit. */
  private boolean isMeant(Field field, Column signal) {
    Header header = Header.parse(column(field.index()).name());
    boolean mayBeBlood =
        signal.equals(Columns.WALL_VELOCITY_MM_PER_S)
            && header.is(Quantity.VELOCITY)
            && !cells.containsKey(Columns.POSITION_MM);
    return !mayBeBlood && !header.unit().equals(Optional.of(Unit.ARBITRARY));
  }

  private void checkUnit(Field field, Column signal) throws UnmeasurableException {
    UnstatedUnits.assumption(file, field, signal).map(Finding::text).ifPresent(warn);
    Plausible.status(signal, UnstatedUnits.firstValues(file, field))
        .findings()
        .forEach(doubt -> warn.accept(doubt.text()));
  }

  private void addOthers() {
    for (int i = 0; i < file.schema().size(); i++) {
      int index = i;
      Column column = column(i);
      boolean isFreeText = FREE_TEXT.matcher(column.name()).matches();
      if (!used.contains(i) && !isFreeText && !schema().field(column).isPresent()) {
        cells.put(column, (row, line) -> row.cell(index));
      }
    }
  }

  private Column column(int index) {
    return file.schema().columns().get(index);
  }

  private UnmeasurableException rivals(List<Field> fields, Column wanted) {
    List<String> names = fields.stream().map(field -> column(field.index()).name()).toList();
    return UnmeasurableException.because(
        TableCode.RIVAL_COLUMNS,
        "the columns \"%s\" could each be %s; give the right one that name",
        String.join("\" and \"", names),
        wanted.name());
  }

  @Override
  public Schema schema() {
    return new Schema(List.copyOf(cells.keySet()));
  }

  @Override
  public Cursor open() {
    Cursor rows = file.open();
    List<Cell> makers = List.copyOf(cells.values());
    return new Cursor() {
      private @Nullable Row row;
      private int nextLine;

      @Override
      public @Nullable Row next() {
        Row source = nextLine == 0 ? rows.next() : row;
        if (source == null) {
          return null;
        }
        row = source;
        @Nullable Object[] made = new Object[makers.size()];
        for (int i = 0; i < made.length; i++) {
          made[i] = makers.get(i).of(source, lines.get(nextLine));
        }
        nextLine = (nextLine + 1) % lines.size();
        return new Row(made);
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }
}
