package org.pwv.core.pwv.transit.filter;

/**
 * The kinds of vessel that may lie between two flow curves, and what is expected of each. Among so
 * many arches one can always imitate a tube with a shorter delay, so the simpler kinds get the
 * larger weights: those at which simulated tubes and trees have like errors.
 */
enum Vessel {
  /** The second curve is a copy of the first, as in a test signal. */
  WITHOUT_ECHOES(FilterFamily.pureDelay(), 2, 0, 1),
  /** A uniform tube whose far end reflects, as in a phantom. */
  TUBE(FilterFamily.read("tubes.txt"), 4, 0.04, 1),
  /** The branches take much of the first wave, soon fill, and pass it on down the aorta. */
  ARCH(FilterFamily.read("arches.txt"), 1, 0.04, 0.8);

  final FilterFamily filters;
  final double weight;

  /** How far a real vessel's response may lie from all the simulated ones, at each harmonic. */
  final double modelError;

  /** The first wave's usual delay over that between the two upstrokes. */
  final double shareOfUpstrokeDelay;

  Vessel(FilterFamily filters, double weight, double modelError, double shareOfUpstrokeDelay) {
    this.filters = filters;
    this.weight = weight;
    this.modelError = modelError;
    this.shareOfUpstrokeDelay = shareOfUpstrokeDelay;
  }
}
