package org.pwv.core.flow;

import java.util.Optional;

/** A point inside each lumen. A lumen without one is found automatically. */
public record Seeds(Optional<Point> ascending, Optional<Point> descending) {
  public static final Seeds NONE = new Seeds(Optional.empty(), Optional.empty());

  /** These seeds, and the others' where these have none. */
  public Seeds or(Seeds others) {
    return new Seeds(ascending.or(others::ascending), descending.or(others::descending));
  }
}
