package org.pwv.steps.framework;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;

/** A job's results, held until its turn comes, so that output order never depends on timing. */
final class HeldResults implements Results {
  private final List<Runnable> actions = new ArrayList<>();
  private final Run run;
  private final boolean keepsSections;

  private HeldResults(Run run, boolean keepsSections) {
    this.run = run;
    this.keepsSections = keepsSections;
  }

  /** Does a job. Whatever goes wrong in it costs that job alone. */
  static HeldResults of(Job job, Run run, boolean keepsSections) {
    Status refusal;
    try {
      var results = new HeldResults(run, keepsSections);
      job.measurement().run(results);
      return results;
    } catch (UnmeasurableException e) {
      refusal = e.status();
    } catch (SetupException | CancellationException e) {
      throw e;
    } catch (UncheckedIOException e) {
      refusal =
          Status.refused(
              GeneralCode.FILE_ERROR, "a file could not be read or written: " + e.getMessage());
    } catch (RuntimeException e) {
      refusal = internalError(e);
    }
    var results = new HeldResults(run, keepsSections);
    results.warnUnlessOk(job.label(), refusal);
    try {
      job.fallback().run(refusal, results);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      results.warnUnlessOk(job.label(), internalError(e));
    }
    return results;
  }

  private static Status internalError(RuntimeException error) {
    return Status.refused(
        GeneralCode.INTERNAL_ERROR, "internal error, please report it: " + error + origin(error));
  }

  private static String origin(RuntimeException error) {
    for (StackTraceElement frame : error.getStackTrace()) {
      if (frame.getClassName().startsWith("org.pwv.")) {
        return " in " + frame.getFileName() + " line " + frame.getLineNumber();
      }
    }
    return "";
  }

  @Override
  public void add(Port output, Cells row) {
    actions.add(run.completed(output, row));
  }

  @Override
  public void addSamples(Port output, Cells shared, Map<Column, double[]> samples) {
    actions.add(run.completed(output, shared, samples));
  }

  @Override
  public void show(Supplier<Section> section) {
    if (keepsSections) {
      Section drawn = section.get();
      actions.add(() -> run.show(() -> drawn));
    }
  }

  @Override
  public void warn(String message) {
    actions.add(() -> run.warn(message));
  }

  void deliver() {
    actions.forEach(Runnable::run);
  }
}
