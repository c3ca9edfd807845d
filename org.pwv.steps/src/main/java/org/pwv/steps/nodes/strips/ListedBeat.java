package org.pwv.steps.nodes.strips;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** One row of a beats table. Its times are NaN when it only says why a recording has no beats. */
record ListedBeat(int number, double startS, double endS, Status status, boolean corrected) {
  /** The rows of one recording, in order of time. */
  static List<ListedBeat> allOf(Setup setup, Port port, List<Row> rows) {
    Schema schema = setup.schema(port);
    Field start = setup.require(port, Columns.START_S);
    Field end = setup.require(port, Columns.END_S);
    var beats = new ArrayList<ListedBeat>();
    for (Row row : rows.stream().sorted(Comparator.comparingDouble(start::number)).toList()) {
      double number = schema.field(Columns.BEAT).number(row);
      beats.add(
          new ListedBeat(
              Double.isNaN(number) ? beats.size() + 1 : (int) number,
              start.number(row),
              end.number(row),
              StatusColumns.in(schema).of(row),
              Columns.isYes(schema.field(Columns.CORRECTED).text(row))));
    }
    return beats;
  }

  boolean hasTimes() {
    return Double.isFinite(startS) && Double.isFinite(endS);
  }

  ListedBeat with(Status newStatus, boolean touched) {
    return new ListedBeat(number, startS, endS, newStatus, corrected || touched);
  }
}
