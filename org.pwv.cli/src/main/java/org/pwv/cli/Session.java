package org.pwv.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Host;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.Version;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** One call of the command: it runs steps in turn, and writes all that they make to one folder. */
final class Session implements Closeable {
  private final RunOptions options;
  private final Console console;
  private final OutputFolder folder;
  private final Report report;
  private final ProblemList problems = new ProblemList();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, String> settingsByNode = new LinkedHashMap<>();
  private boolean hasView;

  /** The inputs are the files and folders that no result may replace. */
  Session(RunOptions options, Console console, List<Path> inputs) throws IOException {
    this.options = options;
    this.console = console;
    folder = new OutputFolder(options.out(), inputs);
    report = new Report(folder);
  }

  /** Runs a step. Its outputs become available through {@link #table}. */
  void run(Step step, Settings settings, Map<Port, Table> inputs) throws IOException {
    Description description = step.description();
    var host = new StepHost(description.name());
    try {
      Run.execute(step, settings, inputs, host)
          .ifPresent(warning -> warn(description.name(), warning));
    } finally {
      for (CsvOutput output : host.outputs.values()) {
        output.close();
      }
    }
    host.outputs.forEach((name, output) -> tables.put(name, output.table()));
    settingsByNode.put(description.command(), settings.describe(description.settings()));
    hasView |= description.hasView();
  }

  Table table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  void warn(String source, String warning) {
    console.err().println(Console.printable(source + ": " + warning).replace("\n", "\n  "));
  }

  /** Records an input that could not be read at all. */
  void problem(String source, String problem) {
    warn(source, problem);
    problems.add(source, problem);
  }

  /** Writes the problems, the record of settings and the report, and puts all files in place. */
  void finish(String title) throws IOException {
    problems.write(folder);
    writeProvenance();
    boolean writesReport = options.report() && hasView;
    if (writesReport) {
      if (problems.size() > 0) {
        report.add(settingsByNode.size(), problems.section().stored());
      }
      report.write(title, provenanceText());
    }
    folder.commit();
    console
        .err()
        .println(
            "Results are in "
                + options.out()
                + (writesReport ? "; open report.html to check them" : "")
                + (problems.size() > 0 ? "; problems.csv lists " + problems.size() : "")
                + ".");
  }

  private void writeProvenance() throws IOException {
    Schema schema = Schema.of(Column.text("node")).plus(Columns.PROVENANCE);
    try (var csv = new CsvFile(folder.stage("provenance.csv"), schema)) {
      for (var node : settingsByNode.entrySet()) {
        csv.write(new Row(new Object[] {node.getKey(), Version.CURRENT, node.getValue()}));
      }
    }
  }

  private String provenanceText() {
    return settingsByNode.entrySet().stream()
        .map(node -> "\n" + node.getKey() + ": " + node.getValue())
        .collect(Collectors.joining("", "PWV Nodes " + Version.CURRENT, ""));
  }

  @Override
  public void close() throws IOException {
    report.close();
    folder.close();
  }

  private final class StepHost implements Host {
    private final String name;
    private final Map<String, CsvOutput> outputs = new HashMap<>();

    StepHost(String name) {
      this.name = name;
    }

    @Override
    public Consumer<Row> open(Port output, Schema schema) {
      if (output.name().equals(Problems.PORT.name())) {
        return problems::add;
      }
      try {
        var table = new CsvOutput(folder, output.name(), schema);
        outputs.put(output.name(), table);
        return table::add;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void show(Section section) {
      report.add(settingsByNode.size(), section.stored());
    }

    @Override
    public boolean keepsSections() {
      return options.report();
    }

    @Override
    public void progress(double fraction, String message) {
      console.progress(name, fraction, message);
    }

    @Override
    public int threads() {
      return options.threads();
    }
  }
}
