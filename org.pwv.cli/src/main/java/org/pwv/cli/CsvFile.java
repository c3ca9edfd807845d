package org.pwv.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Writes a table as UTF-8 CSV, with numbers that read back exactly. */
final class CsvFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

  private static final int MOST_QUOTED = 256;

  /** A table has few statuses, which come again and again. */
  private final Map<String, String> quoted = new HashMap<>();

  private final OutputStream stream;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int filled;

  // Most cells repeat the one above, and spelling a cell is the slow part.
  private final @Nullable Object[] cellsAbove;
  private final byte[][] fieldsAbove;

  CsvFile(Path file, Schema schema) throws IOException {
    stream = Files.newOutputStream(file);
    cellsAbove = new Object[schema.size()];
    fieldsAbove = new byte[schema.size()][];
    write(new Row(schema.names().toArray()));
  }

  void write(Row row) throws IOException {
    for (int i = 0; i < row.size(); i++) {
      Object cell = row.cell(i);
      if (i > 0) {
        put(',');
      }
      if (cell != null) {
        if (!Objects.equals(cell, cellsAbove[i])) {
          cellsAbove[i] = cell;
          fieldsAbove[i] =
              cell instanceof Double number
                  ? Decimals.spell(number)
                  : spell(cell).getBytes(StandardCharsets.UTF_8);
        }
        put(fieldsAbove[i]);
      }
    }
    put('\n');
  }

  private void put(char separator) throws IOException {
    if (filled == buffer.length) {
      stream.write(buffer);
      filled = 0;
    }
    buffer[filled++] = (byte) separator;
  }

  /** A buffered stream would take its lock for each field. */
  private void put(byte[] bytes) throws IOException {
    if (filled + bytes.length > buffer.length) {
      stream.write(buffer, 0, filled);
      stream.write(bytes);
      filled = 0;
    } else {
      System.arraycopy(bytes, 0, buffer, filled, bytes.length);
      filled += bytes.length;
    }
  }

  private String spell(Object cell) {
    String text = cell instanceof FileBlob blob ? blob.name() : cell.toString();
    if (cell instanceof Number || isPlain(text)) {
      return text;
    }
    if (quoted.size() > MOST_QUOTED) {
      quoted.clear();
    }
    return quoted.computeIfAbsent(text, unseen -> CSVFormat.RFC4180.format(guarded(unseen)));
  }

  /** Most text needs neither quotes nor a guard, which are slow to rule out. */
  private static boolean isPlain(String text) {
    boolean plain =
        !text.isEmpty() && Character.isLetterOrDigit(text.charAt(0)) && !text.endsWith(" ");
    for (int i = 1; plain && i < text.length(); i++) {
      char c = text.charAt(i);
      plain = c >= ' ' && c != ',' && c != '"';
    }
    return plain;
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula; our reader removes it. */
  private static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() && !PLAIN_NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      stream.write(buffer, 0, filled);
      filled = 0;
    }
  }
}
