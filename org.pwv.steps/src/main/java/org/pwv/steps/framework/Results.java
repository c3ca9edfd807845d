package org.pwv.steps.framework;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Port;

/** Where a step puts what it makes. */
public interface Results {
  /**
   * Adds a row. Null, NaN and infinities are missing. A list stands for its elements, so shared
   * leading or trailing columns can be passed as one.
   */
  void add(Port output, @Nullable Object... cells);

  /** Adds a section to the view. It is drawn only when the host keeps sections. */
  void show(Supplier<Section> section);

  /** Counts toward the run's one warning. Name the subject or file, and the reason. */
  void warn(String message);
}
