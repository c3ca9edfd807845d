package org.pwv.steps.framework;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** One execution of a step. Jobs use the {@link Results} that they are given, never this. */
public final class Run implements Results {
  /** The last columns of a table of results. */
  public static final Schema PROVENANCE =
      Schema.of(Column.text("version"), Column.text("settings"));

  /** The subject of a table that names none. */
  public static final String LONE_SUBJECT = "1";

  private static final int WARNINGS_QUOTED = 3;

  private final Step step;
  private final Setup setup;
  private final Map<Port, Table> inputs;
  private final Host host;
  private final List<String> provenance;
  private final Map<String, Output> outputs = new HashMap<>();
  private final List<String> firstWarnings = new ArrayList<>();
  private final Queue<List<String>> checksums = new ConcurrentLinkedQueue<>();
  private Status ofEveryRow = Status.OK;
  private int warningCount;

  private Run(Step step, Settings settings, Map<Port, Table> inputs, Host host) {
    var schemas = new HashMap<Port, Schema>();
    inputs.forEach((port, table) -> schemas.put(port, table.schema()));
    this.setup = new Setup(settings, schemas);
    this.step = step;
    this.inputs = inputs;
    this.host = host;
    this.provenance = List.of(Version.CURRENT, settings.describe(step.description().settings()));
  }

  /**
   * Configures and executes a step, and returns its one counted warning, if any.
   *
   * @param inputs the connected inputs
   * @throws CancellationException when the host cancels
   */
  public static Optional<String> execute(
      Step step, Settings settings, Map<Port, Table> inputs, Host host) {
    var run = new Run(step, settings, inputs, host);
    Map<Port, Schema> schemas = step.configure(run.setup);
    for (Port port : step.description().outputs()) {
      Optional.ofNullable(schemas.get(port)).ifPresent(schema -> run.declare(port, schema));
    }
    UnstatedUnits.check(step.description(), run);
    step.execute(run);
    for (Port port : step.description().outputs()) {
      if (!port.isImage() && !run.outputs.containsKey(port.name())) {
        run.declare(port, Schema.of());
      }
    }
    run.checksums.forEach(file -> host.noteInput(file.get(0), file.get(1)));
    return run.warning();
  }

  /** The columns that a run will give, as far as they are known before it. */
  public static Map<Port, Schema> configure(Step step, Setup setup) {
    var schemas = new HashMap<>(step.configure(setup));
    schemas.replaceAll(
        (port, own) ->
            StudyCarrier.of(step, setup, port, own)
                .map(from -> from.columns().schema())
                .orElse(own));
    return schemas;
  }

  public Setup setup() {
    return setup;
  }

  public <T> T get(Setting<T> setting) {
    return setup.get(setting);
  }

  /** An input, which heeds cancelling as it is read; empty when it is not connected. */
  public Table input(Port port) {
    Table table = inputs.getOrDefault(port, Table.of(Schema.of(), List.of()));
    return new CancellableTable(table, this::checkCancelled);
  }

  /** The subjects in the step's first input. */
  public Set<String> subjects() {
    Port first = step.description().inputs().get(0);
    Field subject = StudyCarrier.subjectOf(step, setup, first);
    var subjects = new HashSet<String>();
    input(first)
        .forEach(row -> subjects.add(subject.isPresent() ? subject.text(row) : LONE_SUBJECT));
    return subjects;
  }

  /** The places of the columns of an input that the user has named in a chooser. */
  public List<Integer> chosenColumns(Port port) {
    var places = new ArrayList<Integer>();
    for (Setting<?> setting : step.description().settings()) {
      if (setting.form() instanceof Setting.OneColumn form && form.port().equals(port)) {
        String chosen = Setting.spell(get(setting));
        places.add(
            setup.schema(port).field(chosen.isEmpty() ? form.expected().name() : chosen).index());
      }
    }
    return places;
  }

  /** See {@link Host#joinsStudySheet}. */
  public boolean leadsToStudySheet() {
    return host.joinsStudySheet();
  }

  /** See {@link Step#modes}. */
  public Set<Mode> modes() {
    return step.modes();
  }

  /** The files or folders that a setting names. */
  public List<Path> paths(Setting<String> setting) {
    return get(setting).lines().filter(line -> !line.isBlank()).map(host::resolve).toList();
  }

  /** Gives the columns of an output that {@link Step#configure} could not know. */
  public void declare(Port output, Schema schema) {
    Optional<StudyCarrier> carrier = StudyCarrier.of(step, setup, output, schema);
    outputs.put(
        output.name(),
        new Output(
            schema,
            Output.defaults(schema, provenance),
            carrier.map(from -> from.columns().read(input(from.input()))).orElse(row -> row),
            host.open(output, carrier.map(from -> from.columns().schema()).orElse(schema))));
  }

  /** Before the jobs: adds a caution to every usable row, and counts it as a warning. */
  public void cautionEveryRow(Finding caution) {
    if (!ofEveryRow.findings().contains(caution)) {
      ofEveryRow = ofEveryRow.caution(caution);
      warn(caution.text());
    }
  }

  /** The SHA-256 of a file that the step reads, which the host may record. For any thread. */
  public String checksum(String source, Path file) {
    String sum = Checksums.of(file);
    if (!sum.isEmpty()) {
      checksums.add(List.of(source, sum));
    }
    return sum;
  }

  /**
   * Does one job for each key on all cores, with progress. Results arrive in the keys' order.
   *
   * @param prepare runs on this thread, just ahead of the job, and reads the rows that it needs
   */
  public <K> void forEach(List<K> keys, Function<K, Job> prepare) {
    new Workers(host, this).forEach(keys, prepare);
  }

  /** Gives an image port its figure, which is {@link Drawing#blank} if there is nothing to draw. */
  public void draw(Port output, Drawing figure) {
    checkCancelled();
    host.draw(output, figure);
  }

  /** Reports progress outside {@link #forEach}, and heeds cancelling. */
  public void progress(double fraction, String message) {
    checkCancelled();
    host.progress(fraction, message);
  }

  public void checkCancelled() {
    if (host.isCancelled()) {
      throw new CancellationException();
    }
  }

  @Override
  public void add(Port output, Cells row) {
    completed(output, row).run();
  }

  @Override
  public void addSamples(Port output, Cells shared, Map<Column, double[]> samples) {
    completed(output, shared, samples).run();
  }

  /** Checks and completes a row on any thread, and gives what writes it on the run's own. */
  Runnable completed(Port output, Cells cells) {
    Output target = target(output);
    Row row = target.rowOf(cells, ofEveryRow);
    return () -> target.sink().accept(row);
  }

  /** The same for rows of samples, which take far less room while they wait as arrays. */
  Runnable completed(Port output, Cells shared, Map<Column, double[]> samples) {
    return target(output).writerOf(shared, samples, ofEveryRow);
  }

  private Output target(Port output) {
    Output target = outputs.get(output.name());
    if (target == null) {
      throw new IllegalStateException("No columns were declared for " + output.name());
    }
    return target;
  }

  @Override
  public void show(Supplier<Section> section) {
    if (host.keepsSections()) {
      host.show(section.get());
    }
  }

  @Override
  public void warn(String message) {
    if (warningCount++ < WARNINGS_QUOTED) {
      firstWarnings.add(message);
    }
  }

  private Optional<String> warning() {
    if (warningCount <= 1) {
      return firstWarnings.stream().findFirst();
    }
    String heading =
        warningCount + (warningCount > WARNINGS_QUOTED ? " warnings, first:" : " warnings:");
    return Optional.of(heading + "\n" + String.join("\n", firstWarnings));
  }
}
