package org.pwv.steps.nodes.dicom;

import java.nio.file.Path;
import java.util.Set;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;

/**
 * A recording, ready for its row. An unknown number is NaN.
 *
 * @param pixels self-contained, and free of the header's text
 * @param status its cautions; a missing scale is a row of problems too
 * @param files those that it was read from; none stands for all that were loaded together
 */
record Loaded(
    Mode mode,
    double durationS,
    int frames,
    Scales scales,
    byte[] pixels,
    Status status,
    Set<Path> files) {
  /** The size of a strip's pixel. */
  record Scales(double secondsPerColumn, double mmPerRow, double mPerSPerRow) {
    static final Scales NONE = new Scales(Double.NaN, Double.NaN, Double.NaN);
  }

  Loaded(Mode mode, double durationS, int frames, Scales scales, byte[] pixels, Status status) {
    this(mode, durationS, frames, scales, pixels, status, Set.of());
  }

  /** A recording that is not a strip. */
  static Loaded of(Mode mode, double durationS, int frames, byte[] pixels, Status status) {
    return new Loaded(mode, durationS, frames, Scales.NONE, pixels, status);
  }

  boolean uses(Found file) {
    return files.isEmpty() || files.contains(file.path());
  }
}
