package org.pwv.core.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.units.Unit;

/** The sampling rate that a line above a table's header states. */
final class StatedRate {
  /** A lower rate without a unit may be in kHz; a higher one in kHz would serve no pulse. */
  private static final double LEAST_BARE_HZ = 20;

  private static final String AMOUNT =
      "[ _(\\[]{0,2}(\\p{L}{1,7})?[)\\]\\s:=,;]{1,9}(\\d{1,7}(?:[.,]\\d{1,9})?)[\\s,;]{0,3}([\\p{L}/]{1,16})?[\\s,;]*";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)\\W{0,3}(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|frame[ _]?rate|samples per second|abtastrate|fs)"
              + AMOUNT);
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?i)\\W{0,3}(?:sampl(?:e|ing)[ _]?(?:interval|period)|time[ _]?step|dt)" + AMOUNT);
  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private StatedRate() {}

  /** From a line such as "Sampling rate: 500 Hz" or "Sample interval;2;ms"; NaN without one. */
  static double hzIn(List<Preview.Line> preamble) {
    return preamble.stream()
        .mapToDouble(line -> hzIn(String.join(" ", line.cells()).replace('\u00a0', ' ')))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double hzIn(String line) {
    Matcher rate = RATE.matcher(line);
    if (rate.matches()) {
      boolean isBare = rate.group(1) == null && rate.group(3) == null;
      return isBare && number(rate) >= LEAST_BARE_HZ ? number(rate) : in(Unit.HERTZ, rate);
    }
    Matcher interval = INTERVAL.matcher(line);
    return interval.matches() ? 1 / in(Unit.SECOND, interval) : Double.NaN;
  }

  private static double in(Unit wanted, Matcher amount) {
    return Optional.ofNullable(amount.group(3))
        .or(() -> Optional.ofNullable(amount.group(1)))
        .flatMap(Unit::parse)
        .filter(unit -> unit.dimension() == wanted.dimension())
        .map(unit -> unit.to(wanted).apply(number(amount)))
        .orElse(Double.NaN);
  }

  private static double number(Matcher amount) {
    return MAY_BE_THOUSANDS.matcher(amount.group(2)).matches()
        ? Double.NaN
        : Double.parseDouble(amount.group(2).replace(',', '.'));
  }
}
