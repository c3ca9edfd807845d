package org.pwv.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.GeneralCode;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.sheet.StudySheet;
import org.pwv.steps.nodes.waveforms.TableFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pwv NODE INPUT...}: one step, with the reader that its inputs need ahead of it. */
final class NodeCommand implements Command {
  private static final String BEATS = "beats";

  private final Step step;
  private final Description description;
  private final List<Port> ports;
  private final boolean isReader;

  NodeCommand(Step step) {
    this.step = step;
    description = step.description();
    isReader = description.settings().stream().anyMatch(Flags::isSources);
    ports = isReader ? List.of() : description.inputs();
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            Flags.literal(description.summary()), "", Flags.literal(description.help()), "")
        .footer("", "Writes:", Flags.literal(list(description.outputs(), ".csv")));
    RunOptions.describe(spec);
    if (isReader) {
      Inputs.describePaths(spec, "PATH", "Files or folders to read.");
    } else if (!ports.isEmpty()) {
      Inputs.describePaths(
          spec,
          "INPUT",
          "In this order:\n"
              + list(ports, "")
              + (takesRecordings()
                  ? "\nDICOM files or a folder may stand for the recordings."
                  : ""));
    }
    if (ports.contains(Corrections.PORT)) {
      Inputs.describeCorrections(spec);
    }
    for (Setting<?> setting : ownSettings()) {
      spec.addOption(Flags.option(setting.key(), setting).build());
    }
    aheadFlags().describe(spec);
  }

  @Override
  public int run(ParseResult call, Console console) throws IOException {
    Inputs inputs = Inputs.of(call);
    Settings settings = Flags.read(call, "", ownSettings(), Settings.DEFAULTS);
    try (var session = new Session(RunOptions.of(call), console, inputs.all())) {
      try {
        Map<Port, Table> connected = connect(call, settings, inputs, session);
        session.run(
            step,
            isReader ? Inputs.asSources(step, settings, inputs.paths()) : settings,
            connected);
        if (takesRecordings()) {
          listPassedOver(Objects.requireNonNull(connected.get(ports.get(0))), session);
        }
      } catch (UnmeasurableException unreadable) {
        session.fail(description);
        return Main.NO_RESULT;
      }
      RunSummary summary = RunSummary.of(session.table(description.outputs().get(0).name()));
      summary.print(console);
      session.finish(description.name(), summary.hasResult());
      return summary.exitStatus();
    }
  }

  /** In a workflow the two tracers share one input, but here the other one does not run. */
  private void listPassedOver(Table recordings, Session session) {
    if (recordings.schema().field(Columns.PIXELS).isPresent()) {
      recordings.forEach(
          row -> {
            RecordingRow recording = RecordingRow.of(recordings.schema(), row);
            if (!recording.isOf(step.modes())) {
              session
                  .problems()
                  .add(recording.label(), recording.passedOver(), recording.subject());
            }
          });
    }
  }

  private Map<Port, Table> connect(
      ParseResult call, Settings settings, Inputs inputs, Session session)
      throws IOException, UnmeasurableException {
    var tables = new ArrayList<Table>();
    List<Path> paths = ports.isEmpty() ? List.of() : inputs.paths();
    int read = countForReader(paths);
    if (read > 0) {
      tables.add(runReader(call, settings, paths.subList(0, read), session));
    } else if (takesWaveforms() && !paths.isEmpty()) {
      tables.add(waveformsIn(paths.get(read++), call, settings, session));
    }
    boolean takesMore = ports.stream().anyMatch(Port::takesMore);
    if (!takesMore && tables.size() + paths.size() - read > ports.size()) {
      throw new SetupException(
          "Too many inputs. " + description.command() + " takes:\n" + list(ports, ""));
    }
    for (Path path : paths.subList(read, paths.size())) {
      Table table = open(path, settings, session, any -> true).orElseThrow();
      boolean takesStudy =
          !(step instanceof StudySheet)
              && (tables.isEmpty()
                  || !ports.get(Math.min(tables.size(), ports.size() - 1)).optional()
                  || table.schema().field(Columns.METHOD).isPresent());
      tables.add(takesStudy ? session.withStudy(table) : table);
    }
    Map<Port, Table> connected = new HashMap<>();
    for (int i = 0; i < tables.size(); i++) {
      Port port = i < ports.size() ? ports.get(i) : ports.get(ports.size() - 1).further(i + 1);
      connected.put(port, tables.get(i));
    }
    inputs
        .corrections()
        .ifPresent(
            file ->
                connected.put(Corrections.PORT, CsvInput.openWhole("corrections", file, session)));
    if (step instanceof StudySheet) {
      session.sheet().ifPresent(sheet -> connected.putIfAbsent(StudySheet.SHEET, sheet));
    }
    for (Port port : ports) {
      if (!port.optional() && !connected.containsKey(port)) {
        connected.put(port, derive(port, call, connected, session));
      }
    }
    return connected;
  }

  /** How many leading paths go through a reader node, to become the first input. */
  private int countForReader(List<Path> paths) throws IOException {
    if (takesRecordings()) {
      int count = 0;
      while (count < paths.size() && Inputs.holdsImages(paths.get(count))) {
        count++;
      }
      return count;
    }
    if (!takesWaveforms() || paths.isEmpty()) {
      return 0;
    }
    if (paths.size() > ports.size()) {
      return paths.size();
    }
    return Files.isDirectory(paths.get(0)) ? 1 : 0;
  }

  /** A file that names no subject goes through the reader, which names one for a sheet to find. */
  private Table waveformsIn(Path file, ParseResult call, Settings settings, Session session)
      throws IOException, UnmeasurableException {
    boolean needsSubject =
        session.sheet().isPresent() && settings.get(StudySheet.DATA_SUBJECT).isEmpty();
    Optional<Table> table =
        open(
            file,
            settings,
            session,
            schema -> !needsSubject || !ColumnFinder.candidates(schema, Columns.SUBJECT).isEmpty());
    return table.isPresent()
        ? session.withStudy(
            arranged(table.get(), String.valueOf(file.getFileName()), settings, session))
        : runReader(call, settings, List.of(file), session);
  }

  private Table runReader(ParseResult call, Settings settings, List<Path> paths, Session session)
      throws IOException, UnmeasurableException {
    Step reader = stepsAhead().get(0);
    session.run(reader, Inputs.asSources(reader, aheadFlags().read(call, reader), paths), Map.of());
    Table table = session.table(reader.description().outputs().get(0).name());
    // Columns that were chosen by name are absent when no file was read, and that is no wrong call.
    if (table.schema().size() == 0
        || (takesWaveforms() && !fits(table, settings) && !RunSummary.of(table).hasResult())) {
      throw UnmeasurableException.because(GeneralCode.NO_ROWS, "no file could be read");
    }
    return table;
  }

  /** A tracer that is given no beats has them split first. */
  private Table derive(Port port, ParseResult call, Map<Port, Table> connected, Session session)
      throws IOException {
    if (!port.name().equals(BEATS) || !takesRecordings()) {
      throw new SetupException(
          "An input is missing. " + description.command() + " takes:\n" + list(ports, ""));
    }
    Step splitter = Steps.named("ecg-beat-splitter");
    Map<Port, Table> inputs = new HashMap<>(connected);
    inputs.put(splitter.description().inputs().get(0), connected.get(ports.get(0)));
    session.run(splitter, aheadFlags().read(call, splitter), inputs);
    return session.table(BEATS);
  }

  private boolean fits(Table table, Settings settings) {
    try {
      step.configure(new Setup(settings, Map.of(ports.get(0), table.schema())));
      return true;
    } catch (SetupException reportedWhenRun) {
      return false;
    }
  }

  /** Columns that the call chooses from the file as it stands keep it from being rearranged. */
  private Table arranged(Table table, String source, Settings settings, Session session) {
    boolean choosesColumns =
        description.settings().stream()
            .filter(
                s ->
                    s.form() instanceof Setting.OneColumn
                        || s.form() instanceof Setting.ManyColumns)
            .anyMatch(s -> !Setting.spell(settings.get(s)).isEmpty());
    if (choosesColumns && fits(table, settings)) {
      return table;
    }
    var warned = new HashSet<String>();
    return TableFile.arranged(
        table,
        settings,
        warning -> {
          if (warned.add(warning)) {
            session.warn(source, warning);
          }
        });
  }

  private static Optional<Table> open(
      Path file, Settings settings, Session session, Predicate<Schema> isWanted)
      throws UnmeasurableException {
    String source = String.valueOf(file.getFileName());
    try {
      return CsvInput.open("input", file, settings, session, isWanted);
    } catch (UnmeasurableException e) {
      session.warn(source, e.reason());
      session.problems().add(source, e.status(), "");
      throw e;
    }
  }

  private boolean takesRecordings() {
    return !step.modes().isEmpty();
  }

  private boolean takesWaveforms() {
    return ports.stream().skip(1).allMatch(Port::optional)
        && description.settings().stream()
            .anyMatch(
                s ->
                    s.form() instanceof Setting.OneColumn chooser
                        && chooser.port().equals(ports.get(0))
                        && chooser.expected().equals(Columns.TIME_S));
  }

  private List<Step> stepsAhead() {
    if (!takesRecordings()) {
      return takesWaveforms() ? List.of(Steps.named("waveform-reader")) : List.of();
    }
    return ports.stream().anyMatch(port -> port.name().equals(BEATS))
        ? List.of(Steps.named("dicom-reader"), Steps.named("ecg-beat-splitter"))
        : List.of(Steps.named("dicom-reader"));
  }

  private ChainFlags aheadFlags() {
    return new ChainFlags(stepsAhead(), ownSettings());
  }

  /** The step's settings, then those for reading its tables. */
  private List<Setting<?>> ownSettings() {
    var settings = new ArrayList<>(description.settings());
    settings.removeIf(Flags::isSources);
    if (!ports.isEmpty()) {
      settings.addAll(TableFile.SETTINGS);
    }
    return settings;
  }

  private static String list(List<Port> ports, String ending) {
    return ports.stream()
        .map(
            port ->
                "  "
                    + port.name()
                    + (port.isImage() ? ".svg, .png" : ending)
                    + (port.takesMore() ? ", and any number more" : "")
                    + (port.optional() ? " (optional): " : ": ")
                    + port.help())
        .collect(Collectors.joining("\n"));
  }
}
