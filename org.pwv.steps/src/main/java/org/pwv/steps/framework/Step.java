package org.pwv.steps.framework;

import java.util.Map;
import java.util.Set;
import org.pwv.core.recording.Mode;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** A node without KNIME. It keeps no state, so one instance serves every run. */
public interface Step {
  Description description();

  /**
   * Checks the setup and gives each output's columns. An output whose columns depend on a file's
   * content is left out here, and declared through {@link Run#declare}.
   *
   * @throws SetupException when a column has gone or settings conflict
   */
  Map<Port, Schema> configure(Setup setup);

  void execute(Run run);

  /** The modes of the recordings that it takes; none for a step that takes no recordings. */
  default Set<Mode> modes() {
    return Set.of();
  }

  /** The kinds of correction that change its results. */
  default Set<Kind> correctionKinds() {
    return Set.of();
  }

  /** Whether a study sheet's columns pass from its input to each output that has a subject. */
  default boolean carriesStudyColumns() {
    return true;
  }
}
