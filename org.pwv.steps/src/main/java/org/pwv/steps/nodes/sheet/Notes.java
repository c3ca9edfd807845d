package org.pwv.steps.nodes.sheet;

import java.util.LinkedHashSet;
import java.util.Set;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Problems;

/** What the problems table will say of a sheet and its data, each thing once. */
final class Notes {
  private record Note(String source, Status problem, String subject) {}

  private final Set<Note> notes = new LinkedHashSet<>();

  void add(String source, String subject, SheetCode code, String text) {
    notes.add(new Note(source, Status.refused(code, text), subject));
  }

  void report(Results out) {
    notes.forEach(note -> Problems.report(out, note.source(), note.problem(), note.subject()));
  }
}
