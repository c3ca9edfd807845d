package org.pwv.core.io.table.cells;

/** Reads the usual cell in one pass: a few digits, with perhaps a minus sign and a point. */
public final class ShortNumber {
  /** A double holds these, and any number of 15 digits, exactly. So one division rounds rightly. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private double value;
  private int decimals;

  /** False for a cell of any other form. */
  public boolean read(RawRow row, int cell) {
    char[] text = row.chars();
    int from = row.start(cell);
    int end = from + row.length(cell);
    if (end == from || end - from >= POWERS_OF_TEN.length) {
      return false;
    }
    int first = text[from] == '-' ? from + 1 : from;
    int point = -1;
    long digits = 0;
    for (int at = first; at < end; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        return false;
      }
    }
    decimals = point < 0 ? 0 : end - 1 - point;
    double size = digits / POWERS_OF_TEN[decimals];
    value = first > from ? -size : size;
    return end - first > (point < 0 ? 0 : 1);
  }

  public double value() {
    return value;
  }

  /** Whether its style is surely {@link NumberStyle#POINT}. Three decimals may be thousands. */
  public boolean provesPoint() {
    return decimals > 0 && decimals != 3;
  }
}
