package org.pwv.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A table being written: {@code NAME.csv}, its pictures or recordings, and a copy to read back. */
final class CsvOutput implements Closeable {
  private static final int LONGEST_LABEL = 80;
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]+");

  private final Schema schema;
  private final String filesFolder;
  private final Path tableFolder;
  private final boolean hasBlobs;
  private final CsvFile csv;
  private final Spool spool;
  private int blobCount;

  CsvOutput(OutputFolder folder, String name, Schema schema) throws IOException {
    this.schema = schema;
    Path file = folder.stage(name + ".csv");
    filesFolder = name + "_files";
    tableFolder = FileBlob.folderOf(file);
    hasBlobs = schema.columns().stream().anyMatch(column -> column.type().isBlob());
    if (hasBlobs) {
      folder.stageFolder(filesFolder);
    }
    csv = new CsvFile(file, schema);
    spool = new Spool(folder.scratch(), schema, tableFolder);
  }

  void add(Row row) {
    try {
      Row stored = hasBlobs ? storeBlobs(row) : row;
      csv.write(stored);
      spool.write(stored);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows, once this is closed. */
  Table table() {
    return spool;
  }

  private Row storeBlobs(Row row) throws IOException {
    @Nullable Object[] cells = new Object[row.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.cell(i);
      if (cells[i] instanceof Blob blob) {
        String ending = schema.columns().get(i).type() == ColumnType.PICTURE ? ".png" : ".pwvrec";
        String name =
            String.format(
                Locale.ROOT, "%s/%04d_%s%s", filesFolder, ++blobCount, label(row), ending);
        Files.write(tableFolder.resolve(name), blob.bytes());
        cells[i] = new FileBlob(tableFolder, name);
      }
    }
    return new Row(cells);
  }

  /** Names the row in characters that are harmless in any file system. */
  private String label(Row row) {
    String label =
        List.of(Columns.SUBJECT, Columns.RECORDING, Columns.BEAT).stream()
            .map(column -> UNSAFE.matcher(schema.field(column).text(row)).replaceAll("-"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("_"));
    return label.substring(0, Math.min(LONGEST_LABEL, label.length()));
  }

  @Override
  public void close() throws IOException {
    csv.close();
    spool.close();
  }
}
