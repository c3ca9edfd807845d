package org.pwv.validation.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Markdown;

/** Errors, with a row for each set of subjects and a column for each method. */
final class ErrorTable {
  /** A further column, about the first method alone. */
  record Figure(String title, Function<Attempts, String> cell) {}

  static final Figure COUNT = new Figure("n", own -> Integer.toString(own.size()));
  static final Figure MAE = new Figure("MAE", own -> Markdown.number(own.meanAbsolutePercent(), 1));
  static final Figure SLOPE = new Figure("Slope", ErrorTable::slope);

  /** A line through two points has no scatter to judge it by. */
  private static final int FEWEST_FOR_A_SLOPE = 3;

  private ErrorTable() {}

  static String of(Map<String, Attempts> rows, Figure... figures) {
    List<String> methods = Attempts.pooled(rows.values().stream()).methods();
    List<String> header = new ArrayList<>(List.of("Arteries"));
    methods.forEach(method -> header.add(Markdown.code(method)));
    Arrays.stream(figures).map(Figure::title).forEach(header::add);
    List<List<String>> lines = new ArrayList<>();
    rows.forEach(
        (name, attempts) -> {
          List<String> cells = new ArrayList<>(List.of(name));
          methods.forEach(method -> cells.add(errors(attempts.by(method))));
          Attempts first = attempts.by(methods.get(0));
          Arrays.stream(figures).forEach(figure -> cells.add(figure.cell.apply(first)));
          lines.add(cells);
        });
    return Markdown.table(header, lines);
  }

  /** As in "+1.2±3.4 (5%)": the mean, the SD and any share refused, which is rounded up. */
  static String errors(Attempts attempts) {
    int measured = attempts.measured().size();
    if (measured == 0) {
      return attempts.size() == 0 ? "" : "refused";
    }
    double refused = Math.ceil(attempts.refusedPercent());
    return Markdown.signed(attempts.biasPercent())
        + (measured > 1 ? "±" + Markdown.number(attempts.sdPercent(), 1) : "")
        + (refused > 0 ? Markdown.format(" (%.0f%%)", refused) : "");
  }

  private static String slope(Attempts own) {
    return own.measured().size() < FEWEST_FOR_A_SLOPE ? "" : Markdown.number(own.fit().slope(), 2);
  }
}
