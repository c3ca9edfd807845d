package org.pwv.core.pwv.transit;

import org.pwv.core.pwv.Trust;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;

/**
 * One method's result. A transit time may be known where the speed is not.
 *
 * @param transitS the mean over beats, with an interval when there are several
 * @param noiseShare the SD that noise gives to the transit time, as a share of it
 * @param pwv in m/s; missing unless the status is usable
 */
public record TransitResult(
    TransitMethod method, Estimate transitS, double noiseShare, Estimate pwv, Status status) {
  public static TransitResult refused(TransitMethod method, double noiseShare, Status reason) {
    return new TransitResult(method, Estimate.MISSING, noiseShare, Estimate.MISSING, reason);
  }

  /**
   * The result with its speed. An interval of transit times that reaches zero leaves that without
   * an upper bound.
   *
   * @param ofInput what is wrong with the path or the curves; a reason if there is no length
   */
  public TransitResult over(double lengthMm, Status ofInput) {
    if (!status.isUsable()) {
      return this;
    }
    double lengthM = lengthMm / 1000;
    var speed =
        new Estimate(
            lengthM / transitS.value(),
            lengthM / transitS.high(),
            transitS.low() > 0 ? lengthM / transitS.low() : Double.NaN,
            transitS.n());
    Status all = Trust.explained(Trust.ofSpeed(speed.value()), ofInput).and(status);
    Estimate none = Estimate.withoutInterval(Double.NaN, transitS.n());
    return new TransitResult(method, transitS, noiseShare, all.isUsable() ? speed : none, all);
  }

  public double transitMs() {
    return 1000 * transitS.value();
  }
}
