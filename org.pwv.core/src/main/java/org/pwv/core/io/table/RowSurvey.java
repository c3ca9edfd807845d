package org.pwv.core.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TypedNumbers;
import org.pwv.core.io.table.formats.Grid;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.status.Finding;

/** Watches the rows for those that are not data: cut short, broken, or totals under the table. */
final class RowSurvey {
  private static final int RECENT_ROWS = 20;
  private static final int FEWEST_TO_COMPARE = 3;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(grand )?totals?:?|sum:?|mean:?|average:?|median:?|summe|gesamt|mittelwert");

  private final Body body;
  private final Grid.Kind kind;
  private final int width;
  private final boolean hasTimes;
  private final int[] recentLengths = new int[RECENT_ROWS];
  private final List<Finding> warnings = new ArrayList<>();
  private long rows;
  private long shortRows;
  private long firstShortLine;
  private long totalsLine;
  private long footerLine;
  private long cutLine;
  private long lastLine;
  private long firstGapLine;
  private String firstCell = "";
  private boolean firstCellIsTotal;

  RowSurvey(Body body, Grid.Kind kind) {
    this.body = body;
    this.kind = kind;
    this.width = body.heading().width();
    this.hasTimes =
        body.heading().names().stream().anyMatch(name -> Header.parse(name).is(Quantity.TIME));
  }

  void see(RawRow row) throws UnmeasurableException {
    if (continuesFooter(row)) {
      return;
    }
    if (kind != Grid.Kind.WORKSHEET
        && row.size() > width
        && row.filledSize() > body.heading().names().size()) {
      throw UnmeasurableException.because(
          TableCode.ROW_TOO_LONG,
          "line %d has %d cells under a header of %d, as when a decimal comma is also the delimiter",
          row.line(),
          row.filledSize(),
          width);
    }
    if (row.ending() != RawRow.Ending.LINE_END && isCut(row)) {
      cutLine = row.line();
      return;
    }
    if (startsWithTotal(row)) {
      totalsLine = totalsLine == 0 ? row.line() : totalsLine;
    } else if (totalsLine > 0 && !firstCell.matches("(?i)sd|se|sem|std|min|max|n")) {
      totalsLine = 0;
    }
    if (row.size() < width && kind != Grid.Kind.WORKSHEET && totalsLine == 0 && shortRows++ == 0) {
      firstShortLine = row.line();
    }
    if (rows > 0 && row.line() > lastLine + 1 && firstGapLine == 0) {
      firstGapLine = lastLine + 1;
    }
    lastLine = row.line();
    recentLengths[(int) (rows++ % RECENT_ROWS)] = row.length(Math.max(0, width - 1));
  }

  /** After a blank line, another header in a table of samples starts a summary or another table. */
  private boolean continuesFooter(RawRow row) {
    if (footerLine == 0
        && hasTimes
        && rows > 0
        && row.line() > lastLine + 1
        && !Character.isDigit(row.chars()[0])) {
      List<String> filled = row.texts().stream().filter(cell -> !cell.isEmpty()).toList();
      boolean isHeader =
          filled.size() > 1
              && filled.stream()
                  .allMatch(
                      cell ->
                          NumberStyle.of(TypedNumbers.tidy(cell, Optional.empty()))
                              == NumberStyle.TEXT);
      footerLine = isHeader ? row.line() : 0;
    }
    return footerLine > 0;
  }

  private boolean startsWithTotal(RawRow row) {
    if (row.length(0) == 0 || !Character.isLetter(row.chars()[0])) {
      firstCell = "";
      firstCellIsTotal = false;
    } else if (!row.holds(0, firstCell)) {
      firstCell = row.text(0);
      firstCellIsTotal = TOTAL.matcher(firstCell).matches();
    }
    return firstCellIsTotal;
  }

  /** A last row without a line end is cut when it lacks cells, or its last number lacks digits. */
  private boolean isCut(RawRow row) {
    if (row.ending() == RawRow.Ending.INSIDE_QUOTES || (row.size() < width && shortRows == 0)) {
      return true;
    }
    int compared = (int) Math.min(rows, RECENT_ROWS);
    int shortest = Arrays.stream(recentLengths, 0, compared).min().orElse(0);
    if (row.size() != width
        || compared < FEWEST_TO_COMPARE
        || row.length(width - 1) >= shortest
        || !row.text(width - 1).matches("[-+\\d.,eE]*")) {
      return false;
    }
    if (compared < RECENT_ROWS) {
      warnings.add(
          Finding.of(
              TableCode.IRREGULAR_ROWS,
              "line %d has no line end and a short last value; check that the file was not cut short",
              row.line()));
    }
    return compared == RECENT_ROWS;
  }

  /** The first line between two rows that is not itself a row; 0 when there is none. */
  long firstGapLine() {
    return firstGapLine;
  }

  /** The rows that are data, with a warning for each kind that is left out. */
  Body verdict(Consumer<Finding> warn) {
    warnings.forEach(warn);
    if (rows == 0) {
      warn.accept(Finding.of(TableCode.EMPTY_TABLE, "there is no row under the header"));
    }
    long endLine = body.endLine();
    if (cutLine > 0) {
      warn.accept(
          Finding.of(
              TableCode.IRREGULAR_ROWS,
              "line %d seems cut short and is left out; copy the file again or, if the line is whole, end it with a line break",
              cutLine));
      endLine = cutLine;
    }
    long summaryLine = totalsLine > 0 ? totalsLine : footerLine;
    if (summaryLine > 0) {
      warn.accept(
          Finding.of(
              TableCode.IRREGULAR_ROWS,
              "line %d starts the totals or another table, and is left out with all below it",
              summaryLine));
      endLine = summaryLine;
    }
    // Some programs omit every empty cell at a row's end. A rare short row may have lost any cell.
    boolean broken = shortRows > 0 && (kind == Grid.Kind.SPACED || 20 * shortRows <= rows);
    if (shortRows > 0) {
      warn.accept(
          Finding.of(
              TableCode.IRREGULAR_ROWS,
              "line %d has fewer cells than the header (%d in all): %s",
              firstShortLine,
              shortRows,
              broken ? "such rows are left out" : "the last cells are taken as missing"));
    }
    return new Body(body.source(), body.heading(), body.checkpoint(), endLine, broken ? width : 0);
  }
}
