package org.pwv.validation.score;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and tables as the page shows them. */
public final class Markdown {
  private Markdown() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments).replace("NaN", "–");
  }

  public static String number(double value, int decimals) {
    return format("%." + decimals + "f", value);
  }

  public static String signed(double value) {
    return Math.abs(value) < 0.05 ? "0.0" : format("%+.1f", value).replace('-', '−');
  }

  public static String code(String name) {
    return "`" + name + "`";
  }

  public static String table(List<String> header, List<List<String>> rows) {
    return line(header)
        + "\n|"
        + "---|".repeat(header.size())
        + "\n"
        + rows.stream().map(Markdown::line).collect(Collectors.joining("\n"));
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
