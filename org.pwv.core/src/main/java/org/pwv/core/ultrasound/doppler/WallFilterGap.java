package org.pwv.core.ultrasound.doppler;

import org.pwv.core.signal.Stretch;

/**
 * A scanner blanks the slowest flow, so an envelope seems to leap from zero. That would steepen the
 * upstroke, and raise the PWV.
 */
final class WallFilterGap {
  private static final double FLANK_S = 0.014;
  private static final double LONGEST_HIDDEN_S = 0.03;

  private WallFilterGap() {}

  /**
   * The extents, with both flanks of each pulse continued down to zero. Blood at rest gathers speed
   * gradually, so the rise starts as a parabola. The fall runs on into reverse flow, so it is
   * straight.
   */
  static double[] fill(double[] extents, double secondsPerColumn) {
    double[] filled = extents.clone();
    int flank = (int) Math.max(1, Math.round(FLANK_S / secondsPerColumn));
    double longest = LONGEST_HIDDEN_S / secondsPerColumn;
    for (Stretch pulse : Stretch.where(extents.length, c -> extents[c] > 0)) {
      if (pulse.size() > 2.0 * flank) {
        continueFlank(filled, pulse.from(), -1, flank, longest, Shape.PARABOLA);
        continueFlank(filled, pulse.to() - 1, 1, flank, longest, Shape.LINE);
      }
    }
    return filled;
  }

  private static void continueFlank(
      double[] extents, int end, int away, int flank, double longest, Shape shape) {
    double inner = extents[end - away * flank];
    if (extents[end] > (inner - extents[end]) / flank * longest) {
      return;
    }
    double height = shape.straighten(extents[end]);
    double fall = (shape.straighten(inner) - height) / flank;
    for (int c = end + away;
        c >= 0 && c < extents.length && extents[c] == 0 && height > fall;
        c += away) {
      height -= fall;
      extents[c] = shape.bend(height);
    }
  }

  /** How a flank meets zero. A parabola that touches zero has a straight square root. */
  private enum Shape {
    LINE,
    PARABOLA;

    double straighten(double extent) {
      return this == LINE ? extent : Math.sqrt(extent);
    }

    double bend(double height) {
      return this == LINE ? height : height * height;
    }
  }
}
