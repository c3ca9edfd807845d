package org.pwv.steps.framework.corrections;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** The corrections that one step applies, and the account of which of them matched something. */
public final class Corrections {
  public static final Port PORT =
      Port.optional(
          "corrections",
          "The corrections table from a view or report. One table can feed every node: each takes"
              + " the kinds that it applies.");

  private static final Column KIND = Column.text("correction");
  private static final Set<String> TEXT_COLUMNS =
      Set.of("subject", "recording", "correction", "other_recording");

  private final Map<List<String>, List<Correction>> byRecording = new HashMap<>();
  private final Map<Integer, String> faults = new TreeMap<>();
  private final Set<Correction> settled = ConcurrentHashMap.newKeySet();

  private int rowCount;

  private Corrections() {}

  /** For {@code configure}: checks the table's columns, when there is one. */
  public static void check(Setup setup) {
    if (setup.inputs().containsKey(PORT)) {
      List.of(Columns.SUBJECT, Columns.RECORDING, KIND).forEach(c -> setup.require(PORT, c));
    }
  }

  /** Reads the corrections of the kinds that a step applies. */
  public static Corrections read(Run run, Set<Kind> kinds) {
    Corrections corrections = borrow(run, kinds);
    if (corrections.rowCount > 0) {
      run.show(() -> Section.ofCorrections(asJson(run.input(PORT))));
    }
    return corrections;
  }

  /** Reads corrections that help this step, but for which another step answers. */
  public static Corrections borrow(Run run, Set<Kind> kinds) {
    var corrections = new Corrections();
    Schema schema = run.setup().schema(PORT);
    run.input(PORT).forEach(row -> corrections.add(++corrections.rowCount, schema, row, kinds));
    return corrections;
  }

  private static JsonArray asJson(Table table) {
    var rows = new JsonArray();
    table.forEach(
        row -> {
          var json = new JsonObject();
          for (Column column : table.schema().columns()) {
            String name = column.name().toLowerCase(Locale.ROOT);
            Field field = table.schema().field(column);
            if (!TEXT_COLUMNS.contains(name) && !Double.isNaN(field.number(row))) {
              json.addProperty(name, field.number(row));
            } else if (TEXT_COLUMNS.contains(name) && !field.text(row).isEmpty()) {
              json.addProperty(name, field.text(row));
            }
          }
          rows.add(json);
        });
    return rows;
  }

  private void add(int number, Schema schema, Row row, Set<Kind> kinds) {
    String name = schema.field(KIND).text(row).strip();
    Optional<Kind> known =
        Arrays.stream(Kind.values())
            .filter(k -> Setting.spell(k).equalsIgnoreCase(name))
            .findFirst();
    if (known.isEmpty()) {
      faults.put(
          number,
          "\""
              + name
              + "\" is not a kind of correction; use one of "
              + String.join(", ", Kind.names(List.of(Kind.values()))));
    } else if (kinds.contains(known.get())) {
      List<String> lacking =
          known.get().needs().stream()
              .filter(c -> Double.isNaN(schema.field(c).number(row)))
              .toList();
      if (lacking.isEmpty()) {
        Correction parsed = parse(number, known.get(), schema, row);
        byRecording
            .computeIfAbsent(
                List.of(parsed.subject(), parsed.recording()), key -> new ArrayList<>())
            .add(parsed);
      } else {
        faults.put(number, name + " needs a number in " + String.join(" and ", lacking));
      }
    }
  }

  private static Correction parse(int number, Kind kind, Schema schema, Row row) {
    return new Correction(
        number,
        schema.field(Columns.SUBJECT).text(row),
        schema.field(Columns.RECORDING).text(row),
        kind,
        schema.field("time_s").number(row),
        schema.field("end_time_s").number(row),
        schema.field("row_px").number(row),
        schema.field("end_row_px").number(row),
        schema.field("column_px").number(row),
        schema.field("end_column_px").number(row),
        schema.field("value").number(row),
        schema.field("other_recording").text(row),
        schema.field("other_time_s").number(row));
  }

  /** One recording's corrections, for use on any thread. */
  public OfRecording of(String subject, String recording) {
    return new OfRecording(byRecording.getOrDefault(List.of(subject, recording), List.of()));
  }

  /** A recording's corrections. Taking one counts it as matched. */
  public final class OfRecording {
    private final List<Correction> all;

    private OfRecording(List<Correction> all) {
      this.all = all;
    }

    /** Takes those of the kinds that pass the test, in table order. */
    public List<Correction> take(Predicate<Correction> matches, Kind... kinds) {
      List<Kind> wanted = List.of(kinds);
      List<Correction> taken =
          all.stream().filter(c -> wanted.contains(c.kind()) && matches.test(c)).toList();
      settled.addAll(taken);
      return taken;
    }

    /** Takes those of the kinds that pass the test, and gives the last, which holds. */
    public Optional<Correction> last(Predicate<Correction> matches, Kind... kinds) {
      return take(matches, kinds).stream().reduce((earlier, later) -> later);
    }
  }

  /** Counts as matched the corrections of recordings that another tracer takes. */
  public void leaveToOtherTracers(Run run, Port recordings, Mode own) {
    Set<Mode> others = EnumSet.complementOf(EnumSet.of(own, Mode.PHASE_CONTRAST));
    for (RecordingRow row : RecordingRow.all(run, recordings)) {
      if (row.isOf(others)) {
        settled.addAll(of(row.subject(), row.recording()).all);
      }
    }
  }

  /** After the jobs: adds a problem for each correction that is faulty or matched nothing. */
  public void reportUnmatched(Run run) {
    var problems = new TreeMap<>(faults);
    var absent = new TreeSet<String>();
    Set<String> present = settled.size() == count() ? Set.of() : run.subjects();
    for (List<Correction> corrections : byRecording.values()) {
      for (Correction c : corrections) {
        if (!settled.contains(c) && !present.contains(c.subject())) {
          absent.add(c.subject());
        } else if (!settled.contains(c)) {
          problems.put(
              c.number(),
              Setting.spell(c.kind())
                  + " matches nothing in recording \""
                  + c.recording()
                  + "\" of subject \""
                  + c.subject()
                  + "\"; check its names, time and place, or delete it");
        }
      }
    }
    problems.forEach(
        (number, problem) ->
            Problems.report(
                run,
                "correction " + number,
                Status.refused(GeneralCode.CORRECTION_UNUSED, problem),
                ""));
    if (!absent.isEmpty()) {
      Problems.report(
          run,
          "corrections",
          Status.refused(
              GeneralCode.CORRECTIONS_OF_OTHERS,
              "some are not applied, as their subjects are not in this input: "
                  + String.join(", ", absent)),
          "");
    }
  }

  private int count() {
    return byRecording.values().stream().mapToInt(List::size).sum();
  }
}
