package org.pwv.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The measured parts of the page, which take the places marked {@code {{name}}} in its text. */
final class ValidationPage {
  private static final Pattern PLACE = Pattern.compile("\\{\\{([^}]+)}}");

  private final Map<String, String> parts = new HashMap<>();
  private final List<Check> targets = new ArrayList<>();

  void put(String name, String text) {
    parts.put(name, text);
  }

  /** A table of checks. Those with a target also count in the page's summary. */
  void putChecks(String name, List<Check> checks) {
    put(name, Check.table(checks));
    count(checks);
  }

  void count(List<Check> checks) {
    checks.stream().filter(Check::hasTarget).forEach(targets::add);
  }

  /** Fills the text. A place that nothing was measured for is a fault. */
  String fill(String text) {
    List<Check> missed = targets.stream().filter(check -> !check.isMet()).toList();
    String tally =
        (targets.size() - missed.size())
            + " of the "
            + targets.size()
            + " targets on this page are met.";
    put("summary", missed.isEmpty() ? tally : tally + " Missed:\n\n" + Check.table(missed));
    return PLACE.matcher(text).replaceAll(place -> Matcher.quoteReplacement(part(place.group(1))));
  }

  private String part(String name) {
    String text = parts.get(name);
    if (text == null) {
      throw new IllegalStateException("Nothing was measured for " + name);
    }
    return text;
  }
}
