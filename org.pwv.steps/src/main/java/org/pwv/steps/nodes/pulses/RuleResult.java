package org.pwv.steps.nodes.pulses;

import java.util.List;
import org.pwv.core.pwv.Trust;
import org.pwv.core.pwv.pulses.FootRule;
import org.pwv.core.pwv.pulses.PulseDelay;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;

/** One rule's row of the pwv table. A sound transit time is kept even where there is no PWV. */
record RuleResult(FootRule rule, PulseDelay delay, Estimate pwv, Status status) {
  static RuleResult of(FootRule rule, PulseDelay delay, double pathMm, Status ofInput) {
    Estimate pwv = delay.pwvMPerS(pathMm);
    Status status =
        Status.all(
            List.of(ofInput, delay.status(), PulsePath.status(pathMm), Trust.ofSpeed(pwv.value())));
    return new RuleResult(
        rule,
        delay,
        status.isUsable() ? pwv : Estimate.withoutInterval(Double.NaN, pwv.n()),
        status);
  }

  double transitMs() {
    return delay.status().isUsable() ? 1000 * delay.transitS().value() : Double.NaN;
  }
}
