package org.pwv.core.ultrasound.tracing;

import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;

/**
 * A wall or an envelope, as a row of the strip's pixels for each column.
 *
 * @param found where the edge was seen; NaN where it was not
 * @param smoothed the spline through those points
 */
public record Edge(double[] found, double[] smoothed) {
  /** Smooths points whose rows count from the top of the data. */
  public static Edge through(double[] dataRows, Strip strip, SmoothingSpline spline) {
    double[] found = Numbers.scaled(dataRows, 1, strip.dataTop());
    return new Edge(found, smooth(found, strip, spline));
  }

  /** The spline of each stretch between the strip's breaks. */
  public static double[] smooth(double[] values, Strip strip, SmoothingSpline spline) {
    var signal = new Signal(0, strip.secondsPerColumn(), values);
    if (strip.breaks().length == 0) {
      return spline.smooth(signal).values();
    }
    double[] smoothed = new double[values.length];
    int from = 0;
    for (int part = 0; part <= strip.breaks().length; part++) {
      int to = part < strip.breaks().length ? strip.breaks()[part] : values.length;
      System.arraycopy(
          spline.smooth(signal.slice(from, to)).values(), 0, smoothed, from, to - from);
      from = to;
    }
    return smoothed;
  }
}
