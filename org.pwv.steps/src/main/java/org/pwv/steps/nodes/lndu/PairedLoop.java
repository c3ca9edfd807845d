package org.pwv.steps.nodes.lndu;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.Loop;
import org.pwv.core.pwv.lndu.LoopRules;
import org.pwv.core.pwv.lndu.Reflection;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.nodes.traced.Recorded;

/**
 * The loop of two beats.
 *
 * @param fit null when the status gives a reason
 * @param reflection the {@link Reflection#excess} of its upstrokes
 * @param status the loop's own, without what its pair brought along
 */
record PairedLoop(
    Wave diameter,
    Wave velocity,
    Recorded recorded,
    Loop.@Nullable Fit fit,
    double reflection,
    String status,
    Optional<Correction> fitEnd) {

  static PairedLoop of(
      Wave diameter,
      Wave velocity,
      Recorded recorded,
      Optional<Correction> fitEnd,
      LoopRules rules) {
    double reflection = Double.NaN;
    try {
      Loop loop = align(diameter, velocity, recorded);
      reflection = Reflection.excess(loop);
      String status = StatusText.join(diameter.status(), velocity.status());
      Loop.Fit fit;
      if (fitEnd.isPresent()) {
        fit = loop.fitFor(fitEnd.get().value(), rules);
      } else {
        fit = recorded == Recorded.TOGETHER ? loop.fitOnClock(rules) : loop.fit(rules);
        if (fit.line().r2() < rules.fitR2()) {
          status =
              StatusText.caution(status, "a loop is curved or noisy, so its slope is uncertain");
        }
      }
      return new PairedLoop(diameter, velocity, recorded, fit, reflection, status, fitEnd);
    } catch (UnmeasurableException e) {
      return new PairedLoop(diameter, velocity, recorded, null, reflection, e.reason(), fitEnd);
    }
  }

  static double typicalReflection(List<PairedLoop> loops) {
    return Numbers.median(
        Numbers.finite(loops.stream().mapToDouble(PairedLoop::reflection).toArray()));
  }

  /** Where the loop starts on the diameter's clock. */
  double diameterStartS() {
    return recorded == Recorded.TOGETHER ? commonStartS(diameter, velocity) : diameter.onsetS();
  }

  double velocityStartS() {
    return recorded == Recorded.TOGETHER ? commonStartS(diameter, velocity) : velocity.onsetS();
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
      return Optional.of(align(diameter, velocity, recorded));
    } catch (UnmeasurableException noOnset) {
      return Optional.empty();
    }
  }

  private static Loop align(Wave diameter, Wave velocity, Recorded recorded)
      throws UnmeasurableException {
    Signal lnDiameter = diameter.measured();
    if (recorded == Recorded.SEPARATELY) {
      return Loop.align(lnDiameter, diameter.onsetS(), velocity.measured(), velocity.onsetS());
    }
    double startS = commonStartS(diameter, velocity);
    if (startS < Math.max(lnDiameter.startS(), velocity.measured().startS())
        || !diameter.holds(startS)) {
      throw new UnmeasurableException(
          "the onset lies outside one of the beats; check that they were recorded together");
    }
    return Loop.align(lnDiameter, startS, velocity.measured(), startS);
  }

  /** Velocity's onset, as reflections delay that of diameter; unless only the latter was moved. */
  private static double commonStartS(Wave diameter, Wave velocity) {
    return diameter.isOnsetMoved() && !velocity.isOnsetMoved()
        ? diameter.onsetS()
        : velocity.onsetS();
  }
}
