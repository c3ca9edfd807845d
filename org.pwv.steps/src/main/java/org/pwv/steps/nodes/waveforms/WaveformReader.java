package org.pwv.steps.nodes.waveforms;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Reads exported waveforms into one table with the usual column names and units. */
public final class WaveformReader implements Step {
  private static final Port SIGNALS =
      Port.of(
          "signals",
          "One row a sample: subject, time_s, each recognised signal under its usual name and in its usual unit, then the files' other columns.");
  private static final Setting<String> FILES =
      Setting.sources(
          "files",
          "Files or folders",
          "Delimited text, LabChart text exports or xlsx workbooks. A folder is searched, with its subfolders, for files ending in "
              + String.join(", ", SourceFile.EXTENSIONS)
              + ".");

  private static final Description DESCRIPTION =
      new Description(
          "waveform-reader",
          "WaveformReaderNodeFactory",
          "Waveform Reader",
          "Reads pressure, diameter, flow, velocity and ECG curves from text exports and workbooks.",
          """
          Finds each file's encoding, delimiter, decimal mark and header, recognises time and \
          signal columns by names such as "Time (ms)" or "AAo flow", converts their units, and \
          puts each subject's rows in order of time. An area becomes a diameter. A table with \
          one column of wall velocity a position becomes one row a position.

          A file without a subject column is one subject, named after the file. The blocks of a \
          LabChart export, and files that hold the same subject, are kept apart as recordings.

          A unit that a file does not state is never assumed without a warning. A file that is \
          ambiguous or unreadable becomes a row in the problems table, and the others are still \
          read. Columns of names, birth dates and comments are left out.""",
          List.of("csv", "xlsx", "excel", "labchart", "text", "import", "units", "waveform"),
          List.of(),
          List.of(SIGNALS, Problems.PORT),
          Stream.concat(Stream.of(FILES), TableFile.SETTINGS.stream()).toList(),
          false);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    if (setup.get(FILES).isBlank()) {
      throw new SetupException("Choose what to read with " + FILES.mention() + ".");
    }
    return Map.of(Problems.PORT, Problems.SCHEMA);
  }

  /** The columns depend on every file, so all are surveyed before the first row is written. */
  @Override
  public void execute(Run run) {
    List<SourceFile> files =
        SourceFile.under(
            run.paths(FILES), (source, problem) -> Problems.report(run, source, problem, ""));
    var cohort = new CohortFiles();
    for (int i = 0; i < files.size(); i++) {
      SourceFile file = files.get(i);
      run.progress(0.5 * i / files.size(), file.label());
      run.checksum(file.label(), file.path());
      attempt(
          run,
          file,
          () ->
              cohort.add(
                  file, open(run, file, warning -> run.warn(file.label() + ": " + warning))));
    }
    Schema schema = cohort.schema();
    run.declare(SIGNALS, schema);
    List<CohortFiles.Member> members = cohort.members();
    for (int i = 0; i < members.size(); i++) {
      CohortFiles.Member member = members.get(i);
      run.progress(0.5 + 0.5 * i / members.size(), member.file().label());
      attempt(
          run,
          member.file(),
          () ->
              cohort.write(
                  member,
                  open(run, member.file(), repeated -> {}),
                  cells -> run.add(SIGNALS, cells.toArray())));
    }
  }

  private static SignalTable open(Run run, SourceFile file, Consumer<String> warn)
      throws UnmeasurableException {
    Table table = TableFile.open(file.path(), run.setup().settings(), warn, run::checkCancelled);
    return SignalTable.of(table, file.subject(), warn);
  }

  private interface Reading {
    void run() throws UnmeasurableException;
  }

  private static void attempt(Run run, SourceFile file, Reading reading) {
    try {
      reading.run();
    } catch (UnmeasurableException e) {
      Problems.report(run, file.label(), e.reason(), "");
    } catch (UncheckedIOException e) {
      Problems.report(run, file.label(), String.valueOf(e.getMessage()), "");
    }
  }
}
