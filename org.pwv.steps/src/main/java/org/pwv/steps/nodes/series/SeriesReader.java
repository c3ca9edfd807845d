package org.pwv.steps.nodes.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.series.SeriesCollector.Kind;

/**
 * Reads pwv tables for the statistics steps, with their column choosers. A choice holds for the
 * first input, and for any other that has a column of that name.
 */
public final class SeriesReader {
  /** When one method's rows in several inputs are one series. Otherwise they are kept apart. */
  public enum Joining {
    OTHER_SUBJECTS,
    OTHER_EXAMINATIONS,
    ALWAYS
  }

  /** The column in which a node says by which of its procedures a row was made. */
  public static final String PROCEDURE = "procedure";

  private static final Setting<Boolean> SEPARATE_VISITS =
      Setting.flag(
              "separate-visits",
              "Count each visit as a subject",
              "Otherwise a subject's visits, from a visit column or from names such as \"ID (visit"
                  + " 2)\", are repeats of that subject. For people who share an ID.",
              false)
          .in("Repeats")
          .advanced();
  private static final Setting<Boolean> USE_CAUTIONED =
      Setting.flag(
              "use-cautioned",
              "Use values with a caution",
              "The main results are also given without them, in the columns that end in"
                  + " _uncautioned. Turn this off to have every result without them.",
              true)
          .in("Cautions")
          .advanced();

  private final List<Port> ports;
  private final Joining joining;
  private final Setting<String> value;
  private final Setting<String> subject;
  private final Setting<String> method;
  private final Setting<String> variant;
  private final Setting<List<String>> methodColumns;

  /** The last port may take more tables. */
  public SeriesReader(List<Port> ports, Joining joining) {
    this.ports = ports;
    this.joining = joining;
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
                Columns.SUBJECT)
            .prominent();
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
    methodColumns =
        Setting.columns(
                "method-columns",
                "One column a method",
                "For a table with the methods side by side: their columns. With none chosen, a"
                    + " table without a method column is searched for columns that look like a PWV.",
                first)
            .advanced();
  }

  /** Five inputs, of which the command takes any number. */
  public static List<Port> ports(String firstHelp, String furtherHelp) {
    return List.of(
        Port.of("pwv", firstHelp),
        Port.optional("pwv2", furtherHelp),
        Port.optional("pwv3", furtherHelp),
        Port.optional("pwv4", furtherHelp),
        Port.optional("pwv5", furtherHelp).andMore());
  }

  public List<Setting<?>> settings() {
    return List.of(value, subject, method, variant, methodColumns, SEPARATE_VISITS, USE_CAUTIONED);
  }

  public boolean usesCautioned(Setup setup) {
    return setup.get(USE_CAUTIONED);
  }

  /** The connected inputs, in order. */
  public List<Port> inputs(Setup setup) {
    return places(setup).stream().filter(setup.inputs()::containsKey).toList();
  }

  private List<Port> places(Setup setup) {
    var all = new ArrayList<>(ports);
    Port last = ports.get(ports.size() - 1);
    while (setup.inputs().containsKey(last.further(all.size() + 1))) {
      all.add(last.further(all.size() + 1));
    }
    return all;
  }

  /** Whether any input has the column. A visit may also stand in the subjects' names. */
  public boolean hasColumn(Setup setup, String name) {
    return name.equalsIgnoreCase(StudyColumns.VISIT.name())
        || inputs(setup).stream().anyMatch(port -> setup.schema(port).field(name).isPresent());
  }

  /** Throws unless some input has each column that a setting names. */
  public void require(Setup setup, Setting<?> setting, List<String> names) {
    for (String name : names) {
      if (!hasColumn(setup, name)) {
        throw new SetupException(
            "No input has a column \"" + name + "\". Change " + setting.mention() + ".");
      }
    }
  }

  /** The columns in a text setting, between commas unless the whole is a column's name. */
  public List<String> columnsIn(Setup setup, Setting<String> setting) {
    String text = setup.get(setting);
    return (hasColumn(setup, text) ? Stream.of(text) : Arrays.stream(text.split(",", -1)))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** For {@code configure}: checks the chosen columns, and that the first input can have values. */
  public void check(Setup setup) {
    Port first = ports.get(0);
    setup.optionalField(subject);
    setup.optionalField(method);
    require(setup, methodColumns, setup.get(methodColumns));
    if (!setup.get(variant).isEmpty()) {
      require(setup, variant, List.of(setup.get(variant)));
    }
    if (chosenMethods(setup, first).isEmpty() && !mayBeWide(setup, first, List.of())) {
      setup.field(value);
    }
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

  /** Whether an input could hold results, to judge by its columns. */
  public boolean mayHaveValues(Setup setup, Port port) {
    return !chosenMethods(setup, port).isEmpty()
        || mayBeWide(setup, port, List.of())
        || field(setup, port, value).isPresent();
  }

  /**
   * Every series, in order of appearance. The whole of these small tables is held.
   *
   * @param covariates columns that are not to be taken for methods
   */
  public List<Series> read(Run run, List<String> covariates) {
    var collector = new SeriesCollector(joining);
    inputs(run.setup()).forEach(port -> read(run, port, covariates, collector));
    return collector.all().stream()
        .map(series -> run.get(USE_CAUTIONED) ? series : series.withoutCautioned())
        .toList();
  }

  /** A column of any input. It is numeric if it is so wherever it has a value. */
  public Covariate covariate(Run run, String name) {
    Map<String, Observation> firstRows = new HashMap<>();
    boolean isNumeric = true;
    for (Port port : inputs(run.setup())) {
      Schema schema = run.setup().schema(port);
      Field field = schema.field(name);
      ResultRows table = rows(run, port, !field(run.setup(), port, method).isPresent());
      for (int i = 0; field.isPresent() && i < table.rows().size(); i++) {
        Row row = table.rows().get(i);
        if (!field.text(row).isEmpty()) {
          isNumeric &= !Double.isNaN(field.number(row));
          ResultRows.Identity who = table.identity(i);
          firstRows.putIfAbsent(
              who.subject(),
              new Observation(schema, row, who.subject(), who.visit(), Double.NaN, Status.OK));
        }
      }
    }
    return new Covariate(name, isNumeric, firstRows);
  }

  private ResultRows rows(Run run, Port port, boolean isOneRowASubject) {
    var rows = new ArrayList<Row>();
    run.input(port).forEach(rows::add);
    return new ResultRows(
        run.setup().schema(port),
        rows,
        field(run.setup(), port, subject),
        isOneRowASubject,
        run.get(SEPARATE_VISITS));
  }

  private void read(Run run, Port port, List<String> covariates, SeriesCollector collector) {
    Setup setup = run.setup();
    Schema schema = setup.schema(port);
    Map<String, Field> columns = valueColumns(run, port, covariates);
    ResultRows table = rows(run, port, !columns.containsKey(""));
    Field methods = field(setup, port, method);
    String chosen = setup.get(variant);
    Field variants = schema.field(chosen.isEmpty() ? expected(variant).name() : chosen);
    String variantName = variants.isPresent() ? schema.names().get(variants.index()) : "";
    Field procedures = chosen.equals(PROCEDURE) ? Field.ABSENT : schema.field(PROCEDURE);
    columns.forEach(
        (column, values) -> {
          Map<Kind, List<Integer>> kinds = new LinkedHashMap<>();
          for (int i = 0; i < table.rows().size(); i++) {
            Row row = table.rows().get(i);
            String name = column.isEmpty() ? methods.text(row) : column;
            var kind =
                new Kind(
                    name.isEmpty() ? SeriesCollector.UNNAMED_METHOD : name,
                    variants.text(row).isEmpty() ? "" : variantName,
                    variants.text(row),
                    procedures.text(row));
            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(i);
          }
          SeriesCollector.adoptFailures(
              kinds, i -> Double.isNaN(values.number(table.rows().get(i))));
          kinds.forEach(
              (kind, rows) ->
                  collector.add(
                      kind,
                      places(setup).indexOf(port),
                      table.observations(rows, values),
                      table
                          .cautions(rows)
                          .advising(
                              SeriesCode.VISITS_AS_REPEATS,
                              "if they are different people, set " + SEPARATE_VISITS.mention())));
        });
  }

  /** Each method's column by its name; or, with no name, the one column of all methods. */
  private Map<String, Field> valueColumns(Run run, Port port, List<String> covariates) {
    Setup setup = run.setup();
    List<String> names = chosenMethods(setup, port);
    if (names.isEmpty() && mayBeWide(setup, port, covariates)) {
      names = ValueColumns.guess(setup.schema(port), rows(run, port, true).rows(), covariates);
      boolean hasOnePwv = ColumnFinder.candidates(setup.schema(port), expected(value)).size() == 1;
      boolean bringsCovariate =
          !port.equals(ports.get(0))
              && covariates.stream().anyMatch(c -> setup.schema(port).field(c).isPresent());
      if (hasOnePwv ? names.size() < 2 || inputs(setup).size() > 1 : bringsCovariate) {
        names = hasOnePwv ? List.of() : names.stream().filter(Columns::namesPwv).toList();
      }
    }
    Map<String, Field> columns = new LinkedHashMap<>();
    names.forEach(name -> columns.put(name, ValueColumns.field(setup.schema(port), name)));
    if (names.isEmpty()) {
      Field lone = port.equals(ports.get(0)) ? setup.field(value) : field(setup, port, value);
      return lone.isPresent() ? Map.of("", lone) : Map.of();
    }
    return columns;
  }

  private List<String> chosenMethods(Setup setup, Port port) {
    return setup.get(methodColumns).stream()
        .filter(name -> setup.schema(port).field(name).isPresent())
        .toList();
  }

  private boolean mayBeWide(Setup setup, Port port, List<String> covariates) {
    Schema schema = setup.schema(port);
    return setup.get(value).isEmpty()
        && setup.get(methodColumns).isEmpty()
        && !schema.field(Columns.PWV_M_PER_S).isPresent()
        && !field(setup, port, method).isPresent()
        && !ValueColumns.candidates(schema, covariates).isEmpty();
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
