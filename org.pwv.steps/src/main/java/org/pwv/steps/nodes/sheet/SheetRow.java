package org.pwv.steps.nodes.sheet;

import org.pwv.steps.framework.table.Row;

/**
 * One row of the sheet.
 *
 * @param number from 1, below the header
 */
record SheetRow(int number, String subject, String source, Design design, Row cells) {
  /** Whether it speaks of the whole subject, and so fills the gaps of the subject's other rows. */
  boolean isOfWholeSubject() {
    return source.isEmpty() && design.equals(Design.NONE);
  }

  String describe() {
    return (subject.isEmpty() ? "" : "subject " + subject)
        + design.describe()
        + (source.isEmpty() ? "" : " (" + source + ")");
  }
}
