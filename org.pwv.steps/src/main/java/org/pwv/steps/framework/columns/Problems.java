package org.pwv.steps.framework.columns;

import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The table of inputs that could not be used. It is a step's last output. */
public final class Problems {
  public static final Port PORT =
      Port.of("problems", "Each input that could not be used, with the cause and the remedy.");
  public static final Schema SCHEMA =
      Schema.of(Column.text("source"), Column.text("problem"), Columns.SUBJECT);

  private Problems() {}

  /** Adds the row alone, for a job's fallback, whose warning is already counted. */
  public static void add(Results out, String source, String problem, String subject) {
    out.add(PORT, source, problem, subject);
  }

  /** Adds the row and a warning. The subject is empty when it is unknown. */
  public static void report(Results out, String source, String problem, String subject) {
    add(out, source, problem, subject);
    out.warn(source + ": " + problem);
  }
}
