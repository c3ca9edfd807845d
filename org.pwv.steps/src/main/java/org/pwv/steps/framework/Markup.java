package org.pwv.steps.framework;

/** Turns the plain text of a {@link Description} into XHTML. */
public final class Markup {
  private static final String BLANK_LINE = "\\n\\s*\\n";

  private Markup() {}

  public static String paragraphs(String text) {
    return "<p>" + escape(text).replaceAll(BLANK_LINE, "</p><p>") + "</p>";
  }

  /** For a place that takes no paragraphs. */
  public static String inline(String text) {
    return escape(text).replaceAll(BLANK_LINE, "<br/><br/>");
  }

  private static String escape(String text) {
    return text.strip().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
