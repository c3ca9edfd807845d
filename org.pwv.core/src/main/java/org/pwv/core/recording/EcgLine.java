package org.pwv.core.recording;

import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * What the search for an ECG found among a strip's pixels. The search is long, and both the beats
 * and the tracing need it, so the strip keeps its outcome.
 *
 * @param strokes the rows that the line covers in each column
 * @param heightsPx its height above its median; NaN where it is hidden
 * @param slowing how many times it had to be slowed to look like a human ECG
 */
public record EcgLine(Stretch[] strokes, Signal heightsPx, double[] peaksS, double slowing) {
  /** The outcome on a strip that shows no ECG. */
  public static final EcgLine NONE =
      new EcgLine(new Stretch[0], new Signal(0, 1, new double[0]), new double[0], 1);

  public boolean isFound() {
    return strokes.length > 0;
  }
}
