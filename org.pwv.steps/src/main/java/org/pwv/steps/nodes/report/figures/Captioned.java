package org.pwv.steps.nodes.report.figures;

import java.util.List;
import org.pwv.steps.framework.figure.Drawing;

/** A figure, and the caption that a paper would print under it. */
public record Captioned(Drawing drawing, String caption) {
  /** For a figure that the study cannot give. */
  static Captioned none(String why) {
    return new Captioned(Drawing.blank(why), why);
  }

  /** The first of many things that each take room in a figure. */
  static <T> List<T> first(int most, List<T> all) {
    return all.subList(0, Math.min(most, all.size()));
  }

  /** Ends a caption; empty when nothing was left out. */
  static String omission(List<?> shown, List<?> all) {
    return shown.size() == all.size()
        ? ""
        : " The first " + shown.size() + " of " + all.size() + " are shown.";
  }
}
