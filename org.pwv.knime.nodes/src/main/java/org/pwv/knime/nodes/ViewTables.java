package org.pwv.knime.nodes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.StringJoiner;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Version;
import org.pwv.steps.framework.report.Index;
import org.pwv.steps.framework.report.StoredSection;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/**
 * A view's content as two internal tables, which KNIME saves with the node: the index, and the
 * sections. A section is a compressed binary cell, which is read only when its subject is opened.
 */
final class ViewTables {
  private static final Schema INDEX = Schema.of(Column.text("index"));
  private static final Schema SECTIONS =
      Schema.of(Column.text("subject"), new Column("section", ColumnType.RECORDING));
  private static final Field FIRST = Field.at(0);
  private static final Field SECOND = Field.at(1);

  private final ExecutionContext context;
  private final Index index;
  private final OutputTable sections;

  ViewTables(ExecutionContext context, Description description, Settings settings) {
    this.context = context;
    this.sections = new OutputTable(context, SECTIONS);
    this.index =
        new Index(
            description.name(),
            "PWV Nodes " + Version.CURRENT + "; " + settings.describe(description.settings()));
  }

  void add(StoredSection section) {
    index.add(section.subject(), section.verdict(), section.headline());
    sections.accept(new Row(new Object[] {section.subject(), compress(section.json())}));
  }

  PortObject[] finish() {
    var indexTable = new OutputTable(context, INDEX);
    indexTable.accept(new Row(new Object[] {index.json()}));
    return new PortObject[] {indexTable.finish(), sections.finish()};
  }

  static String index(PortObject[] tables) {
    try (Table.Cursor rows = new InputTable((BufferedDataTable) tables[0]).open()) {
      return FIRST.text(requireNonNull(rows.next()));
    }
  }

  /** A JSON array of the subject's sections. */
  static String sections(PortObject[] tables, String subject) {
    var array = new StringJoiner(",", "[", "]");
    new InputTable((BufferedDataTable) tables[1])
        .forEach(
            row -> {
              if (FIRST.text(row).equals(subject)) {
                array.add(expand(SECOND.blob(row).orElseThrow()));
              }
            });
    return array.toString();
  }

  private static Blob compress(String json) {
    var bytes = new ByteArrayOutputStream();
    try (var stream = new GZIPOutputStream(bytes)) {
      stream.write(json.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Blob.of(bytes.toByteArray());
  }

  private static String expand(Blob blob) {
    try (var stream = new GZIPInputStream(new ByteArrayInputStream(blob.bytes()))) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
