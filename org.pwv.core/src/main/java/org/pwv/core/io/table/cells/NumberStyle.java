package org.pwv.core.io.table.cells;

/** How a cell spells a number, which is the evidence for a file's decimal mark. */
public enum NumberStyle {
  EMPTY,
  /** Digits that fit an int. */
  WHOLE,
  /** Digits with a leading zero, or too many for a double: an identifier, unless it has a unit. */
  CODE,
  /** Any other number that says nothing about the decimal mark. */
  UNMARKED,
  POINT,
  COMMA,
  /** As in 1.234, where the point may separate thousands. */
  POINT_OR_THOUSANDS,
  /** As in 1,234. */
  COMMA_OR_THOUSANDS,
  TEXT;

  public static NumberStyle of(String text) {
    return of(text.toCharArray(), 0, text.length());
  }

  public static NumberStyle of(char[] chars, int from, int length) {
    if (length == 0) {
      return EMPTY;
    }
    int end = from + length;
    int first = afterSign(chars, from, end);
    int mark = afterDigits(chars, first, end);
    int whole = mark - first;
    if (mark == end && whole > 0) {
      boolean padded = whole > 1 && chars[first] == '0';
      return padded || whole > 15
          ? CODE
          : whole > 9 || (first > from && chars[first] == '0') ? UNMARKED : WHOLE;
    }
    boolean marked = mark < end && (chars[mark] == '.' || chars[mark] == ',');
    int last = marked ? afterDigits(chars, mark + 1, end) : mark;
    int decimals = marked ? last - mark - 1 : 0;
    if (whole + decimals == 0 || (last < end && !isExponent(chars, last, end))) {
      return TEXT;
    }
    if (!marked) {
      return UNMARKED;
    }
    if (last == end && decimals == 3 && whole >= 1 && whole <= 3 && chars[first] != '0') {
      return chars[mark] == '.' ? POINT_OR_THOUSANDS : COMMA_OR_THOUSANDS;
    }
    return chars[mark] == '.' ? POINT : COMMA;
  }

  private static boolean isExponent(char[] chars, int from, int end) {
    int digits = afterSign(chars, from + 1, end);
    return (chars[from] == 'e' || chars[from] == 'E')
        && digits < end
        && afterDigits(chars, digits, end) == end;
  }

  private static int afterSign(char[] chars, int from, int end) {
    return from < end && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
  }

  private static int afterDigits(char[] chars, int from, int end) {
    int at = from;
    while (at < end && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }
}
