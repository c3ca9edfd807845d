package org.pwv.steps.nodes.waveforms;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.layouts.Layouts;

/** One run of the reader. The columns depend on every file, so each is read twice. */
final class CohortReading {
  private final Run run;
  private final CohortFiles cohort = new CohortFiles();

  /** A table gives its warnings at every pass, and each is shown once. */
  private final Set<String> warned = new HashSet<>();

  CohortReading(Run run) {
    this.run = run;
  }

  void read(FileSearch search) {
    search
        .deadFolders()
        .forEach(
            (folder, reason) ->
                refuse(
                    new SubjectFiles(SourceFile.nameOf(folder.path()), folder, Map.of()),
                    folder,
                    reason));
    List<SubjectFiles> all = SubjectFiles.of(search.files());
    for (int i = 0; i < all.size(); i++) {
      SubjectFiles files = all.get(i);
      run.progress(0.5 * i / all.size(), files.first().source());
      files.apart().forEach(own -> noteChecksums(own.first()));
      if (files.curves().isEmpty()
          || !run.get(WaveformReader.REARRANGE)
          || !surveyTogether(files)) {
        files.apart().forEach(this::survey);
      }
    }
    listPassedOver(search.passedOver());
    run.declare(WaveformReader.SIGNALS, cohort.schema());
    List<CohortFiles.Member> members = cohort.members();
    for (int i = 0; i < members.size(); i++) {
      run.progress(0.5 + 0.5 * i / members.size(), members.get(i).files().first().source());
      write(members.get(i));
    }
  }

  private void noteChecksums(SourceFile file) {
    run.checksum(file.source(), file.path());
    String folder = file.source().substring(0, file.source().lastIndexOf('/') + 1);
    for (Path part : TableFile.partsOf(file.path())) {
      run.checksum(folder + SourceFile.nameOf(part), part);
    }
  }

  /** False when the files are whole measurements, whatever their names suggest, or do not join. */
  private boolean surveyTogether(SubjectFiles files) {
    var failures = new LinkedHashMap<SourceFile, Status>();
    for (Map.Entry<String, SubjectFiles> curve : files.curves().entrySet()) {
      SourceFile file = curve.getValue().first();
      Status status = Status.OK;
      try {
        Table table = arranged(file);
        if (!Layouts.isOneCurve(curve.getKey(), table)) {
          return false;
        }
        SeriesOrder.requireRows(table);
      } catch (UnmeasurableException | UncheckedIOException e) {
        status = statusOf(e);
      }
      if (!status.isUsable()) {
        failures.put(file, status);
      }
    }
    if (failures.isEmpty()) {
      return surveyJoined(files);
    }
    failures.forEach((file, reason) -> refuse(files, file, reason));
    return true;
  }

  private boolean surveyJoined(SubjectFiles files) {
    try {
      cohort.add(files, SignalTable.of(tableOf(files), files.subject(), warner(files.first())));
      return true;
    } catch (UnmeasurableException | UncheckedIOException e) {
      warner(files.first())
          .accept("it is not joined to its subject's other curves: " + statusOf(e).message());
      return false;
    }
  }

  private void survey(SubjectFiles files) {
    SourceFile file = files.first();
    try {
      Table table = tableOf(files);
      if (Layouts.isSheet(table.schema()) && file.source().contains("/")) {
        Problems.report(
            run,
            file.source(),
            Status.refused(
                GeneralCode.FOR_ANOTHER_NODE,
                "passed over, as it lists subjects but no curves; Study Sheet takes such a table"),
            "");
      } else {
        cohort.add(files, SignalTable.of(table, files.subject(), warner(file)));
      }
    } catch (UnmeasurableException | UncheckedIOException e) {
      refuse(files, file, statusOf(e));
    }
  }

  private void refuse(SubjectFiles files, SourceFile file, Status reason) {
    Problems.report(run, file.source(), reason, files.subject());
    cohort.addUnread(new SubjectFiles(files.subject(), file, Map.of()), reason);
  }

  private static Status statusOf(Exception failure) {
    return failure instanceof UnmeasurableException refusal
        ? refusal.status()
        : Status.refused(GeneralCode.FILE_ERROR, String.valueOf(failure.getMessage()));
  }

  private void listPassedOver(List<SourceFile> files) {
    Status reason =
        Status.refused(
            FileCode.UNKNOWN_FILE_KIND,
            "passed over, as it is no file ending in %s; to read it, name it itself",
            String.join(", ", FileSearch.EXTENSIONS));
    files.forEach(file -> Problems.add(run, file.source(), reason, ""));
    if (!files.isEmpty()) {
      run.warn(
          "files of other kinds were passed over ("
              + files.size()
              + "); the problems table lists them");
    }
  }

  private void write(CohortFiles.Member member) {
    SubjectFiles files = member.files();
    Status status = member.status();
    try {
      if (status.isUsable()) {
        SignalTable table = SignalTable.of(tableOf(files), files.subject(), warner(files.first()));
        cohort.write(member, table, cells -> run.add(WaveformReader.SIGNALS, cells));
        return;
      }
    } catch (UnmeasurableException | UncheckedIOException e) {
      status = statusOf(e);
      Problems.report(run, files.first().source(), status, files.subject());
    }
    run.add(WaveformReader.SIGNALS, cohort.unreadRow(files, status));
  }

  private Table tableOf(SubjectFiles files) throws UnmeasurableException {
    if (files.curves().isEmpty()) {
      return arranged(files.first());
    }
    var curves = new LinkedHashMap<String, Table>();
    for (Map.Entry<String, SubjectFiles> curve : files.curves().entrySet()) {
      curves.put(curve.getKey(), arranged(curve.getValue().first()));
    }
    return TableFile.joined(curves, run.setup().settings(), warner(files.first()));
  }

  private Table arranged(SourceFile file) throws UnmeasurableException {
    Settings settings = run.setup().settings();
    Table table = TableFile.open(file.path(), settings, warner(file), run::checkCancelled);
    return run.get(WaveformReader.REARRANGE)
        ? TableFile.arranged(table, settings, warner(file))
        : table;
  }

  private Consumer<String> warner(SourceFile file) {
    return warning -> {
      String message = file.source() + ": " + warning;
      if (warned.add(message)) {
        run.warn(message);
      }
    };
  }
}
