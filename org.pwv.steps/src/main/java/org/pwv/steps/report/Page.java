package org.pwv.steps.report;

/**
 * The page behind every view and report: a static shell that asks its source for data.
 *
 * <p>A source is a script that calls {@code pwv.start({index, sections})}. {@code index()} gives a
 * promise of the parsed {@link Index#json()}. {@code sections(subject)} gives a promise of an array
 * of that subject's parsed {@link StoredSection#json()}, and is called when the subject is opened.
 */
public final class Page {
  private Page() {}

  /** The whole page, with its styles and scripts inside it. */
  public static String shell(String sourceScript) {
    return Resources.text(Page.class, "page.html").replace("/*SOURCE*/", sourceScript);
  }
}
