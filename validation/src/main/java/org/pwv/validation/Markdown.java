package org.pwv.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pwv.steps.framework.report.Section;

/** Numbers and tables as the page shows them. */
final class Markdown {
  private Markdown() {}

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments).replace("NaN", "–");
  }

  static String number(double value, int decimals) {
    return Section.number(value, decimals);
  }

  static String signed(double value) {
    return Math.abs(value) < 0.05 ? "0.0" : format("%+.1f", value).replace('-', '−');
  }

  static List<String> row(String first, List<String> others) {
    var cells = new ArrayList<>(List.of(first));
    cells.addAll(others);
    return cells;
  }

  static String table(List<String> header, List<List<String>> rows) {
    return line(header)
        + "\n|"
        + String.join("", Collections.nCopies(header.size(), "---|"))
        + "\n"
        + rows.stream().map(Markdown::line).collect(Collectors.joining("\n"));
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
