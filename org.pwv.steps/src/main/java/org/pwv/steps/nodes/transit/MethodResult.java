package org.pwv.steps.nodes.transit;

import java.util.List;
import org.pwv.core.pwv.transit.TransitMethod;
import org.pwv.core.stats.Estimate;

/** One row of the pwv table. A transit time may be known where the path length is not. */
record MethodResult(TransitMethod method, Estimate transitS, double lengthMm, String status) {
  static MethodResult failed(TransitMethod method, double lengthMm, String reason) {
    return new MethodResult(method, Estimate.MISSING, lengthMm, reason);
  }

  static MethodResult of(TransitMethod method, List<MethodResult> results) {
    for (MethodResult result : results) {
      if (result.method == method) {
        return result;
      }
    }
    throw new IllegalArgumentException("No result of " + method);
  }

  double transitMs() {
    return 1000 * transitS.value();
  }

  /** An interval of transit times that reaches zero leaves PWV without an upper bound. */
  Estimate pwv() {
    double lengthM = lengthMm / 1000;
    return new Estimate(
        lengthM / transitS.value(),
        lengthM / transitS.high(),
        transitS.low() > 0 ? lengthM / transitS.low() : Double.NaN,
        transitS.n());
  }
}
