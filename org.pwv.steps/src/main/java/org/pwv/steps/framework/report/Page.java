package org.pwv.steps.framework.report;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * The page behind every view and report: a static shell that asks its source for data.
 *
 * <p>A source is a script that calls {@code pwv.start({index, sections})}. {@code index()} gives a
 * promise of the parsed {@link Index#json()}. {@code sections(subject)} gives a promise of an array
 * of that subject's parsed {@link StoredSection#json()}, and is called when the subject is opened.
 */
public final class Page {
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "scales",
          "layers",
          "corrections",
          "gestures",
          "tools",
          "saving",
          "chart",
          "figures",
          "sections",
          "printing",
          "subjects");

  private Page() {}

  /** The whole page, with its styles and scripts inside it. */
  public static String shell(String sourceScript) {
    String scripts =
        SCRIPTS.stream()
            .map(name -> Resources.text(Page.class, name + ".js"))
            .collect(joining("\n"));
    return Resources.text(Page.class, "page.html")
        .replace("/*STYLE*/", Resources.text(Page.class, "page.css"))
        .replace("/*SCRIPTS*/", scripts)
        .replace("/*SOURCE*/", sourceScript);
  }
}
