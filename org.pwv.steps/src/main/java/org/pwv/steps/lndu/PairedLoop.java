package org.pwv.steps.lndu;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.lndu.Loop;
import org.pwv.core.lndu.LoopRules;
import org.pwv.steps.common.Status;
import org.pwv.steps.corrections.Correction;

/**
 * The loop of two beats.
 *
 * @param fit null when the status gives a reason
 * @param status the loop's own, without what its pair brought along
 */
record PairedLoop(
    Wave diameter,
    Wave velocity,
    Loop.@Nullable Fit fit,
    String status,
    Optional<Correction> fitEnd) {

  static PairedLoop of(Wave diameter, Wave velocity, Optional<Correction> fitEnd, LoopRules rules) {

    try {
      Loop loop = align(diameter, velocity);
      Loop.Fit fit =
          fitEnd.isPresent() ? loop.fitFor(fitEnd.get().value(), rules) : loop.fit(rules);
      return new PairedLoop(
          diameter, velocity, fit, Status.join(diameter.status(), velocity.status()), fitEnd);
    } catch (UnmeasurableException e) {
      return new PairedLoop(diameter, velocity, null, e.reason(), fitEnd);
    }
  }

  boolean corrected() {
    return diameter.corrected() || velocity.corrected() || fitEnd.isPresent();
  }

  /** Whether a correction names this very loop. */
  boolean isSingledOut() {
    return fitEnd.filter(correction -> !Double.isNaN(correction.otherTimeS())).isPresent();
  }

  double pwvMPerS() {
    return fit == null ? Double.NaN : fit.pwvMPerS();
  }

  /** The loop's points, which are not kept, as few loops are drawn. Empty without both onsets. */
  Optional<Loop> points() {
    try {
      return Optional.of(align(diameter, velocity));
    } catch (UnmeasurableException noOnset) {
      return Optional.empty();
    }
  }

  private static Loop align(Wave diameter, Wave velocity) throws UnmeasurableException {
    return Loop.align(
        diameter.measured(), diameter.onsetS(), velocity.measured(), velocity.onsetS());
  }
}
