package org.pwv.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Writes a table as UTF-8 CSV, with numbers that read back exactly. */
final class CsvFile implements Closeable {
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

  private static final int MOST_QUOTED = 256;

  /** A table has few statuses, which come again and again. */
  private final Map<String, String> quoted = new HashMap<>();

  private final Writer writer;
  private final StringBuilder line = new StringBuilder();

  // Most cells repeat the one above, and spelling a cell is the slow part.
  private final @Nullable Object[] cellsAbove;
  private final String[] fieldsAbove;

  CsvFile(Path file, Schema schema) throws IOException {
    writer = Files.newBufferedWriter(file);
    cellsAbove = new Object[schema.size()];
    fieldsAbove = new String[schema.size()];
    write(new Row(schema.names().toArray()));
  }

  void write(Row row) throws IOException {
    line.setLength(0);
    for (int i = 0; i < row.size(); i++) {
      Object cell = row.cell(i);
      if (i > 0) {
        line.append(',');
      }
      if (cell != null) {
        if (!cell.equals(cellsAbove[i])) {
          cellsAbove[i] = cell;
          fieldsAbove[i] = spell(cell);
        }
        line.append(fieldsAbove[i]);
      }
    }
    writer.append(line).append('\n');
  }

  private String spell(Object cell) {
    if (cell instanceof Double number) {
      return Decimals.spell(number);
    }
    if (cell instanceof Number || (cell instanceof String text && isPlain(text))) {
      return cell.toString();
    }
    if (quoted.size() > MOST_QUOTED) {
      quoted.clear();
    }
    return quoted.computeIfAbsent(
        cell instanceof FileBlob blob ? blob.name() : cell.toString(),
        text -> CSVFormat.RFC4180.format(guarded(text)));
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
    writer.close();
  }
}
