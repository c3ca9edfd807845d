package org.pwv.knime.inside;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/**
 * Changes a table on its way into a node: its columns, how often it is passed over, and each row.
 */
record Change(UnaryOperator<DataTableSpec> columns, int passes, RowChange rows) {
  static final Change NONE = ofRows((spec, pass, index, cells) -> cells);
  static final Change EMPTY = new Change(spec -> spec, 0, NONE.rows);

  static Change ofRows(RowChange rows) {
    return new Change(spec -> spec, 1, rows);
  }

  /** Blanks one cell in so many. */
  static Change missing(int oneIn) {
    return ofRows(
        (spec, pass, index, cells) -> {
          var random = new SplittableRandom(index);
          cells.replaceAll(cell -> random.nextInt(oneIn) == 0 ? DataType.getMissingCell() : cell);
          return cells;
        });
  }

  /** Appends columns of types that no step knows. */
  static Change foreignColumns() {
    var extra =
        new DataTableSpec(
            new String[] {"consented", "registry key", "tags"},
            new DataType[] {
              BooleanCell.TYPE, LongCell.TYPE, ListCell.getCollectionType(StringCell.TYPE)
            });
    DataCell tags = CollectionCellFactory.createListCell(List.of(new StringCell("a")));
    return new Change(
        spec -> new DataTableSpec(spec, extra),
        1,
        (spec, pass, index, cells) -> {
          cells.addAll(List.of(BooleanCell.TRUE, new LongCell(Long.MAX_VALUE), tags));
          return cells;
        });
  }

  /** Makes a cohort so many times as large. */
  static Change repeated(int times) {
    return new Change(
        spec -> spec,
        times,
        (spec, pass, index, cells) -> {
          int subject = spec.findColumnIndex("subject");
          cells.set(subject, new StringCell(cells.get(subject) + "-" + pass));
          return cells;
        });
  }

  interface RowChange {
    List<DataCell> apply(DataTableSpec spec, int pass, long index, List<DataCell> cells);
  }
}
