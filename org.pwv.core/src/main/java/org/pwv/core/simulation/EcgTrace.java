package org.pwv.core.simulation;

import org.apache.commons.math3.util.FastMath;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/** Draws the ECG as an anti-aliased line. */
final class EcgTrace {
  private static final double HALF_THICKNESS = 0.8;
  private static final double WANDER_HZ = 0.23;

  private final EcgStyle style;
  private final int top;
  private final int height;

  EcgTrace(Layout layout, EcgStyle style) {
    Box strip = layout.strip();
    this.style = style;
    height = strip.height() / 8;
    int wanted =
        switch (style.place()) {
          case INSIDE_BOTTOM, NONE -> strip.bottom() - height - 4;
          case INSIDE_TOP -> strip.top() + 2;
          case ACROSS_BOTTOM -> strip.bottom() - height / 2;
          case BELOW -> strip.bottom() + 2;
          case ABOVE -> strip.top() - height - 2;
        };
    top = Math.max(0, Math.min(layout.height() - height, wanted));
  }

  /** The first screen row that the trace may touch. */
  int top() {
    return top;
  }

  int bottom() {
    return top + height;
  }

  /** Draws on a band of the screen's rows that begins at {@code bandTop}. */
  void draw(Raster band, int bandTop, Pulse pulse, double secondsPerColumn) {
    if (style.place() == EcgStyle.Place.NONE) {
      return;
    }
    double before = row(pulse, -0.5 * secondsPerColumn);
    for (int x = 0; x < band.width(); x++) {
      double middle = row(pulse, x * secondsPerColumn);
      double after = row(pulse, (x + 0.5) * secondsPerColumn);
      double from = Math.min(middle, Math.min(before, after)) - HALF_THICKNESS;
      double to = Math.max(middle, Math.max(before, after)) + HALF_THICKNESS;
      for (int y = Math.max(top, (int) from); y < Math.min(bottom(), to + 1); y++) {
        double cover = Math.min(to, y + 0.5) - Math.max(from, y - 0.5);
        int at = (y - bandTop) * band.width() + x;
        band.rgb()[at] = Paint.blend(band.rgb()[at], style.colour(), cover);
      }
      before = after;
    }
  }

  private double row(Pulse pulse, double timeS) {
    double wander = style.wanderMv() * FastMath.sin(2 * Math.PI * WANDER_HZ * timeS);
    double span = 1.45 + 2 * style.wanderMv();
    double share = (pulse.ecgMv(timeS, style.tWaveMv()) + wander + 0.3 + style.wanderMv()) / span;
    return top + (height - 1) * (style.inverted() ? share : 1 - share);
  }
}
