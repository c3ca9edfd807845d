package org.pwv.core.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.RawRows;
import org.pwv.core.io.table.cells.ReadOptions;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.formats.Grid;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.status.Finding;

/**
 * A table in a text file or workbook. Opening it checks every row, so that whatever is wrong is
 * known before a row is used; after that it can be read any number of times, in bounded memory.
 */
public final class DataFile implements StoredTable {
  /** A cell is a {@link String}, an {@link Integer} or a {@link Double}. */
  public enum Type {
    TEXT,
    INTEGER,
    NUMBER
  }

  /** A column, under the file's own name for it, with a unit added where one is stated apart. */
  public record Column(String name, Type type) {}

  private record Survey(
      RowSurvey rows, List<ColumnSurvey> columns, HeldRows held, List<Finding> warnings) {}

  private final Body body;
  private final List<CellReader> readers;
  private final Optional<RateClock> clock;

  private final Optional<HeldRows> held;

  private DataFile(Body body, List<CellReader> readers, Optional<RateClock> clock, HeldRows held) {
    this.held =
        Optional.of(held)
            .filter(rows -> rows.isWhole() && readers.stream().allMatch(CellReader::isPlain));
    this.body = body;
    this.readers = readers;
    this.clock = clock;
  }

  static DataFile open(Path file, ReadOptions options, Consumer<Finding> warn, Runnable checkpoint)
      throws IOException, UnmeasurableException {
    return open(Grid.open(file, options), options, warn, checkpoint);
  }

  private static DataFile open(
      Grid grid, ReadOptions options, Consumer<Finding> warn, Runnable checkpoint)
      throws IOException, UnmeasurableException {
    Heading heading = Heading.find(grid, options.headerLine());
    List<String> titles = ColumnTitles.of(heading, grid.preview(), options.units(), warn);
    Body whole = new Body(grid.source(), heading, checkpoint, Long.MAX_VALUE, 0);
    Survey survey = survey(whole, grid.kind(), titles, options);
    survey.warnings().forEach(warn);
    Body body = survey.rows().verdict(warn);
    if (body.leavesRowsOut()) {
      survey = survey(body, grid.kind(), titles, options);
    }
    List<CellReader> readers = readers(survey.columns(), options, warn);
    List<Preview.Line> preamble =
        grid.preview().lines().stream()
            .filter(line -> line.number() <= heading.lastLine())
            .toList();
    Optional<RateClock> clock =
        RateClock.find(
            readers.stream().map(CellReader::column).toList(),
            options.samplingRateHz(),
            preamble,
            warn);
    var table = new DataFile(body, readers, clock, survey.held());
    if (clock.filter(RateClock::countsRows).isPresent()) {
      table.checkCounting(survey.rows().firstGapLine(), warn);
    }
    return table;
  }

  private static Survey survey(Body body, Grid.Kind kind, List<String> titles, ReadOptions options)
      throws IOException, UnmeasurableException {
    var rowSurvey = new RowSurvey(body, kind);
    var columns = new ArrayList<ColumnSurvey>();
    for (int i = 0; i < titles.size(); i++) {
      columns.add(
          new ColumnSurvey(
              i, titles.get(i), !body.heading().names().get(i).isEmpty(), options.missingValue()));
    }
    var held = new HeldRows(titles.size());
    var row = new RawRow();
    ColumnSurvey[] inOrder = columns.toArray(ColumnSurvey[]::new);
    try (RawRows rows = body.source().open()) {
      while (body.next(rows, row)) {
        rowSurvey.see(row);
        for (int i = 0; i < inOrder.length; i++) {
          ColumnSurvey.Content content = inOrder[i].see(row);
          if (held.isWhole()) {
            held.add(row, i, inOrder[i], content);
          }
        }
      }
      return new Survey(rowSurvey, columns, held, rows.warnings());
    }
  }

  private static List<CellReader> readers(
      List<ColumnSurvey> columns, ReadOptions options, Consumer<Finding> warn)
      throws UnmeasurableException {
    if (columns.stream().anyMatch(ColumnSurvey::namesSeveralPeople)
        && columns.stream().noneMatch(column -> ColumnNames.isSubject(column.name()))) {
      throw UnmeasurableException.because(
          TableCode.PERSONAL_DATA,
          "only names or birth dates tell its subjects apart, and these are never read; add a column \"subject\" with a code for each");
    }
    boolean point = columns.stream().anyMatch(column -> column.proves('.'));
    boolean comma = columns.stream().anyMatch(column -> column.proves(','));
    Optional<Character> proven = point == comma ? Optional.empty() : Optional.of(point ? '.' : ',');
    var readers = new ArrayList<CellReader>();
    for (ColumnSurvey column : columns) {
      column.reader(options.decimalMark(), proven, warn).ifPresent(readers::add);
    }
    return readers;
  }

  private void checkCounting(long firstGapLine, Consumer<Finding> warn)
      throws IOException, UnmeasurableException {
    if (firstGapLine > 0) {
      warn.accept(
          Finding.of(
              TableCode.IRREGULAR_ROWS,
              "line %d is not counted as a sample; if one is missing there, write NA in each of its cells",
              firstGapLine));
    }
    try (Pass pass = new Pass()) {
      boolean more = true;
      while (more) {
        more = pass.next().length > 0;
      }
    }
  }

  @Override
  public List<Column> columns() {
    return Stream.concat(
            readers.stream().map(CellReader::column),
            clock.map(c -> new Column("time_s", Type.NUMBER)).stream())
        .toList();
  }

  @Override
  public Rows read() throws IOException, UnmeasurableException {
    return new Pass();
  }

  private final class Pass implements Rows {
    private final RawRows rows;
    private final RawRow row = new RawRow();
    private final Map<List<String>, long[]> counts = new HashMap<>();
    private @Nullable Object[] above = new Object[readers.size()];

    private double[] heldRow = new double[held.map(HeldRows::width).orElse(0)];
    private double[] heldAbove = heldRow.clone();
    private final CellReader[] inOrder = readers.toArray(CellReader[]::new);
    private int nextHeld;

    private Pass() throws IOException, UnmeasurableException {
      rows = body.source().open();
    }

    @Override
    public @Nullable Object[] next() throws IOException, UnmeasurableException {
      @Nullable Object[] cells = new Object[readers.size() + (clock.isPresent() ? 1 : 0)];
      if (!(held.isPresent() ? recall(held.get(), cells) : parse(cells))) {
        return new Object[0];
      }
      if (clock.isPresent()) {
        cells[readers.size()] = clock.get().timeS(cells, counts);
      }
      above = cells;
      return cells;
    }

    private boolean parse(@Nullable Object[] cells) throws IOException, UnmeasurableException {
      if (!body.next(rows, row)) {
        return false;
      }
      for (int i = 0; i < readers.size(); i++) {
        cells[i] = readers.get(i).read(row, above[i]);
      }
      return true;
    }

    private boolean recall(HeldRows source, @Nullable Object[] cells) {
      if (nextHeld == source.rowCount()) {
        return false;
      }
      body.checkpointAt(nextHeld);
      double[] values = heldRow;
      boolean isFirst = nextHeld == 0;
      source.copyRow(nextHeld++, values);
      for (int i = 0; i < inOrder.length; i++) {
        CellReader reader = inOrder[i];
        cells[i] =
            !isFirst && reader.isSameIn(values, heldAbove) ? above[i] : reader.read(source, values);
      }
      heldRow = heldAbove;
      heldAbove = values;
      return true;
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }
}
