package org.pwv.core.ultrasound.tissue;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pwv.core.signal.Stretch;

/**
 * The choices of a wall tracing. Places are pixels of the screen; what is empty is found.
 *
 * @param lines how many lines share the columns evenly; zero to find them
 * @param depthMm how deep into each wall velocities are averaged
 * @param rejectsOutliers whether a sample far from the others of its wall counts as a dropout
 */
public record WallOptions(
    int lines,
    double depthMm,
    boolean rejectsOutliers,
    Optional<Stretch> columns,
    OptionalDouble lumenRow,
    Optional<Stretch> nearRows,
    Optional<Stretch> farRows) {
  public static final WallOptions DEFAULTS =
      new WallOptions(
          0, 2, true, Optional.empty(), OptionalDouble.empty(), Optional.empty(), Optional.empty());
}
