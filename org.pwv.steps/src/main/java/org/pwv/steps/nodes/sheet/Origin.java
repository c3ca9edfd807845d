package org.pwv.steps.nodes.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a row of data says of where it comes from. Rows with one origin get one match.
 *
 * @param label the subject as the table has it, which DICOM Reader may have ended in "(visit 2)"
 */
record Origin(String label, String source, String recording, Design design) {
  private static final Pattern NUMBERED_VISIT = Pattern.compile("(.*) \\(visit (\\d{1,6})\\)");

  String subject() {
    Matcher numbered = NUMBERED_VISIT.matcher(label);
    return (numbered.matches() ? numbered.group(1) : label).strip();
  }

  /** The place of its study among the subject's by date, from 1; 0 for a subject's only study. */
  int studyNumber() {
    Matcher numbered = NUMBERED_VISIT.matcher(label);
    return numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
  }

  /** Names it in the problems table. */
  String describe() {
    return source.isEmpty() ? label + design.describe() : source;
  }
}
