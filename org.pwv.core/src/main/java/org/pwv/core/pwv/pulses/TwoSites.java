package org.pwv.core.pwv.pulses;

import java.util.Arrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/** The feet of two pulses, found alike: a difference in smoothing would pass for a delay. */
public record TwoSites(SitePulse proximal, SitePulse distal) {
  /**
   * The first keeps some 17 harmonics of a human pulse, and rounds a sharp carotid foot about as
   * the aorta rounds the femoral one. Noise calls for the later ones.
   */
  private static final double[] CUTOFFS_HZ = {20, 18, 15, 12};

  /** This much noise in a tangent's slope moves its foot by a millisecond or two. */
  private static final double TOLERATED_SLOPE_NOISE = 0.05;

  /** With a longer step the foot is timed between too few samples. */
  private static final double LONGEST_SURE_STEP_S = 0.0105;

  static TwoSites of(Signal proximalPulse, Signal distalPulse) throws UnmeasurableException {
    CleanPulse near = CleanPulse.of("proximal", proximalPulse);
    CleanPulse far = CleanPulse.of("distal", distalPulse);
    double slowing = Math.min(near.slowing(), far.slowing());
    double cutoffHz =
        Arrays.stream(CUTOFFS_HZ)
            .map(hz -> hz * slowing)
            .filter(hz -> isQuiet(near, hz) && isQuiet(far, hz))
            .findFirst()
            .orElse(CUTOFFS_HZ[CUTOFFS_HZ.length - 1] * slowing);
    SitePulse proximal = SitePulse.of("proximal", near, cutoffHz, slowing);
    SitePulse distal = SitePulse.of("distal", far, cutoffHz, slowing);
    if (proximal.usableFeet().isEmpty()) {
      return new TwoSites(proximal, distal);
    }
    var patch = DiastolicPatch.of(proximal);
    return new TwoSites(patch.fittedTo(proximal), patch.fittedTo(distal));
  }

  /** Most of the time is diastole, where whatever lies in the top octave is noise. */
  private static boolean isQuiet(CleanPulse pulse, double cutoffHz) {
    Signal slopes = Filters.derivative(Filters.lowPass(pulse.signal(), cutoffHz));
    double noise =
        Numbers.robustSd(
            Numbers.difference(slopes.values(), Filters.lowPass(slopes, cutoffHz / 2).values()));
    double steepest =
        Numbers.median(
            pulse.upstrokes().stream().mapToDouble(u -> slopes.valueAt(u.steepestS())).toArray());
    return noise <= TOLERATED_SLOPE_NOISE * steepest;
  }

  Status samplingStatus() {
    double stepS = Math.max(proximal.signal().stepS(), distal.signal().stepS());
    return stepS * proximal.slowing() > LONGEST_SURE_STEP_S
        ? Status.OK.caution(
            PwvCode.LOW_SAMPLING_RATE,
            "%.3g samples a second time the feet only roughly",
            1 / stepS)
        : Status.OK;
  }
}
