package org.pwv.core.ultrasound.doppler;

import java.util.stream.DoubleStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.doppler.CoarseSpectrum.Levels;

/**
 * The dim copy of each flow that crosstalk draws at the opposite velocity. In pulsed Doppler the
 * velocities lie on a circle, so the copy of a side's own flow can leave the other side's edge,
 * enter at this one's, and hang down onto the peaks.
 */
final class MirrorImage {
  /** An image has up to this share of its flow's brightness; clutter is alike on both sides. */
  static final double BRIGHTEST_SHARE = 0.65;

  /** The fastest flow has at least this share of the brightest light of slower flow. */
  private static final double DIMMEST_RIM = 0.7;

  /** Speckle lifts an image by up to this share of its flow's brightness. */
  private static final double SPECKLE_SHARE = 0.15;

  /** An image is measured in so many cells within the edge, where flow itself seldom comes. */
  private static final int ENTERING_CELLS = 6;

  /** A fainter image stays under the envelope's threshold anyway. */
  private static final double FAINTEST_WRAPPED_SHARE = 0.15;

  /** Cells at an edge that ticks, or the error of the strip's box, may hide. */
  private static final int UNSURE_CELLS = 3;

  private final CoarseSpectrum own;
  private final CoarseSpectrum opposite;
  private final double[] oppositeQuiet;
  private final double noise;
  private final double usualFlow;
  private final double wrappedShare;

  MirrorImage(CoarseSpectrum own, CoarseSpectrum opposite, Levels levels) {
    this.own = own;
    this.opposite = opposite;
    oppositeQuiet = opposite.quantiles(Levels.QUIET_SHARE);
    noise = levels.noise();
    usualFlow = levels.contrast();
    wrappedShare = findWrappedShare();
  }

  /** The most light that the other side's pulses can cast on a cell. A steady vein casts none. */
  double fromOtherSide(int step, int cell) {
    return cell < opposite.size()
        ? BRIGHTEST_SHARE * (opposite.cells()[step][cell] - oppositeQuiet[cell])
        : 0;
  }

  /** The brightness half-way from this side's wrapped image to flow; zero without that image. */
  double aboveWrapped(int step, int cell) {
    if (wrappedShare == 0 || source(cell) >= cell) {
      return 0;
    }
    double brightest = 0;
    for (int near = Math.max(0, step - 1); near < Math.min(own.cells().length, step + 2); near++) {
      for (int at = Math.max(0, source(cell) - UNSURE_CELLS); at <= source(cell); at++) {
        brightest = Math.max(brightest, own.cells()[near][at]);
      }
    }
    double flow = brightest - noise;
    // Brightness is logarithmic, so the image of bright flow is as many levels dimmer as any.
    double image = Math.max(wrappedShare * flow, flow - (1 - wrappedShare) * usualFlow);
    return noise + Math.max(image + SPECKLE_SHARE * flow, (image + DIMMEST_RIM * flow) / 2);
  }

  /** The cell of this side whose image, once wrapped, falls on another. */
  private int source(int cell) {
    return own.size() + opposite.size() - 1 - cell;
  }

  /**
   * The image's share of its flow's brightness; zero unless it is seen both leaving the other side
   * and entering this one. Aliased flow itself is as bright as its source, and does not come from
   * the baseline.
   */
  private double findWrappedShare() {
    int entry = own.size() - 1 - UNSURE_CELLS;
    if (source(entry - ENTERING_CELLS) >= entry - ENTERING_CELLS) {
      return 0;
    }
    var leaving = DoubleStream.builder();
    var entering = DoubleStream.builder();
    for (int step = 0; step < own.cells().length; step++) {
      int[] cells = own.cells()[step];
      for (int cell = opposite.size() / 3; cell < opposite.size(); cell++) {
        if (cells[cell] - noise > BRIGHTEST_SHARE * usualFlow) {
          leaving.add((opposite.cells()[step][cell] - noise) / (cells[cell] - noise));
        }
      }
      for (int cell = entry; cell > entry - ENTERING_CELLS; cell--) {
        if (cells[source(cell)] - noise > BRIGHTEST_SHARE * usualFlow) {
          entering.add((cells[cell] - noise) / (cells[source(cell)] - noise));
        }
      }
    }
    double[] entered = entering.build().toArray();
    // Under a hollow spectrum no flow is slow enough to have an image on the other side.
    boolean leaves = !(Numbers.median(leaving.build().toArray()) < FAINTEST_WRAPPED_SHARE);
    // An image is there whenever its source is; a jet reaches the edge only at its peak.
    double share = Numbers.median(entered);
    boolean enters = share > FAINTEST_WRAPPED_SHARE && Numbers.quantile(entered, 0.25) > share / 3;
    return leaves && enters && share < BRIGHTEST_SHARE ? share : 0;
  }
}
