package org.pwv.steps.nodes.sheet;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Field;

/**
 * What the sheet says of the data of one origin.
 *
 * @param rows those that fit best
 * @param ofWholeSubject the rows that fill their gaps
 */
record Match(
    String subject,
    Design design,
    String recording,
    List<SheetRow> rows,
    List<SheetRow> ofWholeSubject) {

  Match with(Design other) {
    return new Match(subject, other, recording, rows, ofWholeSubject);
  }

  Match withRecording(String other) {
    return new Match(subject, design, other, rows, ofWholeSubject);
  }

  @Nullable Integer rowNumber() {
    return rows.size() == 1 ? rows.get(0).number() : null;
  }

  /** A cell of the sheet, where the rows that fit agree on it. */
  @Nullable Object cell(Field column) {
    boolean isGiven = rows.stream().anyMatch(row -> !column.text(row.cells()).isEmpty());
    return agreed(isGiven ? rows : ofWholeSubject, column);
  }

  private static @Nullable Object agreed(List<SheetRow> rows, Field column) {
    if (rows.isEmpty() || !column.isPresent()) {
      return null;
    }
    Object first = rows.get(0).cells().cell(column.index());
    return rows.stream().allMatch(row -> Objects.equals(first, row.cells().cell(column.index())))
        ? first
        : null;
  }
}
