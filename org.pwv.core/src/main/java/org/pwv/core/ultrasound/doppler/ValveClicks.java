package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Finds the brief upright stripes that valves and the scanner's cursor draw through a spectrum. */
final class ValveClicks {
  /** The longest clicks seen, which is less than the briefest flow. */
  private static final double LONGEST_S = 0.03;

  /** A cursor keeps its width at any sweep speed. */
  private static final int WIDEST_CURSOR_COLUMNS = 5;

  /** Stripes are sought between these shares of the strip from the baseline, beyond its clutter. */
  private static final double NEAREST = 0.08;

  private static final double FARTHEST = 0.25;

  /** In grey levels: a fainter stripe is not traced anyway. */
  private static final double FAINTEST_STRIPE = 10;

  /** Speckle makes stripes too, in a third of the columns; a click is this many times brighter. */
  private static final double OVER_SPECKLE = 4;

  /** A click is about as bright on both sides, which neither a mirror image nor backflow is. */
  private static final double LEAST_SYMMETRY = 0.6;

  /** As a share of the peak; speckle raises lower spikes, which the spline takes care of. */
  private static final double LEAST_SPIKE = 0.15;

  private ValveClicks() {}

  /** The columns in which a stripe crosses the baseline, and so hides the envelope. */
  static boolean[] across(Spectrum above, Spectrum below, BeatTimescale timescale) {
    boolean[] clicks = new boolean[above.columns()];
    int rows = above.picture().rows();
    int to = (int) Math.min(FARTHEST * rows, Math.min(above.size(), below.size()));
    int from = (int) (NEAREST * rows);
    if (to < 1.5 * from) {
      return clicks;
    }
    double[] up = new double[clicks.length];
    double[] down = new double[clicks.length];
    Arrays.setAll(up, c -> above.mean(c, from, to));
    Arrays.setAll(down, c -> below.mean(c, from, to));
    int width = Math.max(WIDEST_CURSOR_COLUMNS, timescale.wholeColumns(LONGEST_S));
    double[] both = new double[clicks.length];
    Arrays.setAll(both, c -> Math.min(up[c], down[c]));
    double[] stripes = Numbers.difference(both, withoutNarrowPeaks(both, width + 1));
    double least = Math.max(FAINTEST_STRIPE, OVER_SPECKLE * Numbers.quantile(stripes, 2 / 3.0));
    for (Stretch run : Stretch.where(clicks.length, c -> stripes[c] > least / 2)) {
      int top = Numbers.argMax(stripes, run.from(), run.to());
      if (stripes[top] > least && both[top] > LEAST_SYMMETRY * Math.max(up[top], down[top])) {
        for (int c = run.from(); c < run.to(); c++) {
          clicks[c] = stripes[c] > stripes[top] / 5;
        }
      }
    }
    return clicks;
  }

  /** The extents without the spikes that a click on one side alone leaves in them. */
  static double[] withoutSpikes(double[] extents, double peak, BeatTimescale timescale) {
    double[] broad = withoutNarrowPeaks(extents, timescale.wholeColumns(LONGEST_S));
    double[] broader = withoutNarrowPeaks(extents, 2 * timescale.wholeColumns(LONGEST_S));
    double[] spikes = Numbers.difference(extents, broad);
    double[] kept = extents.clone();
    for (Stretch spike : Stretch.where(spikes.length, c -> spikes[c] > 0)) {
      int tip = Numbers.argMax(spikes, spike.from(), spike.to());
      // A sharp peak goes on widening below its tip, and a click does not.
      if (spikes[tip] > Math.max(LEAST_SPIKE * peak, 2 * (broad[tip] - broader[tip]))) {
        System.arraycopy(broad, spike.from(), kept, spike.from(), spike.size());
      }
    }
    return kept;
  }

  /** The morphological opening: each peak is cut down to where it is so many samples wide. */
  private static double[] withoutNarrowPeaks(double[] values, int width) {
    if (width > values.length) {
      return values;
    }
    double[] opened = new double[values.length];
    for (int from = 0; from + width <= values.length; from++) {
      double least = values[Numbers.argMin(values, from, from + width)];
      for (int i = from; i < from + width; i++) {
        opened[i] = Math.max(opened[i], least);
      }
    }
    return opened;
  }
}
