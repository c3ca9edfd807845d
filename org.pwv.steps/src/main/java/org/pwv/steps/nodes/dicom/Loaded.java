package org.pwv.steps.nodes.dicom;

import java.util.List;
import org.pwv.core.recording.Mode;

/**
 * A recording, ready for its row. An unknown number is NaN.
 *
 * @param pixels self-contained, and free of the header's text
 * @param cautions for its status
 * @param problems what must be supplied before it can be measured; each is a row of problems too
 */
record Loaded(
    Mode mode,
    double durationS,
    int frames,
    Scales scales,
    byte[] pixels,
    List<String> cautions,
    List<String> problems) {

  /** The size of a strip's pixel. */
  record Scales(double secondsPerColumn, double mmPerRow, double mPerSPerRow) {
    static final Scales NONE = new Scales(Double.NaN, Double.NaN, Double.NaN);
  }

  /** A recording that is not a strip. */
  static Loaded of(Mode mode, double durationS, int frames, byte[] pixels, List<String> cautions) {
    return new Loaded(mode, durationS, frames, Scales.NONE, pixels, cautions, List.of());
  }
}
