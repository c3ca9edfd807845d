package org.pwv.steps.nodes.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.series.Series.Reading;

/**
 * Reads pwv tables for the statistics steps, with their column choosers. A choice holds for the
 * first input, and for any other that has a column of that name.
 */
public final class SeriesReader {
  private static final String UNNAMED_METHOD = "unnamed";

  private record Origin(int input, String method, String variantName, String variant) {}

  private final List<Port> ports;
  private final Setting<String> value;
  private final Setting<String> subject;
  private final Setting<String> method;
  private final Setting<String> variant;

  public SeriesReader(List<Port> ports) {
    this.ports = ports;
    Port first = ports.get(0);
    value =
        Setting.column(
            "value-column",
            "Value column",
            "The measurements: PWV, or any other number.",
            first,
            Columns.PWV_M_PER_S);
    subject =
        Setting.column(
            "subject-column",
            "Subject column",
            "The column that names the subject.",
            first,
            Columns.SUBJECT);
    method =
        Setting.column(
            "method-column",
            "Method column",
            "The column that names the method. A table without one is a single method.",
            first,
            Columns.METHOD);
    variant =
        Setting.column(
            "variant-column",
            "Variant column",
            "A column whose values split a method into variants that are analysed apart, such as"
                + " the number of frames averaged or a scanner.",
            first,
            Column.text("frames_averaged"));
  }

  public List<Setting<?>> settings() {
    return List.of(value, subject, method, variant);
  }

  /** For {@code configure}: checks the first input's columns. */
  public void check(Setup setup) {
    setup.field(value);
    setup.optionalField(subject);
    setup.optionalField(method);
    variantField(setup, ports.get(0));
  }

  /** What the values are, for an axis. */
  public String quantity(Setup setup) {
    return isPwv(setup) ? "PWV" : setup.get(value);
  }

  /** Their unit; empty when it is unknown or part of the name. */
  public String unit(Setup setup) {
    return isPwv(setup) ? "m/s" : "";
  }

  private boolean isPwv(Setup setup) {
    return Columns.namesPwv(setup.get(value));
  }

  public boolean hasValues(Setup setup, Port port) {
    return field(setup, port, value).isPresent();
  }

  /** Every series, in order of appearance. The whole of these small tables is held. */
  public List<Series> read(Run run) {
    Map<Origin, Map<String, List<Reading>>> found = new LinkedHashMap<>();
    for (int input = 0; input < ports.size(); input++) {
      read(run, input, found);
    }
    var all = new ArrayList<Series>();
    found.forEach(
        (origin, subjects) ->
            all.add(
                new Series(
                    label(origin, found.keySet()),
                    origin.method(),
                    origin.variant(),
                    run.setup().schema(ports.get(origin.input())),
                    subjects)));
    return all;
  }

  /** Reads a row's subject in any of the inputs. */
  public String subjectOf(Field subjects, Row row) {
    return subjects.isPresent() ? subjects.text(row) : Grouping.LONE_SUBJECT;
  }

  public Field subjectField(Setup setup, Port port) {
    return field(setup, port, subject);
  }

  private void read(Run run, int input, Map<Origin, Map<String, List<Reading>>> found) {
    Port port = ports.get(input);
    Setup setup = run.setup();
    Field values = field(setup, port, value);
    if (!values.isPresent()) {
      return;
    }
    Field subjects = subjectField(setup, port);
    Field methods = field(setup, port, method);
    Field variants = variantField(setup, port);
    String variantName =
        variants.isPresent() ? setup.schema(port).names().get(variants.index()) : "";
    Field statuses = setup.schema(port).field(Columns.STATUS);
    run.input(port)
        .forEach(
            row -> {
              String name = methods.text(row).isEmpty() ? UNNAMED_METHOD : methods.text(row);
              String owner = subjectOf(subjects, row);
              found
                  .computeIfAbsent(
                      new Origin(input, name, variantName, variants.text(row)),
                      key -> new LinkedHashMap<>())
                  .computeIfAbsent(owner, key -> new ArrayList<>())
                  .add(reading(row, owner, values.number(row), statuses.text(row)));
            });
  }

  private static Reading reading(Row row, String subject, double value, String status) {
    if (!StatusText.isUsable(status)) {
      return new Reading(row, Double.NaN, status);
    }
    if (subject.isEmpty()) {
      return new Reading(row, Double.NaN, "the subject is missing");
    }
    return new Reading(row, value, Double.isNaN(value) ? "the value is missing" : status);
  }

  private static String label(Origin origin, Set<Origin> all) {
    List<Origin> siblings =
        all.stream().filter(other -> other.method().equals(origin.method())).toList();
    long alike =
        siblings.stream().filter(other -> other.variant().equals(origin.variant())).count();
    var marks = new ArrayList<String>();
    if (alike < siblings.size() && !origin.variant().isEmpty()) {
      marks.add(origin.variantName() + " " + origin.variant());
    }
    if (alike > 1) {
      marks.add("input " + (origin.input() + 1));
    }
    return marks.isEmpty()
        ? origin.method()
        : origin.method() + " (" + String.join(", ", marks) + ")";
  }

  /** A variant may be a number or text, and may be named in a later input alone. */
  private Field variantField(Setup setup, Port port) {
    String chosen = setup.get(variant);
    if (!chosen.isEmpty()
        && ports.stream().noneMatch(p -> setup.schema(p).field(chosen).isPresent())) {
      throw new SetupException(
          "No input has a column \"" + chosen + "\". Change " + variant.mention() + ".");
    }
    return setup.schema(port).field(chosen.isEmpty() ? expected(variant).name() : chosen);
  }

  private Field field(Setup setup, Port port, Setting<String> chooser) {
    if (port.equals(ports.get(0))) {
      return setup.optionalField(chooser);
    }
    Schema schema = setup.schema(port);
    String chosen = setup.get(chooser);
    Field named =
        chosen.isEmpty() ? Field.ABSENT : ColumnFinder.chosen(schema, chosen, expected(chooser));
    if (named.isPresent() || (chooser.equals(value) && !isPwv(setup))) {
      return named;
    }
    List<Field> guesses = ColumnFinder.candidates(schema, expected(chooser));
    return guesses.size() == 1 ? guesses.get(0) : Field.ABSENT;
  }

  private static Column expected(Setting<String> chooser) {
    return ((Setting.OneColumn) chooser.form()).expected();
  }
}
