package org.pwv.steps.framework.corrections;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Corrections as the CSV text that a page writes, in which a node stores them. */
public record CorrectionsText(List<List<String>> rows) {
  private static final Schema SCHEMA =
      Schema.of(
          Column.text("subject"),
          Column.text("recording"),
          Column.text("correction"),
          Column.number("time_s"),
          Column.number("end_time_s"),
          Column.number("row_px"),
          Column.number("end_row_px"),
          Column.number("column_px"),
          Column.number("end_column_px"),
          Column.number("value"),
          Column.text("other_recording"),
          Column.number("other_time_s"));
  private static final Field KIND = SCHEMA.field("correction");
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setIgnoreEmptyLines(true).setRecordSeparator('\n').get();

  /** The apostrophe by which a page keeps a spreadsheet from running text. */
  private static final Pattern GUARD = Pattern.compile("^'(?='*[=+\\-@\t\r])");

  /** Reads the text, with or without its header. */
  public static CorrectionsText parse(String csv) {
    try (CSVParser parser = CSVParser.parse(csv, FORMAT)) {
      return new CorrectionsText(
          parser.stream()
              .map(CSVRecord::toList)
              .filter(row -> !row.equals(SCHEMA.names()))
              .toList());
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(csv);
    }
  }

  /** These corrections after a change made in a view, of which only some kinds concern a node. */
  public CorrectionsText edited(CorrectionsText added, CorrectionsText removed, Set<Kind> kinds) {
    List<String> names = Kind.names(List.copyOf(kinds));
    var edited = new ArrayList<>(rows);
    edited.removeAll(removed.rows);
    added.rows.stream()
        .filter(row -> names.contains(KIND.text(cellsOf(row))))
        .forEach(
            row -> {
              // Of two corrections of one thing the later holds, so a repeated one moves to the
              // end.
              edited.remove(row);
              edited.add(row);
            });
    return new CorrectionsText(edited);
  }

  /** Empty when there are none. */
  public String text() {
    var text = new StringWriter();
    try (var printer = FORMAT.print(text)) {
      printer.printRecord(SCHEMA.names());
      printer.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows.isEmpty() ? "" : text.toString();
  }

  /** One table of the rows at a corrections port, which may have none, and then these. */
  public Table after(Table connected) {
    var all = new ArrayList<Row>();
    connected.forEach(
        row ->
            all.add(
                new Row(
                    SCHEMA.columns().stream()
                        .map(column -> cell(column, connected.schema().field(column), row))
                        .toArray())));
    rows.forEach(row -> all.add(cellsOf(row)));
    return Table.of(SCHEMA, all);
  }

  private static @Nullable Object cell(Column column, Field field, Row row) {
    if (column.type().isNumeric()) {
      return Double.isNaN(field.number(row)) ? null : field.number(row);
    }
    return field.text(row).isEmpty() ? null : field.text(row);
  }

  private static Row cellsOf(List<String> texts) {
    if (texts.size() != SCHEMA.size()) {
      throw unreadable(String.join(",", texts));
    }
    @Nullable Object[] cells = new Object[SCHEMA.size()];
    for (int i = 0; i < cells.length; i++) {
      String text = texts.get(i);
      try {
        if (!text.isEmpty()) {
          cells[i] =
              SCHEMA.columns().get(i).type().isNumeric()
                  ? (Object) Double.valueOf(text)
                  : GUARD.matcher(text).replaceFirst("");
        }
      } catch (NumberFormatException e) {
        throw unreadable(String.join(",", texts));
      }
    }
    return new Row(cells);
  }

  private static SetupException unreadable(String text) {
    return new SetupException(
        "The stored corrections must have the columns "
            + String.join(",", SCHEMA.names())
            + ", but hold: "
            + text);
  }
}
