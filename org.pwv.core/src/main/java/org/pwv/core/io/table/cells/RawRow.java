package org.pwv.core.io.table.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;

/** One row's cells as text, in buffers that the next row reuses. */
public final class RawRow {
  private final ShortNumber shortNumber = new ShortNumber();
  private char[] chars = new char[256];
  private int length;
  private final int[] ends = new int[TableLimits.COLUMNS + 1];
  private final boolean[] isNumber = new boolean[TableLimits.COLUMNS];
  private int size;
  private long line;
  private Ending ending = Ending.LINE_END;

  /** What ended a row. */
  public enum Ending {
    LINE_END,
    FILE_END,
    INSIDE_QUOTES
  }

  public void begin(long lineNumber) {
    line = lineNumber;
    length = 0;
    size = 0;
    ending = Ending.LINE_END;
  }

  public void append(char[] source, int from, int count) throws UnmeasurableException {
    reserve(count);
    System.arraycopy(source, from, chars, length, count);
    length += count;
  }

  public void append(char c) throws UnmeasurableException {
    reserve(1);
    chars[length++] = c;
  }

  /**
   * Takes a whole line of printable ASCII without spaces or quotes, as most lines are, in one quick
   * pass. The row must have just begun.
   *
   * @return where the line ends; or -1, with the row still empty, for any other line
   */
  public int takePlainLine(char[] source, int from, int limit, char delimiter) {
    char[] target = chars;
    int stop = Math.min(limit, from + Math.min(target.length, TableLimits.COLUMNS - 1));
    int filled = 0;
    int cells = 0;
    for (int at = from; at < stop; at++) {
      char c = source[at];
      if (c > '"' && c <= '~' && c != delimiter) {
        target[filled++] = c;
        continue;
      }
      if (c != delimiter && c != '\n' && c != '\r') {
        break;
      }
      isNumber[cells] = false;
      ends[++cells] = filled;
      if (c != delimiter) {
        length = filled;
        size = cells;
        return at;
      }
    }
    return -1;
  }

  private void reserve(int count) throws UnmeasurableException {
    if (length + count > TableLimits.ROW_CHARACTERS) {
      throw TableLimits.exceeded("characters in line " + line, TableLimits.ROW_CHARACTERS);
    }
    if (length + count > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (length + count));
    }
  }

  /** Ends the cell under way, without the padding at its end. */
  public void endTrimmedCell() throws UnmeasurableException {
    while (length > ends[size] && isPadding(chars[length - 1])) {
      length--;
    }
    endCell(false);
  }

  public static boolean isPadding(int c) {
    return c <= ' ' ? c == ' ' || c == '\t' || c == 0 : c == 0xA0 || c == 0x3000 || c == 0xFEFF;
  }

  /** Ends the cell under way. A stored number has a decimal point, whatever other cells have. */
  public void endCell(boolean storedNumber) throws UnmeasurableException {
    if (size == TableLimits.COLUMNS) {
      throw TableLimits.exceeded("columns in line " + line, TableLimits.COLUMNS);
    }
    isNumber[size] = storedNumber;
    ends[++size] = length;
  }

  public void add(String text, boolean storedNumber) throws UnmeasurableException {
    reserve(text.length());
    text.getChars(0, text.length(), chars, length);
    length += text.length();
    endCell(storedNumber);
  }

  public void endWith(Ending how) {
    ending = how;
  }

  public Ending ending() {
    return ending;
  }

  public long line() {
    return line;
  }

  public int size() {
    return size;
  }

  /** The number of cells up to the last that is not empty. */
  public int filledSize() {
    int filled = size;
    while (filled > 0 && length(filled - 1) == 0) {
      filled--;
    }
    return filled;
  }

  public boolean isBlank() {
    return length == 0;
  }

  public char[] chars() {
    return chars;
  }

  public int start(int cell) {
    return ends[Math.min(cell, size)];
  }

  /** Zero for a cell beyond the row's end. */
  public int length(int cell) {
    return cell < size ? ends[cell + 1] - ends[cell] : 0;
  }

  public boolean isStoredNumber(int cell) {
    return cell < size && isNumber[cell];
  }

  public String text(int cell) {
    return new String(chars, start(cell), length(cell));
  }

  /** A cell that is a number as Java spells it. */
  public double number(int cell) {
    return shortNumber.read(this, cell)
        ? shortNumber.value()
        : JavaDoubleParser.parseDouble(chars, start(cell), length(cell));
  }

  public boolean holds(int cell, String text) {
    int count = text.length();
    if (length(cell) != count) {
      return false;
    }
    char[] own = chars;
    int from = start(cell);
    for (int i = 0; i < count; i++) {
      if (own[from + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }
}
