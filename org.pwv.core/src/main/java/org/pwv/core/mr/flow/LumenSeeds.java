package org.pwv.core.mr.flow;

import java.util.Optional;

/** A point inside each lumen. A lumen without one is found automatically. */
public record LumenSeeds(Optional<Point> ascending, Optional<Point> descending) {
  public static final LumenSeeds NONE = new LumenSeeds(Optional.empty(), Optional.empty());

  /** These seeds, and the others' where these have none. */
  public LumenSeeds or(LumenSeeds others) {
    return new LumenSeeds(ascending.or(others::ascending), descending.or(others::descending));
  }
}
