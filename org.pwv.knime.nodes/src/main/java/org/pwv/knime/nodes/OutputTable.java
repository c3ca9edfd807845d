package org.pwv.knime.nodes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.blob.BinaryObjectCellFactory;
import org.knime.core.data.blob.BinaryObjectDataCell;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.image.png.PNGImageCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Writes rows to a KNIME table as they come. Recordings go to files that KNIME looks after. */
final class OutputTable implements Consumer<Row> {
  private final ColumnType[] types;
  private final BufferedDataContainer container;
  private final BinaryObjectCellFactory binaryCells;
  private long rowCount;

  OutputTable(ExecutionContext context, Schema schema) {
    types = schema.columns().stream().map(Column::type).toArray(ColumnType[]::new);
    binaryCells = new BinaryObjectCellFactory(context);
    container =
        context.createDataContainer(
            specOf(schema),
            DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
  }

  static DataTableSpec specOf(Schema schema) {
    Set<String> names = new HashSet<>();
    for (String name : schema.names()) {
      if (!names.add(name)) {
        throw new SetupException(
            "The result would have two columns named \"" + name + "\". Rename the input's.");
      }
    }
    return new DataTableSpec(
        schema.names().toArray(String[]::new),
        schema.columns().stream().map(column -> typeOf(column.type())).toArray(DataType[]::new));
  }

  private static DataType typeOf(ColumnType type) {
    return switch (type) {
      case TEXT -> StringCell.TYPE;
      case INTEGER -> IntCell.TYPE;
      case NUMBER -> DoubleCell.TYPE;
      case PICTURE -> PNGImageCellFactory.TYPE;
      case RECORDING -> BinaryObjectDataCell.TYPE;
    };
  }

  @Override
  public void accept(Row row) {
    var cells = new DataCell[types.length];
    for (int i = 0; i < cells.length; i++) {
      Object cell = row.cell(i);
      cells[i] = cell == null ? DataType.getMissingCell() : convert(cell, types[i]);
    }
    container.addRowToTable(new DefaultRow(RowKey.createRowKey(rowCount++), cells));
  }

  BufferedDataTable finish() {
    container.close();
    return container.getTable();
  }

  private DataCell convert(Object cell, ColumnType type) {
    return switch (type) {
      case TEXT -> new StringCell((String) cell);
      case INTEGER -> new IntCell((Integer) cell);
      case NUMBER -> new DoubleCell((Double) cell);
      case PICTURE -> PNGImageCellFactory.create(((Blob) cell).bytes());
      case RECORDING -> binary(((Blob) cell).bytes());
    };
  }

  private DataCell binary(byte[] bytes) {
    try {
      return binaryCells.create(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
