package org.pwv.core.io.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.TypedNumbers;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Unit;

/** Reads one column's cells, in the way that its survey settled. */
final class CellReader {
  private static final Pattern GUARDED = Pattern.compile("'+[=+\\-@\\t\\r]");

  private final int index;
  private final DataFile.Column column;
  private final boolean plain;
  private final char decimalMark;
  private final String missingValue;
  private final Optional<Unit> unit;
  private final boolean namesSomeone;

  private CellReader(
      int index, DataFile.Column column, boolean plain, char decimalMark, String missingValue) {
    this.index = index;
    this.column = column;
    this.plain = plain;
    this.decimalMark = decimalMark;
    this.missingValue = missingValue;
    this.unit = Header.parse(column.name()).unit();
    this.namesSomeone = ColumnNames.isKey(column.name());
  }

  static CellReader text(int index, String name, boolean isLabel, String missingValue) {
    return new CellReader(
        index, new DataFile.Column(unguard(name), DataFile.Type.TEXT), isLabel, '.', missingValue);
  }

  /** In a plain column, every cell is empty or a number as Java spells it. */
  static CellReader numbers(
      int index, String name, boolean whole, boolean plain, char decimalMark, String missingValue) {
    DataFile.Type type = whole ? DataFile.Type.INTEGER : DataFile.Type.NUMBER;
    return new CellReader(
        index, new DataFile.Column(unguard(name), type), plain, decimalMark, missingValue);
  }

  DataFile.Column column() {
    return column;
  }

  /** The cell, or null when it is missing. Text equal to the cell above shares its string. */
  @Nullable Object read(RawRow row, @Nullable Object above) {
    if (row.length(index) == 0) {
      return null;
    }
    if (column.type() == DataFile.Type.TEXT) {
      return above instanceof String same && row.holds(index, same) && !same.startsWith("'")
          ? same
          : text(row.text(index));
    }
    double value = plain ? row.number(index) : typed(row);
    return boxed(value);
  }

  /** Whether {@link HeldRows} holds the cells as they are to be read: labels or plain numbers. */
  boolean isPlain() {
    return plain;
  }

  /** Whether two held rows have the same cell in this column. */
  boolean isSameIn(double[] row, double[] other) {
    return Double.doubleToRawLongBits(row[index]) == Double.doubleToRawLongBits(other[index]);
  }

  @Nullable Object read(HeldRows held, double[] row) {
    double value = row[index];
    return column.type() == DataFile.Type.TEXT && !Double.isNaN(value)
        ? text(held.label(value))
        : boxed(value);
  }

  private @Nullable Object boxed(double value) {
    if (!Double.isFinite(value)) {
      return null;
    }
    return column.type() == DataFile.Type.INTEGER ? (Object) (int) value : (Object) value;
  }

  /** R writes NA for any missing cell, but it may also be an operator's initials. */
  private @Nullable String text(String cell) {
    if (namesSomeone) {
      // A no-break space, pasted into some rows, would make two subjects of one.
      return unguard(cell).replace('\u00a0', ' ');
    }
    return cell.equals("NA") || cell.equals(missingValue) ? null : unguard(cell);
  }

  /** Removes the apostrophe that keeps a spreadsheet from running text as a formula. */
  private static String unguard(String text) {
    return text.startsWith("'") && GUARDED.matcher(text).lookingAt() ? text.substring(1) : text;
  }

  private double typed(RawRow row) {
    if (row.holds(index, missingValue)) {
      return Double.NaN;
    }
    String text = row.text(index);
    NumberStyle style = NumberStyle.of(row.chars(), row.start(index), row.length(index));
    if (style == NumberStyle.TEXT) {
      text = TypedNumbers.tidy(text, unit);
      style = NumberStyle.of(text);
    }
    if (style == NumberStyle.TEXT || style == NumberStyle.EMPTY) {
      return Double.NaN;
    }
    boolean commaForm = decimalMark == ',' && !row.isStoredNumber(index);
    String digits = commaForm ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
    return JavaDoubleParser.parseDouble(digits);
  }
}
