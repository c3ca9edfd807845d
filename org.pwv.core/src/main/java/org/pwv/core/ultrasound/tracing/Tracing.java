package org.pwv.core.ultrasound.tracing;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;

/**
 * What a tracer found along a whole strip.
 *
 * @param heightPx the diameter, or the envelope's distance from the baseline, in rows
 * @param edges the near and the far wall, or the envelope
 * @param cutOff the columns in which the edge lies at the limit of the search
 * @param findings what holds for every beat
 */
public record Tracing(Signal heightPx, List<Edge> edges, boolean[] cutOff, List<Status> findings) {

  /** The height as it was seen in each column, before the spline; NaN where it was not. */
  public Signal unsmoothedPx() {
    Edge first = edges.get(0);
    if (edges.size() > 1) {
      return heightPx.withValues(Numbers.difference(edges.get(1).found(), first.found()));
    }
    double outward = Math.signum(LineFit.of(first.smoothed(), heightPx.values()).slope());
    double[] heights = heightPx.values().clone();
    Arrays.setAll(heights, c -> heights[c] + outward * (first.found()[c] - first.smoothed()[c]));
    return heightPx.withValues(heights);
  }

  /** The columns from one time up to, but without, another. */
  public Stretch columns(double startS, double endS) {
    return new Stretch(columnFrom(startS), columnFrom(endS));
  }

  private int columnFrom(double timeS) {
    return (int) Math.max(0, Math.min(heightPx.size(), Math.ceil(heightPx.indexAt(timeS))));
  }
}
