package org.pwv.knime.nodes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.blob.BinaryObjectDataValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A KNIME table, read a row at a time. A column of a type that steps do not know is text. */
final class InputTable implements Table {
  private final BufferedDataTable table;
  private final Schema schema;

  InputTable(BufferedDataTable table) {
    this.table = table;
    this.schema = schemaOf(table.getDataTableSpec());
  }

  static Schema schemaOf(DataTableSpec spec) {
    return new Schema(
        spec.stream()
            .map(column -> new Column(column.getName(), typeOf(column.getType())))
            .toList());
  }

  private static ColumnType typeOf(DataType type) {
    if (type.isCompatible(BooleanValue.class) && !type.isCompatible(StringValue.class)) {
      // KNIME counts a Boolean as a number. Only a column of no type at all is also a string.
      return ColumnType.TEXT;
    } else if (type.isCompatible(IntValue.class)) {
      return ColumnType.INTEGER;
    } else if (type.isCompatible(DoubleValue.class)) {
      return ColumnType.NUMBER;
    } else if (type.isCompatible(PNGImageValue.class)) {
      return ColumnType.PICTURE;
    }
    return type.isCompatible(BinaryObjectDataValue.class) ? ColumnType.RECORDING : ColumnType.TEXT;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Cursor open() {
    CloseableRowIterator rows = table.iterator();
    ColumnType[] types = schema.columns().stream().map(Column::type).toArray(ColumnType[]::new);
    return new Cursor() {
      @Override
      public @Nullable Row next() {
        return rows.hasNext() ? convert(rows.next(), types) : null;
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }

  private static Row convert(DataRow row, ColumnType[] types) {
    @Nullable Object[] cells = new Object[types.length];
    for (int i = 0; i < cells.length; i++) {
      DataCell cell = row.getCell(i);
      cells[i] = cell.isMissing() ? null : convert(cell, types[i]);
    }
    return new Row(cells);
  }

  private static Object convert(DataCell cell, ColumnType type) {
    return switch (type) {
      case TEXT -> cell instanceof StringValue text ? text.getStringValue() : cell.toString();
      case INTEGER -> ((IntValue) cell).getIntValue();
      case NUMBER -> number(cell);
      case PICTURE -> Blob.of(((PNGImageValue) cell).getImageContent().getByteArrayReference());
      case RECORDING -> (Blob) () -> read((BinaryObjectDataValue) cell);
    };
  }

  /** A long identifier stays whole where a double would merge two subjects. */
  private static Number number(DataCell cell) {
    double value = ((DoubleValue) cell).getDoubleValue();
    if (Math.abs(value) >= 0x1p53 && cell instanceof LongValue whole) {
      return whole.getLongValue();
    }
    return value;
  }

  private static byte[] read(BinaryObjectDataValue cell) {
    try (InputStream stream = cell.openInputStream()) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
