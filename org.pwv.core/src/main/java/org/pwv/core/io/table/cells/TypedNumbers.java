package org.pwv.core.io.table.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.io.units.Unit;

/**
 * Brings numbers as people and spreadsheets type them into a form that {@link NumberStyle} reads.
 */
public final class TypedNumbers {
  private static final int LONGEST = 60;
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)n/?a|n\\.a\\.?|<na>|[-+]?(nan|inf|infinity|∞)|null|none|missing|[-–—.?*]+|#[\\p{L}/0]+[!?]?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([\\p{L}%][\\p{L}/23]*)");
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,2}):)?(\\d{1,2}):(\\d\\d[.,]\\d+|(?<=:\\d\\d:)\\d\\d)");
  private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("\\(([\\d.,]+)\\)|([\\d.,]+)-");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\1\\d{3})*((?!\\1)[.,]\\d+)?");
  private static final Pattern QUOTABLE =
      Pattern.compile("(\\S{0,8} )?[^\\p{L}\\d]{0,2}[\\d.,]{1,18} ?\\D{0,6}");
  private static final Pattern DATE = Pattern.compile("\\d\\.\\d\\d?\\.\\d");

  private TypedNumbers() {}

  /** The cell without its unit or grouping; empty when it says "missing". */
  public static String tidy(String cell, Optional<Unit> unit) {
    if (cell.length() > LONGEST) {
      return cell;
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).strip().replace('−', '-');
    if (MISSING.matcher(text).matches()) {
      return "";
    }
    Matcher negative = ACCOUNTANTS_MINUS.matcher(text);
    text = negative.matches() ? negative.replaceFirst("-$1$2") : text;
    Matcher clock = CLOCK.matcher(text);
    if (unit.equals(Optional.of(Unit.SECOND)) && clock.matches()) {
      return seconds(clock);
    }
    Matcher withUnit = WITH_UNIT.matcher(text);
    if (unit.isPresent() && withUnit.matches() && Unit.parse(withUnit.group(2)).equals(unit)) {
      text = withUnit.group(1);
    }
    Matcher grouped = GROUPED.matcher(text);
    boolean isGrouped = NumberStyle.of(text) == NumberStyle.TEXT && grouped.matches();
    // The exponent keeps what is left from being taken for thousands once more.
    return isGrouped ? text.replace(grouped.group(1), "") + "e0" : text;
  }

  /** Spelt with an exponent, which says nothing about the file's decimal mark. */
  private static String seconds(Matcher clock) {
    long hours = clock.group(1) == null ? 0 : Long.parseLong(clock.group(1));
    BigDecimal total =
        new BigDecimal(clock.group(3).replace(',', '.'))
            .add(BigDecimal.valueOf(3600 * hours + 60 * Long.parseLong(clock.group(2))));
    return total.unscaledValue() + "e-" + total.scale();
  }

  /** The unit that a cell itself states, as "12 ms" and "00:01:02.5" do. */
  public static Optional<Unit> unitIn(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
    Matcher withUnit = WITH_UNIT.matcher(text);
    if (withUnit.matches() && NumberStyle.of(withUnit.group(1)) != NumberStyle.TEXT) {
      return Unit.parse(withUnit.group(2));
    }
    return CLOCK.matcher(text).matches() ? Optional.of(Unit.SECOND) : Optional.empty();
  }

  /** A cell for a message. What could be a name or a date is not repeated. */
  public static String quote(String cell) {
    return cell.length() <= LONGEST
            && QUOTABLE.matcher(cell).matches()
            && !DATE.matcher(cell).find()
        ? "\"" + cell + "\""
        : "text";
  }
}
