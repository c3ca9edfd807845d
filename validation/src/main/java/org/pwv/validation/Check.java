package org.pwv.validation;

import java.util.List;
import org.pwv.steps.framework.settings.Setting;

/** A result beside the right answer and, unless that is empty, a target. */
record Check(String what, String expected, String result, String target, boolean isMet) {
  static Check without(String what, String expected, String result) {
    return new Check(what, expected, result, "", true);
  }

  /** A value, with its error as a percentage. */
  static Check of(String what, double truth, double value, int decimals) {
    String error = " (" + Markdown.signed(Errors.percent(value, truth)) + "%)";
    String result = Double.isFinite(value) ? Markdown.number(value, decimals) + error : "no result";
    return without(what, Markdown.number(truth, decimals), result);
  }

  static Check within(double percent, String what, double truth, double value, int decimals) {
    boolean isMet = Math.abs(Errors.percent(value, truth)) <= percent;
    return of(what, truth, value, decimals).target("within " + Setting.spell(percent) + "%", isMet);
  }

  /** Every one of several errors must be within the target. */
  static Check allWithin(double percent, String what, String expected, Errors errors) {
    String result =
        Markdown.format(
            "%d cases, error (%%) %s, worst %.1f",
            errors.percents().length, errors.summary(), errors.worst());
    return without(what, expected, result)
        .target("all within " + Setting.spell(percent) + "%", errors.worst() <= percent);
  }

  Check target(String text, boolean met) {
    return new Check(what, expected, result, text, met);
  }

  Check expecting(String text) {
    return new Check(what, text, result, target, isMet);
  }

  boolean hasTarget() {
    return !target.isEmpty();
  }

  static String table(List<Check> checks) {
    return Markdown.table(
        List.of("What", "Right answer", "Result", "Target", "Met"),
        checks.stream().map(Check::cells).toList());
  }

  private List<String> cells() {
    String verdict = isMet ? "yes" : "**no**";
    return List.of(what, expected, result, target, hasTarget() ? verdict : "");
  }
}
