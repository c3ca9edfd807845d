package org.pwv.steps.framework.columns;

import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** The table of inputs that could not be used. It is a step's last output. */
public final class Problems {
  public static final Port PORT =
      Port.of("problems", "Each input that could not be used, with the cause and the remedy.");
  public static final Column SOURCE = Column.text("source");
  public static final Column PROBLEM = Column.text("problem");
  public static final Schema SCHEMA =
      Schema.of(SOURCE, PROBLEM, Columns.SUBJECT, StatusColumns.CODES);

  private Problems() {}

  /** Adds the row alone, for a job's fallback, whose warning is already counted. */
  public static void add(Results out, String source, Status problem, String subject) {
    out.add(
        PORT,
        new Cells()
            .set(SOURCE, source)
            .set(PROBLEM, problem.message())
            .set(Columns.SUBJECT, subject)
            .set(StatusColumns.CODES, problem.codes()));
  }

  /** Adds the row and a warning. The subject is empty when it is unknown. */
  public static void report(Results out, String source, Status problem, String subject) {
    add(out, source, problem, subject);
    out.warnUnlessOk(source, problem);
  }
}
