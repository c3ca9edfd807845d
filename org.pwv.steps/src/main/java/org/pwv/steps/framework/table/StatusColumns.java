package org.pwv.steps.framework.table;

import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.Status;

/** Reads a row's {@link Status}, which a table holds as words and as codes. */
public record StatusColumns(Field text, Field codes) {
  public static final Column TEXT = Column.text("status");
  public static final Column CODES = Column.text("status_codes");

  /** The two columns that {@link Cells#status} writes. */
  public static final Schema SCHEMA = Schema.of(TEXT, CODES);

  /** For a table with no status, whose rows are all usable. */
  public static final StatusColumns ABSENT = new StatusColumns(Field.ABSENT, Field.ABSENT);

  public static StatusColumns in(Schema schema) {
    return new StatusColumns(schema.field(TEXT), schema.field(CODES));
  }

  public Status of(Row row) {
    return Status.read(text.text(row), codes.text(row));
  }

  /** Passes on the reason of a file that could not be read, whose rows have no time. */
  public void requireRead(List<Row> rows, Field time) throws UnmeasurableException {
    if (rows.stream().allMatch(row -> Double.isNaN(time.number(row)) && !of(row).isUsable())) {
      throw new UnmeasurableException(Status.commonest(rows.stream().map(this::of).toList()));
    }
  }
}
