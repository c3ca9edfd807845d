package org.pwv.core.pwv.transit.filter;

import java.util.List;

/**
 * A kind of vessel that may lie between two flow curves, and what is expected of it.
 *
 * @param weight its prior. Among so many arches one can always imitate a tube with a shorter delay,
 *     so the simpler kinds weigh more: so much that simulated tubes and trees have like errors
 * @param modelError how far a real vessel's response may lie from the simulated ones
 * @param shareOfUpstrokeDelay the first wave's usual delay over that between the two upstrokes
 * @param steepens whether a wave's peak may gain on its foot
 */
record VesselKind(
    FilterFamily filters,
    double weight,
    double modelError,
    double shareOfUpstrokeDelay,
    boolean steepens) {
  /** The second curve is a copy of the first, as in a test signal. */
  private static final VesselKind WITHOUT_ECHOES =
      new VesselKind(FilterFamily.pureDelay(), 4, 0, 1, false);

  /** A uniform tube whose far end reflects, as in a phantom. */
  private static final VesselKind TUBE =
      new VesselKind(FilterFamily.read("tubes.txt"), 2, 0.04, 1, false);

  /** The branches take much of the first wave, soon fill, and pass it on down the aorta. */
  private static final VesselKind ARCH =
      new VesselKind(FilterFamily.read("arches.txt"), 1, 0.04, 0.8, true);

  static final List<VesselKind> ALL = List.of(WITHOUT_ECHOES, TUBE, ARCH);
}
