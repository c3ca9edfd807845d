package org.pwv.core.io.table.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.Finding;

/** One pass over a file's rows, without the blank ones. */
public interface RawRows extends Closeable {
  /** Starts a pass. */
  @FunctionalInterface
  interface Source {
    RawRows open() throws IOException, UnmeasurableException;
  }

  /** Fills the row; false after the last. */
  boolean next(RawRow row) throws IOException, UnmeasurableException;

  /** What the user should know about the rows read so far. */
  default List<Finding> warnings() {
    return List.of();
  }
}
