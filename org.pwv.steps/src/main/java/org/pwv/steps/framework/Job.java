package org.pwv.steps.framework;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.status.Status;

/**
 * The work on one subject, recording or file, done on a worker thread.
 *
 * @param fallback adds the rows that say why, in place of all that a failed measurement added
 */
public record Job(String label, Measurement measurement, Fallback fallback) {

  /** Measures one item. */
  @FunctionalInterface
  public interface Measurement {
    void run(Results out) throws UnmeasurableException;
  }

  /** Keeps the row of an item that could not be measured. */
  @FunctionalInterface
  public interface Fallback {
    void run(Status refusal, Results out);
  }
}
