package org.pwv.core.pwv.lndu;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * The loop of two beats.
 *
 * @param fit null when the status gives a reason
 * @param reflection the {@link Reflection#excess} of its upstrokes
 * @param status the loop's own, without what holds for the whole subject
 */
public record PairedLoop(
    AlignedBeats beats, Loop.@Nullable Fit fit, double reflection, Status status) {

  static PairedLoop of(AlignedBeats beats, OptionalDouble durationS, LoopFitter fitter) {
    double reflection = Double.NaN;
    try {
      reflection = Reflection.excess(beats.loop());
      Loop.Fit fit = fitter.fit(beats, durationS);
      Status status = beats.diameter().status().and(beats.velocity().status());
      return new PairedLoop(
          beats, fit, reflection, durationS.isPresent() ? status : status.and(fitter.status(fit)));
    } catch (UnmeasurableException e) {
      return new PairedLoop(beats, null, reflection, e.status());
    }
  }

  public static double typicalReflection(List<PairedLoop> loops) {
    return Numbers.median(
        Numbers.finite(loops.stream().mapToDouble(PairedLoop::reflection).toArray()));
  }

  /** The loop's points; empty when the beats could not be aligned. */
  public Optional<Loop> points() {
    try {
      return Optional.of(beats.loop());
    } catch (UnmeasurableException noOnset) {
      return Optional.empty();
    }
  }

  public double pwvMPerS() {
    return fit == null ? Double.NaN : fit.pwvMPerS();
  }
}
