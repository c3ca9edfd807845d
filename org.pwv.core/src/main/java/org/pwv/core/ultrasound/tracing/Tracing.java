package org.pwv.core.ultrasound.tracing;

import java.util.List;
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

  /** The columns from one time up to, but without, another. */
  public Stretch columns(double startS, double endS) {
    return new Stretch(columnFrom(startS), columnFrom(endS));
  }

  private int columnFrom(double timeS) {
    return (int) Math.max(0, Math.min(heightPx.size(), Math.ceil(heightPx.indexAt(timeS))));
  }
}
