package org.pwv.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Host;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Mentions;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.dicom.DicomReaderCode;
import org.pwv.steps.nodes.sheet.StudySheet;

/** One call of the command: it runs steps in turn, and writes all that they make to one folder. */
final class Session implements Closeable {
  private final RunOptions options;
  private final Console console;
  private final OutputFolder folder;
  private final Report report;
  private final ProblemList problems = new ProblemList();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Provenance provenance = new Provenance();
  private @Nullable Table sheet;
  private boolean hasView;

  /** The inputs are the files and folders that no result may replace. */
  Session(RunOptions options, Console console, List<Path> inputs) throws IOException {
    this.options = options;
    this.console = console;
    var kept = new ArrayList<>(inputs);
    options.study().ifPresent(study -> kept.add(study.file()));
    folder = new OutputFolder(options.out(), kept);
    report = new Report(folder);
  }

  /**
   * Runs a step. Its outputs become available through {@link #table}. What a reader gives is joined
   * to the study sheet before it is written.
   */
  void run(Step step, Settings settings, Map<Port, Table> inputs) throws IOException {
    Description description = step.description();
    if (sheet().isEmpty() || !description.inputs().isEmpty()) {
      execute(step, settings, inputs, description.outputs().get(0).name());
      return;
    }
    String name = description.outputs().get(0).name();
    Table read = execute(step, settings, inputs, OutputFolder.unpublished(name));
    tables.put(name, read.schema().size() == 0 ? read : joined(read, name));
    if (!problems.withCode(DicomReaderCode.VISITS_KEPT_APART).isEmpty()) {
      settleVisits(description.name(), StudySheet.subjectsToldApart(read, table(name)));
    }
  }

  /** Several studies of a subject are no problem where the sheet tells them apart. */
  private void settleVisits(String reader, Set<String> toldApart) {
    for (ProblemList.Problem visits : problems.withCode(DicomReaderCode.VISITS_KEPT_APART)) {
      if (toldApart.contains(visits.subject())) {
        problems.withdraw(visits);
      } else {
        warn(reader, visits.source() + ": " + visits.message());
      }
    }
  }

  /** The study sheet, if the call names one. It is read when it is first asked for. */
  Optional<Table> sheet() {
    if (sheet == null && options.study().isPresent()) {
      sheet = CsvInput.openWhole("study", options.study().get().file(), this);
    }
    return Optional.ofNullable(sheet);
  }

  /** An input table with the columns of the study sheet, if there is one. */
  Table withStudy(Table input) throws IOException {
    return sheet().isEmpty()
        ? input
        : joined(input, OutputFolder.unpublished("input-" + tables.size()));
  }

  private Table joined(Table data, String name) throws IOException {
    return execute(
        new StudySheet(),
        options.study().orElseThrow().settings(),
        Map.of(StudySheet.DATA, data, StudySheet.SHEET, sheet().orElseThrow()),
        name);
  }

  /** Returns the first output, which is written under the name given. */
  private Table execute(Step step, Settings settings, Map<Port, Table> inputs, String firstName)
      throws IOException {
    Description description = step.description();
    var host = new StepHost(description, firstName);
    try {
      Run.execute(step, settings, inputs, host)
          .ifPresent(warning -> warn(description.name(), warning));
    } finally {
      for (CsvOutput output : host.outputs.values()) {
        output.close();
      }
    }
    host.outputs.forEach((name, output) -> tables.put(name, output.table()));
    provenance.noteNode(description.command(), settings.describe(description.settings()));
    hasView |= description.hasView();
    return table(firstName);
  }

  Table table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  RunOptions options() {
    return options;
  }

  Provenance provenance() {
    return provenance;
  }

  void warn(String source, String warning) {
    console
        .err()
        .println(
            Console.printable(source + ": " + Mentions.asFlags(warning)).replace("\n", "\n  "));
  }

  ProblemList problems() {
    return problems;
  }

  /** Ends a call whose step could not start, so that no earlier result passes for this one's. */
  void fail(Description step) throws IOException {
    step.outputs().forEach(port -> folder.withdraw(port.name() + ".csv"));
    hasView |= step.hasView();
    finish(step.name(), false);
  }

  /** Writes the problems, the provenance and the report, and puts all files in place. */
  void finish(String title, boolean hasResult) throws IOException {
    problems.write(folder);
    provenance.write(folder);
    boolean writesReport = options.report() && hasView;
    if (writesReport) {
      if (problems.size() > 0) {
        report.add(provenance.nodeCount(), problems.section().stored());
      }
      report.write(title, provenance.text());
    } else if (hasView) {
      folder.withdraw("report.html");
    }
    folder.commit();
    console
        .err()
        .println(
            (hasResult ? "Results are in " : "Nothing could be measured. The reasons are in ")
                + options.out()
                + (writesReport ? "; open report.html to check them" : "")
                + (problems.size() > 0 ? "; problems.csv lists " + problems.size() : "")
                + ".");
  }

  @Override
  public void close() throws IOException {
    report.close();
    folder.close();
  }

  private final class StepHost implements Host {
    private final Description step;
    private final String firstName;
    private final Map<String, CsvOutput> outputs = new HashMap<>();

    StepHost(Description step, String firstName) {
      this.step = step;
      this.firstName = firstName;
    }

    @Override
    public Consumer<Row> open(Port output, Schema schema) {
      if (output.name().equals(Problems.PORT.name())) {
        return problems::add;
      }
      try {
        String name = output.equals(step.outputs().get(0)) ? firstName : output.name();
        var table = new CsvOutput(folder, name, schema);
        outputs.put(name, table);
        return table::add;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void draw(Port output, Drawing figure) {
      try {
        if (figure.isBlank()) {
          folder.withdraw(output.name() + ".svg");
          folder.withdraw(output.name() + ".png");
        } else {
          Files.write(folder.stage(output.name() + ".svg"), figure.svg());
          Files.write(folder.stage(output.name() + ".png"), figure.png());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void show(Section section) {
      report.add(provenance.nodeCount(), section.stored());
    }

    @Override
    public boolean keepsSections() {
      return options.report();
    }

    @Override
    public boolean joinsStudySheet() {
      return options.study().isPresent();
    }

    @Override
    public void progress(double fraction, String message) {
      console.progress(step.name(), fraction, message);
    }

    @Override
    public void noteInput(String source, String sha256) {
      provenance.noteFile("input", source, sha256);
    }

    @Override
    public int threads() {
      return options.threads();
    }
  }
}
