package org.pwv.steps.framework.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words a warning or error for one front. Tables keep both names of a setting, as {@link
 * Setting#mention} gives them, so that they are the same wherever they were made.
 */
public final class Mentions {
  private static final Pattern MENTION =
      Pattern.compile("(\"[^\"]+\") \\((--[a-z0-9-]+(?:=\"[^\"]*\"|=[^)]*)?)\\)");

  private Mentions() {}

  public static String asLabels(String message) {
    return MENTION
        .matcher(message)
        .replaceAll(mention -> Matcher.quoteReplacement(mention.group(1)));
  }

  public static String asFlags(String message) {
    return MENTION
        .matcher(message)
        .replaceAll(mention -> Matcher.quoteReplacement(mention.group(2)));
  }
}
