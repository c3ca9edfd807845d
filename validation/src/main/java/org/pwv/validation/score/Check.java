package org.pwv.validation.score;

/** A result beside its target or right answer. One without either is always met. */
public record Check(String what, String target, String result, boolean isMet) {
  public static Check withoutTarget(String what, double percent) {
    return new Check(what, "", Markdown.format("%.1f%%", percent), true);
  }

  /** A percentage. NaN, which stands for no result, misses the target. */
  public static Check atMost(double limit, String what, double percent) {
    return new Check(
        what,
        Markdown.format("≤%.0f%%", limit),
        Markdown.format("%.1f%%", percent),
        percent <= limit);
  }

  public static Check atLeast(double limit, String what, double percent) {
    return new Check(
        what,
        Markdown.format("≥%.0f%%", limit),
        Markdown.format("%.1f%%", percent),
        percent >= limit);
  }

  public static Check between(double low, double high, int decimals, String what, double value) {
    return new Check(
        what,
        Markdown.number(low, decimals) + "–" + Markdown.number(high, decimals),
        Markdown.number(value, decimals),
        value >= low && value <= high);
  }

  /** The percentage of 95% intervals that hold a value. */
  public static Check ofCoverage(String what, double percent) {
    return between(90, 98, 1, what, percent);
  }

  public boolean hasTarget() {
    return !target.isEmpty();
  }
}
