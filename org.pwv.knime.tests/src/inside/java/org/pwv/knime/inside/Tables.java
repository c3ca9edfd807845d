package org.pwv.knime.inside;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.blob.BinaryObjectDataValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;

/** Reads tables whole, for comparing. */
final class Tables {
  private Tables() {}

  /** Tab-separated lines, with numbers at full precision and a hash for pixels. */
  static String text(BufferedDataTable table) {
    var text = new StringBuilder(String.join("\t", table.getDataTableSpec().getColumnNames()));
    for (DataRow row : table) {
      text.append('\n').append(row.stream().map(Tables::text).collect(joining("\t")));
    }
    return text.toString();
  }

  /** The cells of one column, as text. */
  static List<String> column(BufferedDataTable table, String name) {
    int index = table.getDataTableSpec().findColumnIndex(name);
    var cells = new ArrayList<String>();
    table.forEach(row -> cells.add(text(row.getCell(index))));
    return cells;
  }

  /** The cells of a column that has none missing. */
  static List<Double> numbers(BufferedDataTable table, String name) {
    return column(table, name).stream().map(Double::valueOf).toList();
  }

  private static String text(DataCell cell) {
    if (cell.isMissing()) {
      return "";
    } else if (cell instanceof PNGImageValue picture) {
      return "#" + Arrays.hashCode(picture.getImageContent().getByteArrayReference());
    } else if (cell instanceof BinaryObjectDataValue binary) {
      try (InputStream stream = binary.openInputStream()) {
        return "#" + Arrays.hashCode(stream.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return cell.toString().replaceAll("[\t\n]", " ");
  }
}
