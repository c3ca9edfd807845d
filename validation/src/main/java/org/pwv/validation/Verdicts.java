package org.pwv.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.table.StatusColumns;

/** Results with their errors and statuses, to see whether a status is worth reading. */
record Verdicts(List<Verdict> all) {
  static final List<String> HEADER =
      List.of(
          "Results",
          "Refused (%)",
          "Error (%)",
          "Mean absolute (%)",
          "Over 20% wrong",
          "Of those, plain ok (%)",
          "Within 5%",
          "Of those, cautioned (%)");

  private static final double WRONG_PERCENT = 20;
  private static final double RIGHT_PERCENT = 5;

  /** One result. Its error is NaN when it was refused. */
  record Verdict(double percent, Status status) {}

  /** The rows of a pwv table, each with its true speed. */
  static Verdicts of(Rows pwv, double[] truths) {
    double[] values = pwv.numbers("pwv_m_per_s");
    var statuses = StatusColumns.in(pwv.schema());
    List<Verdict> all = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      all.add(new Verdict(Errors.percent(values[i], truths[i]), statuses.of(pwv.rows().get(i))));
    }
    return new Verdicts(all);
  }

  static Verdicts pooled(List<Verdicts> parts) {
    return new Verdicts(parts.stream().flatMap(part -> part.all.stream()).toList());
  }

  Errors errors() {
    return new Errors(all.stream().mapToDouble(Verdict::percent).toArray());
  }

  /** The cells under {@link #HEADER}. */
  List<String> cells() {
    Errors errors = errors();
    return List.of(
        Integer.toString(all.size()),
        Markdown.number(errors.failedPercent(), 1),
        Markdown.signed(errors.bias()) + " ± " + Markdown.number(errors.spread(), 1),
        Markdown.number(errors.meanAbsolute(), 1),
        Integer.toString(wrong().all.size()),
        Markdown.number(wrong().percentPlain(), 0),
        Integer.toString(right().all.size()),
        Markdown.number(100 - right().percentPlain(), 0));
  }

  Check meanAbsoluteWithin(double percent, String what) {
    Errors errors = errors();
    String result =
        Markdown.format("%.1f%%, %.1f%% refused", errors.meanAbsolute(), errors.failedPercent());
    return Check.without(what, "", result)
        .target(Markdown.format("at most %.0f%%", percent), errors.meanAbsolute() <= percent);
  }

  /** Few wrong results may pass in silence, and few right ones may be doubted. */
  List<Check> statusChecks(String what) {
    double silent = wrong().percentPlain();
    double doubted = 100 - right().percentPlain();
    return List.of(
        Check.without(
                what + ": over 20% wrong, yet plain ok", "", Markdown.format("%.0f%%", silent))
            .target("at most 20%", !(silent > 20)),
        Check.without(what + ": within 5%, yet cautioned", "", Markdown.format("%.0f%%", doubted))
            .target("at most 25%", doubted <= 25));
  }

  private Verdicts wrong() {
    return where(each -> Math.abs(each.percent) > WRONG_PERCENT);
  }

  private Verdicts right() {
    return where(each -> Math.abs(each.percent) <= RIGHT_PERCENT);
  }

  private double percentPlain() {
    return 100.0 * where(each -> each.status.isOk()).all.size() / all.size();
  }

  private Verdicts where(Predicate<Verdict> test) {
    return new Verdicts(all.stream().filter(test).toList());
  }
}
