package org.pwv.steps.nodes.waveforms;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** Reads exported waveforms into one table with the usual column names and units. */
public final class WaveformReader implements Step {
  static final Port SIGNALS =
      Port.of(
          "signals",
          "One row a sample: subject, time_s, each recognised signal under its usual name and in its usual unit, then the files' other columns, source and status. A file that cannot be read keeps one row, with the reason.");
  private static final Setting<String> FILES =
      Setting.sources(
              "files",
              "Files or folders",
              "Delimited text, xlsx workbooks, MATLAB files, EDF files, WFDB headers, or exports of LabChart, Biopac, Finapres or Segment. A folder is searched, with its subfolders, for files ending in "
                  + String.join(", ", FileSearch.EXTENSIONS)
                  + ".")
          .in("Files");
  static final Setting<Boolean> REARRANGE =
      Setting.flag(
              "rearrange",
              "Rearrange wide and long tables",
              "Makes subjects of columns such as \"A01 AAo\", makes columns of labels such as AAo and DAo, and joins files that each hold one curve of a subject.",
              true)
          .in("Files")
          .advanced();

  private static final Description DESCRIPTION =
      new Description(
          "waveform-reader",
          "WaveformReaderNodeFactory",
          "Waveform Reader",
          "Reads pressure, diameter, flow, velocity and ECG curves from text, workbooks, MATLAB, EDF and WFDB files.",
          """
          Finds each file's encoding, delimiter, decimal mark and header, recognises time and \
          signal columns by names such as "Time (ms)" or "AAo flow", converts their units, and \
          puts each subject's rows in order of time. An area becomes a diameter. A table with \
          one column of wall velocity a position becomes one row a position. Wide and long tables, and \
          files that each hold one curve, become one column a curve.

          A file without a subject column is one subject, named after the file. The blocks of a \
          LabChart export, and files that hold the same subject, are kept apart as recordings.

          A unit that a file does not state is never assumed without a warning. A file that is \
          ambiguous or unreadable keeps one row with the reason in its status, which the \
          estimators pass on, and is listed in the problems table. Columns of names, birth dates and comments are left out.""",
          List.of(
              "csv",
              "xlsx",
              "excel",
              "labchart",
              "biopac",
              "finapres",
              "matlab",
              "edf",
              "wfdb",
              "text",
              "import",
              "units",
              "waveform"),
          List.of(),
          List.of(SIGNALS, Problems.PORT),
          Stream.concat(Stream.of(FILES, REARRANGE), TableFile.SETTINGS.stream()).toList(),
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

  @Override
  public void execute(Run run) {
    new CohortReading(run).read(new FileSearch(run.paths(FILES), run::checkCancelled));
  }
}
