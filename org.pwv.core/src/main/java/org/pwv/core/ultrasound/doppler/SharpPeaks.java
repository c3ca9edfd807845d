package org.pwv.core.ultrasound.doppler;

import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tracing.Edge;

/**
 * What the spline takes off an envelope's peaks. An aorta's round peak loses next to nothing, but a
 * carotid's loses a tenth.
 *
 * @param quickRows the envelope by a spline that is quick enough for this heart's peaks
 */
record SharpPeaks(
    Edge edge, double[] quickRows, double zeroRow, int outward, BeatTimescale timescale) {
  /** An adult's peak holds nothing above this frequency but speckle. */
  private static final double PEAK_BANDWIDTH_HZ = 20;

  /** Aortic peaks lose under the first share, and keep the published smoothing exactly. */
  private static final double ROUND_PEAK_LOSS = 0.025;

  private static final double SHARP_PEAK_LOSS = 0.045;

  /** The tip is blended in between these shares of the pulse, so most of the upstroke stays. */
  private static final double TIP_FROM = 0.65;

  private static final double TIP_TO = 0.85;

  /** The per cent by which peaks may be low without a caution. */
  private static final double NOTABLE_LOSS_PERCENT = 8;

  /** Beyond this the spline has changed the whole pulse, and not only its tip. */
  private static final double GREATEST_LOSS_PERCENT = 25;

  static SharpPeaks of(
      Edge edge, Strip strip, double zeroRow, int outward, BeatTimescale timescale) {
    double[] quickRows =
        Edge.smooth(
            edge.found(), strip, new SmoothingSpline(PEAK_BANDWIDTH_HZ / timescale.seconds(1)));

    return new SharpPeaks(edge, quickRows, zeroRow, outward, timescale);
  }

  /** The distance of each row from the baseline. */
  double[] heights(double[] rows) {
    return Numbers.scaled(rows, outward, -zeroRow * outward);
  }

  /** The envelope with the tips of sharp peaks put back. */
  Edge restored() {
    double share = ramp(loss(), ROUND_PEAK_LOSS, SHARP_PEAK_LOSS);
    if (!(share > 0)) {
      return edge;
    }
    double[] heights = heights(edge.smoothed());
    double low = Numbers.quantile(heights, 0.1);
    double pulse = usualPeak(edge.smoothed()) - low;
    double[] rows = edge.smoothed().clone();
    for (int c = 0; c < rows.length; c++) {
      rows[c] +=
          share
              * ramp(heights[c] - low, TIP_FROM * pulse, TIP_TO * pulse)
              * (quickRows[c] - rows[c]);
    }
    return new Edge(edge.found(), rows);
  }

  Status status(boolean isRestored) {
    String text = "the spline lowers the peaks by over %.0f%%";
    double lossPercent = 100 * loss();
    if (lossPercent > GREATEST_LOSS_PERCENT) {
      return Status.refused(DopplerCode.PEAK_SMOOTHED_AWAY, text, GREATEST_LOSS_PERCENT);
    }
    return lossPercent > NOTABLE_LOSS_PERCENT && !isRestored
        ? Status.OK.caution(DopplerCode.PEAK_SMOOTHED_AWAY, text, NOTABLE_LOSS_PERCENT)
        : Status.OK;
  }

  private double loss() {
    return 1 - usualPeak(edge.smoothed()) / usualPeak(quickRows);
  }

  private double usualPeak(double[] rows) {
    return timescale.usualPeak(heights(rows), 1);
  }

  private static double ramp(double value, double from, double to) {
    return value <= from ? 0 : value >= to ? 1 : (value - from) / (to - from);
  }
}
