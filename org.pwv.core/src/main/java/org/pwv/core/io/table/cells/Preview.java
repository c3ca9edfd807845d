package org.pwv.core.io.table.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.units.ColumnNames;

/**
 * The first rows of a file, from which its delimiter and header are found.
 *
 * @param fault what ended the reading early
 */
public record Preview(List<Line> lines, Optional<UnmeasurableException> fault) {
  private static final int MOST_ROWS = 200;
  private static final int MOST_CELLS = 40_000;
  private static final int MOST_CHARACTERS = 2_000_000;

  /**
   * One row.
   *
   * @param filled how many cells are not empty
   * @param numbers how many cells are numbers
   * @param known how many cells are names of columns that the steps use
   */
  public record Line(long number, List<String> cells, int filled, int numbers, int known) {}

  public static Preview of(RawRows.Source source) throws IOException {
    return of(source, 0);
  }

  public static Preview of(RawRows.Source source, long firstLine) throws IOException {
    var lines = new ArrayList<Line>();
    var known = new HashMap<String, Boolean>();
    var row = new RawRow();
    long cells = 0;
    long characters = 0;
    try (RawRows rows = source.open()) {
      while (lines.size() < MOST_ROWS
          && cells < MOST_CELLS
          && characters < MOST_CHARACTERS
          && rows.next(row)) {
        if (row.line() < firstLine) {
          continue;
        }
        lines.add(describe(row, known));
        cells += row.size();
        characters += row.start(row.size());
      }
    } catch (UnmeasurableException e) {
      return new Preview(lines, Optional.of(e));
    }
    return new Preview(lines, Optional.empty());
  }

  private static Line describe(RawRow row, Map<String, Boolean> knownBefore) {
    List<String> cells = row.texts();
    int filled = 0;
    int numbers = 0;
    int known = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (row.length(i) == 0) {
        continue;
      }
      filled++;
      if (NumberStyle.of(row.chars(), row.start(i), row.length(i)) != NumberStyle.TEXT) {
        numbers++;
      } else if (hasLetter(cells.get(i))
          && knownBefore.computeIfAbsent(cells.get(i), ColumnNames::isKnown)) {
        known++;
      }
    }
    return new Line(row.line(), cells, filled, numbers, known);
  }

  private static boolean hasLetter(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  /** The most names of known columns in one row. */
  public int mostKnown() {
    return lines.stream().mapToInt(Line::known).max().orElse(0);
  }

  /** The commonest number of cells in a row; the larger of two as common. */
  public int usualWidth() {
    var counts = new TreeMap<Integer, Integer>(Comparator.reverseOrder());
    lines.forEach(line -> counts.merge(line.cells().size(), 1, Integer::sum));
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The share of the cells that are numbers. */
  public double numberShare() {
    return lines.stream().mapToInt(Line::numbers).sum()
        / Math.max(1.0, lines.stream().mapToInt(Line::filled).sum());
  }
}
