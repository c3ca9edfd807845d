package org.pwv.core.io.table;

import java.io.IOException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.RawRows;

/**
 * Which of a file's rows are data.
 *
 * @param endLine the data end before this line
 * @param shortestRow rows with fewer cells are left out
 */
record Body(
    RawRows.Source source, Heading heading, Runnable checkpoint, long endLine, int shortestRow) {
  private static final int ROWS_PER_CHECKPOINT = 1024;

  boolean leavesRowsOut() {
    return endLine < Long.MAX_VALUE || shortestRow > 0;
  }

  /** Fills the row with the next one of data; false after the last. */
  boolean next(RawRows rows, RawRow row) throws IOException, UnmeasurableException {
    while (rows.next(row) && row.line() < endLine) {
      checkpointAt(row.line());
      if (row.line() > heading.lastLine()
          && row.size() >= shortestRow
          && !heading.recursIn(row)
          && !isComment(row)) {
        return true;
      }
    }
    return false;
  }

  /** Acts on two numbers in a row, so that a file with blank lines between its rows meets one. */
  void checkpointAt(long number) {
    if (number % ROWS_PER_CHECKPOINT < 2) {
      checkpoint.run();
    }
  }

  private boolean isComment(RawRow row) {
    char first = row.chars()[0];
    return (first == '#' || first == '`')
        && row.size() != heading.names().size()
        && row.size() != heading.width();
  }
}
