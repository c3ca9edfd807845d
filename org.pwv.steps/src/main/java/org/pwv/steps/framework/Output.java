package org.pwv.steps.framework;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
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
    return widening.apply(ownRow(cells, ofEveryRow));
  }

  /** Checks some columns of samples and the cells that they share, and gives what writes them. */
  Runnable writerOf(Cells shared, Map<Column, double[]> samples, Status ofEveryRow) {
    int[] places = samples.keySet().stream().mapToInt(this::placeOfNumbers).toArray();
    double[][] series = samples.values().toArray(double[][]::new);
    if (Arrays.stream(series).anyMatch(values -> values.length != series[0].length)) {
      throw new IllegalArgumentException("Unequal lengths of " + samples.keySet());
    }
    Row pattern = ownRow(shared, ofEveryRow);
    return () -> {
      for (int i = 0; i < series[0].length; i++) {
        sink.accept(widening.apply(sampleRow(pattern, places, series, i)));
      }
    };
  }

  private int placeOfNumbers(Column column) {
    int place = schema.field(column).index();
    if (place < 0 || schema.columns().get(place).type() != ColumnType.NUMBER) {
      throw new IllegalArgumentException("No numbers " + column.name() + " in " + schema.names());
    }
    return place;
  }

  private static Row sampleRow(Row pattern, int[] places, double[][] series, int sample) {
    @Nullable Object[] cells = pattern.copyOfCells();
    for (int i = 0; i < places.length; i++) {
      double value = series[i][sample];
      cells[places[i]] = Double.isFinite(value) ? (Object) value : null;
    }
    return new Row(cells);
  }

  private Row ownRow(Cells cells, Status ofEveryRow) {
    Row row = cells.toRow(schema, defaults);
    if (!ofEveryRow.isOk() && schema.field(StatusColumns.TEXT).isPresent()) {
      Status status = StatusColumns.in(schema).of(row).and(ofEveryRow);
      return cells.copy().status(status).toRow(schema, defaults);
    }
    return row;
  }
}
