package org.pwv.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.Checksums;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.TableFile;

/** A table file whose {@code pixels} column names recordings in files beside it. */
record CsvInput(Table text, Path folder, Field pixels) implements Table {
  /** A table that proves unwanted leaves neither a warning nor a note of its file. */
  static Optional<Table> open(
      String role, Path file, Settings settings, Session session, Predicate<Schema> isWanted)
      throws UnmeasurableException {
    // Checking a table keeps one core busy, so its checksum is taken on another.
    var sha256 = CompletableFuture.supplyAsync(() -> Checksums.of(file));
    var warnings = new ArrayList<String>();
    boolean isUsed = true;
    Table table;
    try {
      table = TableFile.open(file, settings, warnings::add);
      isUsed = isWanted.test(table.schema());
    } finally {
      if (isUsed) {
        warnings.forEach(warning -> session.warn(String.valueOf(file.getFileName()), warning));
        session.provenance().noteFile(role, file, sha256.join());
      }
    }
    if (!isUsed) {
      return Optional.empty();
    }
    TableFile.partsOf(file)
        .forEach(part -> session.provenance().noteFile(role, part, Checksums.of(part)));
    Field pixels = table.schema().field(Columns.PIXELS);
    return Optional.of(
        pixels.isPresent() ? new CsvInput(table, FileBlob.folderOf(file), pixels) : table);
  }

  /**
   * Results without their corrections or their study sheet would be plausible and wrong, so a bad
   * file stops the run.
   */
  static Table openWhole(String role, Path file, Session session) {
    try {
      return open(role, file, session.options().reading(), session, any -> true).orElseThrow();
    } catch (UnmeasurableException e) {
      throw new SetupException("The " + role + " in " + file + " cannot be read: " + e.reason());
    }
  }

  @Override
  public Schema schema() {
    List<Column> columns = new ArrayList<>(text.schema().columns());
    columns.set(pixels.index(), Columns.PIXELS);
    return new Schema(columns);
  }

  @Override
  public Cursor open() {
    Cursor cursor = text.open();
    return new Cursor() {
      @Override
      public @Nullable Row next() {
        Row row = cursor.next();
        return row == null ? null : withBlob(row);
      }

      @Override
      public void close() {
        cursor.close();
      }
    };
  }

  private Row withBlob(Row row) {
    @Nullable Object[] cells = new Object[row.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = row.cell(i);
    }
    String name = pixels.text(row);
    cells[pixels.index()] = name.isEmpty() ? null : new FileBlob(folder, name);
    return new Row(cells);
  }
}
