package org.pwv.core.tracing;

import org.pwv.core.signal.Stretch;

/**
 * A scanner blanks the slowest flow, so an envelope seems to leap from zero. That would steepen the
 * upstroke, and raise the PWV.
 */
final class WallFilterGap {
  private static final double FLANK_S = 0.014;
  private static final double LONGEST_HIDDEN_S = 0.03;

  private WallFilterGap() {}

  /** The extents, with both flanks of each pulse continued straight down to zero. */
  static double[] fill(double[] extents, double secondsPerColumn) {
    double[] filled = extents.clone();
    int flank = (int) Math.max(1, Math.round(FLANK_S / secondsPerColumn));
    double longest = LONGEST_HIDDEN_S / secondsPerColumn;
    for (Stretch pulse : Stretch.where(extents.length, c -> extents[c] > 0)) {
      if (pulse.size() > 2.0 * flank) {
        continueFlank(filled, pulse.from(), -1, flank, longest);
        continueFlank(filled, pulse.to() - 1, 1, flank, longest);
      }
    }
    return filled;
  }

  private static void continueFlank(
      double[] extents, int end, int away, int flank, double longest) {
    double fall = (extents[end - away * flank] - extents[end]) / flank;
    if (extents[end] > fall * longest) {
      return;
    }
    for (int c = end + away;
        c >= 0 && c < extents.length && extents[c] == 0 && extents[c - away] > fall;
        c += away) {
      extents[c] = extents[c - away] - fall;
    }
  }
}
