package org.pwv.steps.framework;

import java.util.Map;
import java.util.function.Supplier;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;

/** Where a step puts what it makes. */
public interface Results {
  /**
   * Adds a row, whose cells must not change afterwards. The run fills in the {@code version} and
   * {@code settings} columns of a table that has them.
   */
  void add(Port output, Cells row);

  /**
   * Adds a row for each place of some columns of numbers, which are of one length and must not
   * change afterwards. All the rows share the other cells.
   */
  void addSamples(Port output, Cells shared, Map<Column, double[]> samples);

  /** Adds a section to the view. It is drawn only when the host keeps sections. */
  void show(Supplier<Section> section);

  /** Counts toward the run's one warning. Name the subject or file, and the reason. */
  void warn(String message);

  /** Passes a caution or a reason on to the run's warning. */
  default void warnUnlessOk(String source, Status status) {
    if (!status.isOk()) {
      warn(source + ": " + status.message());
    }
  }
}
