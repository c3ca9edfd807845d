package org.pwv.core.pwv.transit;

import org.pwv.core.signal.Numbers;

/**
 * The volume that has passed above the baseline, at any time. A frame is a mean over its duration,
 * so the volume is exact at the edges of frames. Between them it is interpolated; near the foot
 * through its square root, which is nearly straight there and so keeps the foot sharp.
 */
final class EjectedVolume {
  /** A frame that exceeds the one before by this share of the pulse is on the upstroke. */
  private static final double LEAST_RISE = 0.001;

  /** Beyond these, a centred polynomial no longer reaches back to the foot. */
  private static final int FOOT_FRAMES = 3;

  private static final int MOST_REACH = 5;

  private final double[] atEdges;
  private final double[] roots;
  private final int footFrame;

  EjectedVolume(FlowPulse pulse) {
    double[] frames = pulse.frames().values();
    atEdges = new double[frames.length + 1];
    roots = new double[atEdges.length];
    for (int i = 0; i < frames.length; i++) {
      atEdges[i + 1] = atEdges[i] + frames[i] - pulse.baseline();
    }
    footFrame = firstRisingFrame(pulse);
    for (int edge = footFrame; edge < roots.length; edge++) {
      roots[edge] = Math.sqrt(Math.max(0, atEdges[edge] - atEdges[footFrame]));
    }
  }

  /** The volume at a time in frames, counted from the first frame's leading edge. */
  double at(double edge) {
    int last = atEdges.length - 1;
    double periods = Math.floor(edge / last);
    double inside = edge - periods * last;
    return periods * atEdges[last] + withinPeriod(inside);
  }

  private double withinPeriod(double edge) {
    // Rounding can put a time just before the first edge exactly on the last.
    if (edge <= footFrame || edge >= atEdges.length - 1) {
      return Numbers.interpolate(atEdges, edge);
    }
    if (edge >= footFrame + FOOT_FRAMES) {
      int reach =
          Math.min(MOST_REACH, Math.min((int) edge - footFrame, atEdges.length - 1 - (int) edge));
      return polynomial(atEdges, edge, (int) edge + 1 - reach, 2 * reach);
    }
    double root = Math.max(0, polynomial(roots, edge, footFrame + 1, 4));
    // Flow rises within the foot's frame, so the volume there stays under the straight line.
    double most = edge < footFrame + 1 ? Numbers.interpolate(atEdges, edge) : Double.MAX_VALUE;
    return Math.min(most, atEdges[footFrame] + root * root);
  }

  private static int firstRisingFrame(FlowPulse pulse) {
    double[] frames = pulse.frames().values();
    int frame = Math.max(0, (int) Math.ceil(pulse.frames().indexAt(pulse.arrivalS(0.5))));
    while (frame > 1 && frames[frame - 1] - frames[frame - 2] > LEAST_RISE * pulse.height()) {
      frame--;
    }
    return frame;
  }

  /** Lagrange's polynomial through {@code count} values from {@code first} on. */
  private static double polynomial(double[] values, double index, int first, int count) {
    int from = Math.min(first, values.length - count);
    // The barycentric form, whose weights on an even grid are signed binomial coefficients.
    double sum = 0;
    double total = 0;
    double binomial = 1;
    for (int i = 0; i < count; i++) {
      if (index == from + i) {
        return values[from + i];
      }
      double weight = binomial / (index - (from + i));
      sum += weight * values[from + i];
      total += weight;
      binomial *= (i + 1.0 - count) / (i + 1);
    }
    return sum / total;
  }
}
