package org.pwv.steps.framework.grouping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.status.Finding;
import org.pwv.core.status.GeneralCode;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/**
 * The two settings that say which rows are one measurement: the subject, and further columns such
 * as operator and replicate. These key columns lead each output.
 */
public final class Grouping {
  /** The subject of a table that names none. */
  public static final String LONE_SUBJECT = Run.LONE_SUBJECT;

  /** The names and values of the key columns, the subject first. */
  public record Key(List<String> columns, List<String> cells) {
    /** Starts a row of results with the key columns. */
    public Cells row() {
      var row = new Cells();
      for (int i = 0; i < cells.size(); i++) {
        row.set(columns.get(i), cells.get(i));
      }
      return row;
    }

    public String subject() {
      return cells.get(0);
    }

    public String label() {
      String further = further();
      return further.isEmpty() ? subject() : subject() + " / " + further;
    }

    /** A section's title, with what tells this measurement from the subject's others. */
    public String title(String heading) {
      return further().isEmpty() ? heading : heading + " (" + further() + ")";
    }

    private String further() {
      var filled = new StringJoiner(" / ");
      for (int i = 1; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty()) {
          filled.add(cells.get(i));
        }
      }
      return filled.toString();
    }

    // Written out, because a record's own are slow to link and, in a short run, to call.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && cells.equals(key.cells) && columns.equals(key.columns);
    }

    @Override
    public int hashCode() {
      return cells.hashCode();
    }
  }

  private final Port port;
  private final List<String> usualColumns;
  private final Setting<String> subjectColumn;
  private final Setting<List<String>> groupColumns;

  /** Keeps apart the visits, operators, replicates and recordings of a subject. */
  public Grouping(Port port) {
    this(port, List.of("visit", "operator", "replicate", "recording"));
  }

  /** Keeps apart a subject's examinations, whose recordings belong together. */
  public static Grouping ofExaminations(Port port) {
    return new Grouping(port, List.of("visit", "operator", "replicate"));
  }

  /** Keeps apart by those of the usual columns that a table has, unless the user chooses others. */
  public Grouping(Port port, List<String> usualColumns) {
    this.port = port;
    this.usualColumns = usualColumns;
    subjectColumn =
        Setting.column(
                "subject-column",
                "Subject column",
                "The column that names the subject. A table without one is a single subject.",
                port,
                Columns.SUBJECT)
            .prominent();
    groupColumns =
        Setting.columns(
                "group-columns",
                "Further group columns",
                "Columns that keep a subject's measurements apart, and are copied to the results."
                    + " With none chosen, these are used where the table has them: "
                    + String.join(", ", usualColumns)
                    + ". Choose the subject column alone to group by nothing else.",
                port)
            .advanced();
  }

  public Setting<String> subjectColumn() {
    return subjectColumn;
  }

  public Setting<List<String>> groupColumns() {
    return groupColumns;
  }

  /** The key columns, all text. */
  public Schema schema(Setup setup) {
    var columns = new ArrayList<>(List.of(Columns.SUBJECT));
    for (Field field : furtherFields(setup)) {
      columns.add(Column.text(setup.schema(port).columns().get(field.index()).name()));
    }
    return new Schema(columns);
  }

  /** Cautions every result if rows are pooled that a column of the input seems to tell apart. */
  private void cautionOfPooling(Run run) {
    Setup setup = run.setup();
    if (!setup.get(groupColumns).isEmpty()) {
      return;
    }
    Field subject = setup.optionalField(subjectColumn);
    List<Field> further = furtherFields(setup);
    var used = new HashSet<>(run.chosenColumns(port));
    further.forEach(field -> used.add(field.index()));
    used.add(subject.index());
    var keys = new KeyReader(schema(setup).names(), subject, further);
    for (String name : UnusedLabels.in(run.input(port), used, subject.isPresent(), keys::keyOf)) {
      run.cautionEveryRow(
          Finding.of(
              GeneralCode.ROWS_POOLED,
              "rows that differ in \"%s\" are pooled; to keep them apart, choose it as %s",
              name,
              (subject.isPresent() ? groupColumns : subjectColumn).mention()));
    }
  }

  /** The input's rows by key. */
  public Groups<Key> groups(Run run) {
    cautionOfPooling(run);
    return groups(
        run.input(port),
        schema(run.setup()).names(),
        run.setup().optionalField(subjectColumn),
        furtherFields(run.setup()));
  }

  /** Another input's rows by the same key, from its columns of the same names. */
  public Groups<Key> groups(Run run, Port other) {
    Setup setup = run.setup();
    Field chosen = setup.optionalField(subjectColumn);
    Field alike =
        chosen.isPresent()
            ? setup.schema(other).field(setup.schema(port).columns().get(chosen.index()))
            : chosen;
    return groups(
        run.input(other),
        schema(setup).names(),
        alike.isPresent() ? alike : setup.schema(other).field(Columns.SUBJECT),
        furtherFieldsOf(other, setup));
  }

  private static Groups<Key> groups(
      Table table, List<String> names, Field subject, List<Field> further) {
    return new Groups<>(table, new KeyReader(names, subject, further)::keyOf);
  }

  /** Nearly every row has the key of the row above, and gets that very object. */
  private static final class KeyReader {
    private final Field subject;
    private final List<Field> further;
    private final int[] places;
    private @Nullable Row rowAbove;
    private Key above;

    KeyReader(List<String> names, Field subject, List<Field> further) {
      above = new Key(names, List.of());
      this.subject = subject;
      this.further = further;
      places =
          Stream.concat(Stream.of(subject), further.stream())
              .filter(Field::isPresent)
              .mapToInt(Field::index)
              .toArray();
    }

    Key keyOf(Row row) {
      if (rowAbove == null || !hasKeyCellsOf(rowAbove, row)) {
        var cells = new ArrayList<String>(1 + further.size());
        cells.add(subject.isPresent() ? subject.text(row) : LONE_SUBJECT);
        for (Field field : further) {
          cells.add(field.text(row));
        }
        above = new Key(above.columns(), cells);
        rowAbove = row;
      }
      return above;
    }

    private boolean hasKeyCellsOf(Row other, Row row) {
      for (int place : places) {
        if (!Objects.equals(row.cell(place), other.cell(place))) {
          return false;
        }
      }
      return true;
    }
  }

  /** Does one job for each key, on that key's rows. */
  public void forEach(Run run, BiFunction<Key, List<Row>, Job> prepare) {
    try (Groups<Key> groups = groups(run)) {
      run.forEach(groups.keys(), key -> prepare.apply(key, groups.rows(key)));
    }
  }

  /** For {@code configure}: checks that another input has the further group columns. */
  public void check(Setup setup, Port other) {
    furtherFieldsOf(other, setup);
  }

  private List<Field> furtherFieldsOf(Port other, Setup setup) {
    var fields = new ArrayList<Field>();
    for (String name : schema(setup).names().stream().skip(1).toList()) {
      Field field = setup.schema(other).field(name);
      if (!field.isPresent()) {
        throw new SetupException(
            "The "
                + other.name()
                + " table has no column \""
                + name
                + "\", by which the "
                + port.name()
                + " table is grouped. Change "
                + groupColumns.mention()
                + ".");
      }
      fields.add(field);
    }
    return fields;
  }

  private List<Field> furtherFields(Setup setup) {
    Schema schema = setup.schema(port);
    List<String> chosen = setup.get(groupColumns);
    for (String name : chosen) {
      if (!schema.field(name).isPresent()) {
        throw new SetupException(
            "The table has no column \"" + name + "\". Change " + groupColumns.mention() + ".");
      }
    }
    List<Integer> taken =
        List.of(setup.optionalField(subjectColumn).index(), schema.field(Columns.SUBJECT).index());
    return (chosen.isEmpty() ? usualColumns : chosen)
        .stream()
            .map(name -> schema.field(name).index())
            .filter(place -> place >= 0 && !taken.contains(place))
            .distinct()
            .map(Field::at)
            .toList();
  }
}
