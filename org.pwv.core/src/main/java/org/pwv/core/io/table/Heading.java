package org.pwv.core.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.formats.Grid;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Unit;

/**
 * The rows that name a table's columns.
 *
 * @param names empty where a column has none
 * @param rows the header and the row of units as they stand, to know them when they recur
 * @param lastLine the data follow this line
 */
record Heading(List<String> names, List<List<String>> rows, long lastLine) {
  private static final Pattern NO_UNIT =
      Pattern.compile("(?i)|[-–*#]|units?:?|n/?a|none|[(\\[].*[)\\]]");

  /** So many numbers after "subject" head a column each, in a table with a row for each curve. */
  private static final int FEWEST_TIMES_IN_HEADER = 8;

  private static final Pattern BRACKETED = Pattern.compile("^[(\\[]|[)\\]]$");
  private static final Pattern LINE_BREAK = Pattern.compile(" ?[\\r\\n]+ ?");
  private static final Pattern COMMENT_MARK = Pattern.compile("^[#%] *(?=\\p{L})");

  static Heading find(Grid grid, OptionalInt statedLine) throws IOException, UnmeasurableException {
    Preview preview =
        statedLine.isPresent() ? Preview.of(grid.source(), statedLine.getAsInt()) : grid.preview();
    List<Preview.Line> lines = preview.lines();
    if (preview.fault().isPresent()) {
      throw preview.fault().get();
    }
    if (lines.isEmpty()
        || (statedLine.isPresent() && lines.get(0).number() != statedLine.getAsInt())) {
      throw statedLine.isPresent()
          ? UnmeasurableException.because(
              TableCode.NO_HEADER, "line %d is empty", statedLine.getAsInt())
          : UnmeasurableException.because(
              TableCode.EMPTY_TABLE, "the file is empty; export it again");
    }
    int index = statedLine.isPresent() ? 0 : headerIndex(preview);
    return index < 0 ? unnamed(preview) : at(lines, index, grid.kind());
  }

  /** The row with most known names, or else the row of text just above the numbers. */
  private static int headerIndex(Preview preview) {
    List<Preview.Line> lines = preview.lines();
    int mostKnown = preview.mostKnown();
    int width = preview.usualWidth();
    int best = -1;
    for (int i = 0; i < lines.size() && mostKnown > 0; i++) {
      if (lines.get(i).known() == mostKnown) {
        if (leadsData(lines, i)) {
          return i;
        }
        best = best < 0 && mostKnown > 1 ? i : best;
      }
    }
    int data = firstData(preview);
    if (best >= 0 || data == lines.size()) {
      return best >= 0 ? best : widest(lines, width);
    }
    int above = data > 1 && isUnitRow(lines.get(data - 1)) ? data - 2 : data - 1;
    return above >= 0
            && 2 * lines.get(above).filled() >= lines.get(data).filled()
            && lines.get(above).cells().size() >= width - 1
        ? above
        : -1;
  }

  private static int widest(List<Preview.Line> lines, int width) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).cells().size() == width)
        .findFirst()
        .orElse(0);
  }

  /** Tells a header from a line such as "Subject, 12" among the details above it. */
  private static boolean leadsData(List<Preview.Line> lines, int index) {
    int next = index + 1 < lines.size() && isUnitRow(lines.get(index + 1)) ? index + 2 : index + 1;
    if (next >= lines.size()) {
      return lines.get(index).numbers() == 0;
    }
    Preview.Line line = lines.get(index);
    Preview.Line data = lines.get(next);
    if (line.numbers() >= FEWEST_TIMES_IN_HEADER && ColumnNames.isSubject(line.cells().get(0))) {
      return true;
    }
    if (line.known() > 1) {
      return data.known() < line.known();
    }
    boolean pairAboveWiderRows = line.filled() == 2 && lines.get(lines.size() - 1).filled() > 2;
    return data.numbers() > line.numbers() && data.known() == 0 && !pairAboveWiderRows;
  }

  /** The first row that has as many numbers as the rows commonly have. */
  private static int firstData(Preview preview) {
    List<Preview.Line> lines = preview.lines();
    int usual = Math.max(1, lines.get(lines.size() - 1 - (lines.size() - 1) / 4).numbers());
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).numbers() >= usual)
        .findFirst()
        .orElse(lines.size());
  }

  private static Heading unnamed(Preview preview) {
    long first = preview.lines().get(firstData(preview)).number();
    return new Heading(Collections.nCopies(preview.usualWidth(), ""), List.of(), first - 1);
  }

  private static Heading at(List<Preview.Line> lines, int index, Grid.Kind kind)
      throws UnmeasurableException {
    Preview.Line header = lines.get(index);
    List<String> names = namesIn(header.cells(), kind);
    if (index > 0 && kind != Grid.Kind.SPACED) {
      names = GroupTitles.apply(lines.get(index - 1).cells(), names);
    }
    if (index + 1 == lines.size() || !isUnitRow(lines.get(index + 1))) {
      return new Heading(names, List.of(header.cells()), header.number());
    }
    Preview.Line units = lines.get(index + 1);
    for (int i = 0; i < Math.min(names.size(), units.cells().size()); i++) {
      names.set(i, withUnit(names.get(i), units.cells().get(i), units.number()));
    }
    return new Heading(names, List.of(header.cells(), units.cells()), units.number());
  }

  /** Where spaces separate the cells, a comment mark or a bracketed unit is not a column. */
  private static List<String> namesIn(List<String> cells, Grid.Kind kind) {
    var names = new ArrayList<String>();
    for (String wrapped : cells) {
      String cell = LINE_BREAK.matcher(wrapped).replaceAll(" ");
      if (kind == Grid.Kind.SPACED && !names.isEmpty() && cell.matches("[(\\[].*")) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + cell);
      } else if (kind != Grid.Kind.SPACED || !names.isEmpty() || !cell.matches("[#%]")) {
        names.add(
            names.isEmpty() ? COMMENT_MARK.matcher(cell.strip()).replaceFirst("") : cell.strip());
      }
    }
    return names;
  }

  private static boolean isUnitRow(Preview.Line line) {
    if (line.numbers() > 0) {
      return false;
    }
    long units = line.cells().stream().filter(cell -> Unit.parse(cell).isPresent()).count();
    long others =
        line.cells().stream()
            .filter(cell -> Unit.parse(cell).isEmpty() && !NO_UNIT.matcher(cell).matches())
            .count();
    return units > 0 && units >= others;
  }

  private static String withUnit(String name, String cell, long line) throws UnmeasurableException {
    Optional<Unit> below = Unit.parse(cell);
    Optional<Unit> own = Header.parse(name).unit();
    if (below.isEmpty() || name.isEmpty() || own.equals(below) || endsWith(name, cell)) {
      return name;
    }
    if (own.isPresent()) {
      throw UnmeasurableException.because(
          TableCode.UNITS_CONFLICT,
          "line %d gives the column \"%s\" the unit \"%s\", but its name says %s; remove the wrong one",
          line,
          name,
          cell,
          own.get().symbol());
    }
    return name + " (" + BRACKETED.matcher(cell).replaceAll("") + ")";
  }

  /** Whether a cell merely repeats the end of a name: the s of mm_per_s, or a position's mm. */
  private static boolean endsWith(String name, String unit) {
    String before = Header.parse(name).positionMm().isPresent() ? " " : " per ";
    return String.join(" ", Header.wordsOf(name)).endsWith(before + ColumnNames.squash(unit));
  }

  /** The number of columns up to the last that has a name. */
  int width() {
    int width = names.size();
    while (!rows.isEmpty() && width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether a row repeats the heading, as in files that were joined end to end. */
  boolean recursIn(RawRow row) {
    // By index, since this runs for every row and an iterator would be made each time.
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i);
      int same = 0;
      while (same < cells.size() && row.holds(same, cells.get(same))) {
        same++;
      }
      if (same == cells.size()) {
        return true;
      }
    }
    return false;
  }
}
