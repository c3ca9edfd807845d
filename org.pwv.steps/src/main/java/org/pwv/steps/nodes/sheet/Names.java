package org.pwv.steps.nodes.sheet;

import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as spreadsheets and people alter them. */
final class Names {
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<![\\d.])0+(?=\\d)");

  private Names() {}

  /** The name without letter case, outer spaces and the zeros that lead its numbers. */
  static String loose(String name) {
    return LEADING_ZEROS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Whether two cells are alike, or either is empty. */
  static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || loose(one).equals(loose(other));
  }
}
