package org.pwv.core.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;

/** One row's cells as text, in buffers that the next row reuses. */
final class RawRow {
  private char[] chars = new char[256];
  private int length;
  private final int[] ends = new int[TableLimits.COLUMNS + 1];
  private final boolean[] isNumber = new boolean[TableLimits.COLUMNS];
  private int size;
  private long line;
  private Ending ending = Ending.LINE_END;

  /** What ended a row. */
  enum Ending {
    LINE_END,
    FILE_END,
    INSIDE_QUOTES
  }

  void begin(long lineNumber) {
    line = lineNumber;
    length = 0;
    size = 0;
    ending = Ending.LINE_END;
  }

  void append(char[] source, int from, int count) throws UnmeasurableException {
    reserve(count);
    System.arraycopy(source, from, chars, length, count);
    length += count;
  }

  void append(char c) throws UnmeasurableException {
    reserve(1);
    chars[length++] = c;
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
  void endTrimmedCell() throws UnmeasurableException {
    while (length > ends[size] && isPadding(chars[length - 1])) {
      length--;
    }
    endCell(false);
  }

  static boolean isPadding(int c) {
    return c <= ' ' ? c == ' ' || c == '\t' || c == 0 : c == 0xA0 || c == 0x3000 || c == 0xFEFF;
  }

  /** Ends the cell under way. A stored number has a decimal point, whatever other cells have. */
  void endCell(boolean storedNumber) throws UnmeasurableException {
    if (size == TableLimits.COLUMNS) {
      throw TableLimits.exceeded("columns in line " + line, TableLimits.COLUMNS);
    }
    isNumber[size] = storedNumber;
    ends[++size] = length;
  }

  void add(String text, boolean storedNumber) throws UnmeasurableException {
    reserve(text.length());
    text.getChars(0, text.length(), chars, length);
    length += text.length();
    endCell(storedNumber);
  }

  void endWith(Ending how) {
    ending = how;
  }

  Ending ending() {
    return ending;
  }

  long line() {
    return line;
  }

  int size() {
    return size;
  }

  /** The number of cells up to the last that is not empty. */
  int filledSize() {
    int filled = size;
    while (filled > 0 && length(filled - 1) == 0) {
      filled--;
    }
    return filled;
  }

  boolean isBlank() {
    return length == 0;
  }

  char[] chars() {
    return chars;
  }

  int start(int cell) {
    return ends[Math.min(cell, size)];
  }

  /** Zero for a cell beyond the row's end. */
  int length(int cell) {
    return cell < size ? ends[cell + 1] - ends[cell] : 0;
  }

  boolean isStoredNumber(int cell) {
    return cell < size && isNumber[cell];
  }

  String text(int cell) {
    return new String(chars, start(cell), length(cell));
  }

  boolean holds(int cell, String text) {
    if (length(cell) != text.length()) {
      return false;
    }
    int from = start(cell);
    for (int i = 0; i < text.length(); i++) {
      if (chars[from + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }
}
