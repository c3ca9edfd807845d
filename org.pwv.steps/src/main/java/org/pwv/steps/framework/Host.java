package org.pwv.steps.framework;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** What a front does for a run. Every call comes on the thread that started the run. */
public interface Host {
  /** Starts an output. Called once for each, before its first row. */
  Consumer<Row> open(Port output, Schema schema);

  /** Keeps a section for the view or report. */
  void show(Section section);

  /** Takes the figure of an image port. Called once for each. */
  default void draw(Port output, Drawing figure) {}

  /** False spares the steps the drawing. */
  default boolean keepsSections() {
    return true;
  }

  /** Whether it joins a study sheet to what this run reads, and warns of visits only then. */
  default boolean joinsStudySheet() {
    return false;
  }

  /** Turns a location from a setting into a local path. */
  default Path resolve(String location) {
    return Path.of(location);
  }

  /** Hears of each file that a step has read, in no fixed order. */
  default void noteInput(String source, String sha256) {}

  default void progress(double fraction, String message) {}

  default boolean isCancelled() {
    return false;
  }

  /** The number of worker threads; results do not depend on it. */
  default int threads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
