package org.pwv.steps.nodes.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A file or folder as a sheet or a reader names it. A reader's path starts at the folder that was
 * chosen, and a sheet's may start above or below that.
 *
 * @param names in lower case, the last one without the ending of a data file
 */
record SourcePath(List<String> names) {
  private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
  private static final Pattern FILE_ENDING = Pattern.compile("(?<=[^/\\\\])\\.[a-z][a-z0-9]{1,4}$");

  static SourcePath of(String path) {
    String plain = FILE_ENDING.matcher(path.strip().toLowerCase(Locale.ROOT)).replaceFirst("");
    return new SourcePath(
        SEPARATOR.splitAsStream(plain).filter(name -> !name.matches("\\.{0,2}")).toList());
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  String lastName() {
    return names.get(names.size() - 1);
  }

  /** How this path of a sheet lies in that of a file. */
  record Overlap(int from, int to) {
    static final Overlap NONE = new Overlap(0, 0);

    int length() {
      return to - from;
    }

    /** Whether it runs from the chosen folder, or from one directly in it. */
    boolean isAnchored() {
      return length() > 0 && from <= 1;
    }
  }

  Overlap in(SourcePath file) {
    int start = isEmpty() ? -1 : Collections.lastIndexOfSubList(file.names, names);
    if (start >= 0) {
      return new Overlap(start, start + names.size());
    }
    for (int count = Math.min(names.size() - 1, file.names.size()); count > 0; count--) {
      if (names.subList(names.size() - count, names.size()).equals(file.names.subList(0, count))) {
        return new Overlap(0, count);
      }
    }
    return Overlap.NONE;
  }
}
