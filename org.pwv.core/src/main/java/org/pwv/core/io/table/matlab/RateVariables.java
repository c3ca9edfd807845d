package org.pwv.core.io.table.matlab;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pwv.core.io.units.ColumnNames;

/** Finds the variable that gives a sampling rate, by its name and its size. */
final class RateVariables {
  private static final String RATE =
      "fs|sr|srate|sfreq|fsample|fsamp|sampl(?:e|ing)(?:rate|freq(?:uency)?)|framerate";

  /** These may also be a heart rate or a filter's, so they count last and only if high enough. */
  private static final String VAGUE_RATE = "f|freq|frequency|rate|hz";

  private static final String INTERVAL = "dt|ts|interval|sampl(?:e|ing)(?:interval|period)";
  private static final double LEAST_VAGUE_HZ = 20;

  /** A longer interval without a unit may be in milliseconds. */
  private static final double LONGEST_BARE_S = 0.1;

  private RateVariables() {}

  /**
   * NaN when there is none.
   *
   * @param signal the name that stands before or after the rate's, as in fs_ecg; empty for all
   */
  static double hz(Variables variables, String signal) {
    String own = Pattern.quote(ColumnNames.squash(signal));
    String form = signal.isEmpty() ? "(?:%2$s)%3$s" : "(?:%1$s(?:%2$s)|(?:%2$s)%1$s)%3$s";
    return DoubleStream.of(
            find(variables, form.formatted(own, RATE, "(?:hz)?")),
            1000 * find(variables, form.formatted(own, RATE, "khz")),
            1000 / find(variables, form.formatted(own, INTERVAL, "ms")),
            1 / find(variables, form.formatted(own, INTERVAL, "s(?:ec)?")),
            atLeast(1 / LONGEST_BARE_S, 1 / find(variables, form.formatted(own, INTERVAL, ""))),
            atLeast(LEAST_VAGUE_HZ, find(variables, form.formatted(own, VAGUE_RATE, "(?:hz)?"))))
        .filter(hz -> hz > 0 && Double.isFinite(hz))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double atLeast(double least, double value) {
    return value >= least ? value : Double.NaN;
  }

  private static double find(Variables variables, String form) {
    Pattern pattern = Pattern.compile(form);
    return variables.byName().keySet().stream()
        .filter(name -> pattern.matcher(name.replace("_", "").toLowerCase(Locale.ROOT)).matches())
        .mapToDouble(variables::scalar)
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }
}
