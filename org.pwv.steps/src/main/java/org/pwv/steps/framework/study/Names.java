package org.pwv.steps.framework.study;

import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as spreadsheets and people alter them. */
public final class Names {
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<![\\d.])0+(?=\\d)");

  private Names() {}

  /** The name without letter case, outer spaces and the zeros that lead its numbers. */
  public static String loose(String name) {
    return LEADING_ZEROS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Whether two cells are alike, or either is empty. */
  public static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || loose(one).equals(loose(other));
  }
}
