package org.pwv.core.io.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.ShortNumber;
import org.pwv.core.io.table.cells.Spellings;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TypedNumbers;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.status.Finding;

/** Watches one column's cells, to settle its type and decimal mark. */
final class ColumnSurvey {
  private static final int TEXTS_THAT_SETTLE_IT = 1000;
  private static final Pattern PERSON =
      Pattern.compile("\\p{L}{2,30}(\\^|, ?| )\\p{L}{2,30}[\\p{L} ^.'-]{0,40}");

  /** What a cell turned out to hold. */
  enum Content {
    NOTHING,
    NEW_LABEL,
    LAST_LABEL,
    PLAIN_NUMBER,
    OTHER
  }

  /** The cells of one style, and the first of them. */
  private static final class Tally {
    private final long line;
    private final String text;
    private long count;

    Tally(long line, String text) {
      this.line = line;
      this.text = text;
    }
  }

  private final int index;
  private final String name;
  private final Header header;
  private final boolean isNamed;
  private final boolean isLabel;
  private final boolean isPersonal;
  private final boolean mayHoldNames;
  private final String missingValue;

  private final Map<NumberStyle, Tally> tallies = new EnumMap<>(NumberStyle.class);
  private final Optional<Spellings> spellings;
  private final ShortNumber shortNumber = new ShortNumber();
  private boolean isShort;
  private long numbers;
  private long texts;
  private long firstEmptyLine;
  private boolean needsTidying;
  private String lastText = "";
  private boolean varies;

  ColumnSurvey(int index, String name, boolean isNamed, String missingValue) {
    this.index = index;
    this.name = name;
    this.header = Header.parse(name);
    this.isNamed = isNamed;
    this.isLabel = ColumnNames.isLabel(name);
    this.isPersonal = ColumnNames.isPersonal(name);
    this.mayHoldNames = ColumnNames.squash(name).matches("patient|pat");
    this.missingValue = missingValue;
    boolean formsGroups = ColumnNames.isKey(name) || name.equalsIgnoreCase("method");
    this.spellings = formsGroups ? Optional.of(new Spellings()) : Optional.empty();
  }

  Content see(RawRow row) throws UnmeasurableException {
    if (row.length(index) == 0) {
      firstEmptyLine = firstEmptyLine == 0 ? row.line() : firstEmptyLine;
      return Content.NOTHING;
    }
    if (isPersonal || isLabel) {
      Content content = row.holds(index, lastText) ? Content.LAST_LABEL : seeNewLabel(row);
      return isPersonal ? Content.NOTHING : content;
    }
    if (texts >= numbers + TEXTS_THAT_SETTLE_IT) {
      return Content.OTHER;
    }
    NumberStyle style = styleOf(row);
    Tally tally = tallies.get(style);
    if (tally == null) {
      tally = new Tally(row.line(), TypedNumbers.quote(row.text(index)));
      tallies.put(style, tally);
    }
    tally.count++;
    texts += style == NumberStyle.TEXT ? 1 : 0;
    numbers += style == NumberStyle.TEXT || style == NumberStyle.EMPTY ? 0 : 1;
    boolean hasComma = style == NumberStyle.COMMA || style == NumberStyle.COMMA_OR_THOUSANDS;
    return needsTidying || hasComma ? Content.OTHER : Content.PLAIN_NUMBER;
  }

  /** The cell just seen, if it was a {@link Content#PLAIN_NUMBER}. */
  double number(RawRow row) {
    return isShort ? shortNumber.value() : row.number(index);
  }

  private Content seeNewLabel(RawRow row) throws UnmeasurableException {
    varies |= !lastText.isEmpty();
    lastText = row.text(index);
    if (mayHoldNames && PERSON.matcher(lastText).matches()) {
      throw UnmeasurableException.because(
          TableCode.PERSONAL_DATA,
          "line %d seems to hold a person's name in the column \"%s\"; replace names by codes or, if these are codes, call the column \"subject\"",
          row.line(),
          name);
    }
    spellings.ifPresent(known -> known.see(lastText, row.line()));
    return Content.NEW_LABEL;
  }

  private NumberStyle styleOf(RawRow row) {
    if (row.holds(index, missingValue)) {
      needsTidying = true;
      return NumberStyle.EMPTY;
    }
    isShort = shortNumber.read(row, index);
    NumberStyle style =
        isShort && shortNumber.provesPoint()
            ? NumberStyle.POINT
            : NumberStyle.of(row.chars(), row.start(index), row.length(index));
    if (style == NumberStyle.TEXT) {
      needsTidying = true;
      return NumberStyle.of(TypedNumbers.tidy(row.text(index), header.unit()));
    }
    return row.isStoredNumber(index) && style != NumberStyle.WHOLE ? NumberStyle.UNMARKED : style;
  }

  String name() {
    return name;
  }

  boolean isPersonal() {
    return isPersonal;
  }

  /** Whether a personal column tells of more than one person. */
  boolean namesSeveralPeople() {
    return isPersonal && varies;
  }

  private long count(NumberStyle style) {
    Tally tally = tallies.get(style);
    return tally == null ? 0 : tally.count;
  }

  private boolean has(NumberStyle style) {
    return count(style) > 0;
  }

  private boolean isMeasurement() {
    return header.quantity().isPresent() || header.unit().isPresent();
  }

  private boolean isNumeric() {
    if (isLabel || isPersonal) {
      return false;
    }
    return isMeasurement() ? texts <= numbers : !has(NumberStyle.TEXT) && !has(NumberStyle.CODE);
  }

  /** Whether the column has a number that only this decimal mark explains. */
  boolean proves(char mark) {
    return isNumeric() && has(mark == '.' ? NumberStyle.POINT : NumberStyle.COMMA);
  }

  /**
   * How to read the column; empty when it is left out.
   *
   * @param proven the one decimal mark that the file's columns prove
   */
  Optional<CellReader> reader(
      Optional<Character> stated, Optional<Character> proven, Consumer<Finding> warn)
      throws UnmeasurableException {
    if (!isNamed && tallies.isEmpty()) {
      return Optional.empty();
    }
    if (isPersonal || (!isNamed && has(NumberStyle.TEXT) && !isNumeric())) {
      warn.accept(
          Finding.of(
              TableCode.PERSONAL_DATA,
              "the column \"%s\" is left out, as %s",
              name,
              isPersonal
                  ? "names and birth dates are never read"
                  : "it holds text under no heading"));
      return Optional.empty();
    }
    warnOfOddCells(warn);
    if (!isNumeric()) {
      return Optional.of(CellReader.text(index, name, isLabel, missingValue));
    }
    boolean whole = numbers > 0 && numbers == count(NumberStyle.WHOLE) && !isMeasurement();
    char mark = decimalMark(stated, proven);
    boolean plain = !needsTidying && mark == '.' && !has(NumberStyle.COMMA_OR_THOUSANDS);
    return Optional.of(CellReader.numbers(index, name, whole, plain, mark, missingValue));
  }

  private void warnOfOddCells(Consumer<Finding> warn) {
    if (has(NumberStyle.TEXT) && (isMeasurement() || numbers > 4 * texts)) {
      warn.accept(
          Finding.of(
              TableCode.NOT_A_NUMBER,
              "%s is not a number (%s in all): %s",
              where(NumberStyle.TEXT),
              texts,
              isNumeric() ? "such cells are taken as missing" : "the column is read as text"));
    }
    if (firstEmptyLine > 0 && ColumnNames.isSubject(name)) {
      warn.accept(
          Finding.of(
              TableCode.DOUBTFUL_LABELS,
              "line %d has no \"%s\": such rows count as one nameless subject; write the subject in every row",
              firstEmptyLine,
              name));
    }
    spellings
        .flatMap(Spellings::clash)
        .ifPresent(
            lines ->
                warn.accept(
                    Finding.of(
                        TableCode.DOUBTFUL_LABELS,
                        "%s spell a \"%s\" almost alike, and count as two; if they are one, spell them the same",
                        lines,
                        name)));
  }

  private char decimalMark(Optional<Character> stated, Optional<Character> proven)
      throws UnmeasurableException {
    boolean point = has(NumberStyle.POINT);
    boolean comma = has(NumberStyle.COMMA);
    if (point && comma) {
      throw UnmeasurableException.because(
          TableCode.MIXED_DECIMAL_MARKS,
          "%s has a decimal point, but %s has a decimal comma; use one mark throughout",
          where(NumberStyle.POINT),
          where(NumberStyle.COMMA));
    }
    if (stated.isPresent() && (stated.get() == '.' ? comma : point)) {
      throw UnmeasurableException.because(
          TableCode.UNCLEAR_DECIMAL_MARK,
          "%s has the other decimal mark",
          where(comma ? NumberStyle.COMMA : NumberStyle.POINT));
    }
    if (stated.isPresent() || point || comma) {
      return stated.orElse(comma ? ',' : '.');
    }
    char mark = proven.orElse('.');
    NumberStyle grouped =
        mark == '.' ? NumberStyle.COMMA_OR_THOUSANDS : NumberStyle.POINT_OR_THOUSANDS;
    // 1,234 is read as thousands only if another column shows which mark is the decimal one, and
    // this column also has whole numbers without a separator.
    if (has(grouped) && (proven.isEmpty() || !has(NumberStyle.WHOLE))) {
      throw UnmeasurableException.because(
          TableCode.UNCLEAR_DECIMAL_MARK, "%s may have decimals or thousands", where(grouped));
    }
    return mark;
  }

  private String where(NumberStyle style) {
    Tally first = Objects.requireNonNull(tallies.get(style));
    return first.text + " in line " + first.line + " of the column \"" + name + "\"";
  }
}
