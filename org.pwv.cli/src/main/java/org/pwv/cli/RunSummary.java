package org.pwv.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.framework.table.Table;

/** The first rows of a command's main table, for the terminal, and whether any is a result. */
record RunSummary(List<List<String>> lines, long rowCount, boolean hasResult) {
  private static final int ROWS_SHOWN = 30;
  private static final int COLUMNS_SHOWN = 7;

  static RunSummary of(Table table) {
    Schema schema = table.schema();
    List<Column> columns = shownColumns(schema);
    StatusColumns status = StatusColumns.in(schema);
    var lines = new ArrayList<>(List.of(columns.stream().map(Column::name).toList()));
    long rowCount = 0;
    boolean hasResult = false;
    try (Table.Cursor cursor = table.open()) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        if (rowCount++ < ROWS_SHOWN) {
          lines.add(columns.stream().map(speller(schema, row)).toList());
        }
        hasResult = hasResult || status.of(row).isUsable();
        if (hasResult && rowCount >= ROWS_SHOWN && table instanceof Spool counted) {
          return new RunSummary(lines, counted.rowCount(), true);
        }
      }
    }
    return new RunSummary(lines, rowCount, hasResult);
  }

  /**
   * The leading columns without side counts and side intervals, and the status last because it can
   * be long.
   */
  private static List<Column> shownColumns(Schema schema) {
    var columns =
        schema.columns().subList(0, StudyColumns.ownCount(schema)).stream()
            .filter(c -> !c.name().equals("sha256"))
            .filter(c -> !c.type().isBlob() && !StatusColumns.SCHEMA.columns().contains(c))
            .filter(c -> !Run.PROVENANCE.columns().contains(c))
            .filter(c -> !c.name().startsWith("n_") && !c.name().contains("_ci_"))
            .limit(
                COLUMNS_SHOWN
                    + StudyColumns.DESIGN.stream().filter(c -> schema.field(c).isPresent()).count())
            .collect(Collectors.toCollection(ArrayList::new));
    if (schema.field(StatusColumns.TEXT).isPresent()) {
      columns.add(StatusColumns.TEXT);
    }
    return columns;
  }

  private static Function<Column, String> speller(Schema schema, Row row) {
    return column ->
        column.type() == ColumnType.NUMBER
            ? Section.number(schema.field(column).number(row), 3).replace('–', '-')
            : schema.field(column).text(row);
  }

  int exitStatus() {
    return hasResult ? Main.RESULT : Main.NO_RESULT;
  }

  void print(Console console) {
    if (rowCount == 0) {
      console.out().println("No results.");
      return;
    }
    printAligned(lines, console);
    if (rowCount > ROWS_SHOWN) {
      console.out().println("... " + rowCount + " rows in all");
    }
  }

  static void printAligned(List<List<String>> lines, Console console) {
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0))
            .toArray();
    for (List<String> line : lines) {
      String text =
          IntStream.range(0, widths.length)
              .mapToObj(i -> line.get(i) + " ".repeat(widths[i] - line.get(i).length()))
              .collect(Collectors.joining("  "));
      console.out().println(Console.printable(text).stripTrailing());
    }
  }
}
