package org.pwv.steps.framework;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/**
 * An output of a run, which completes the rows that the step writes.
 *
 * @param schema the columns that the step knows of
 * @param widening adds the columns of a study sheet
 */
record Output(
    Schema schema, @Nullable Object[] defaults, UnaryOperator<Row> widening, Consumer<Row> sink) {

  /** The cells of a row that the step has left unset: the provenance, and otherwise none. */
  static @Nullable Object[] defaults(Schema schema, List<String> provenance) {
    @Nullable Object[] defaults = new Object[schema.size()];
    int first = Collections.indexOfSubList(schema.columns(), Run.PROVENANCE.columns());
    for (int i = 0; first >= 0 && i < provenance.size(); i++) {
      defaults[first + i] = provenance.get(i).isEmpty() ? null : provenance.get(i);
    }
    return defaults;
  }

  /** The whole row, with the cautions that hold for every row of the run. */
  Row rowOf(Cells cells, Status ofEveryRow) {
    Row row = cells.toRow(schema, defaults);
    if (!ofEveryRow.isOk() && schema.field(StatusColumns.TEXT).isPresent()) {
      Status status = StatusColumns.in(schema).of(row).and(ofEveryRow);
      row = cells.copy().status(status).toRow(schema, defaults);
    }
    return widening.apply(row);
  }
}
