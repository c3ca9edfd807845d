package org.pwv.core.pwv.pulses;

import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.Trust;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;

/**
 * The mean transit time by one rule.
 *
 * @param transitS with the 95% interval of its precision from beat to beat
 * @param beatSdS the SD of a single beat's transit time
 * @param noiseShare the mean's standard error over the mean
 */
public record PulseDelay(Estimate transitS, double beatSdS, double noiseShare, Status status) {
  /** Fewer show nothing of their own scatter. */
  private static final int FEWEST_SURE_BEATS = 3;

  /**
   * Feet that scatter by this share of the delay are found by noise, which no mean undoes: noise
   * moves them one way more than the other.
   */
  private static final double SWAMPING_BEAT_SHARE = 0.35;

  /** Twice what breathing and a tonometer's noise give. */
  private static final double DOUBTFUL_BEAT_SHARE = 0.2;

  /** From the delays of beats that were seen at both sites. */
  static PulseDelay ofPairs(double[] delaysS) {
    Estimate mean = Estimate.ofMean(delaysS);
    double sdS = Numbers.sd(delaysS);
    return judged(mean, sdS, sdS / Math.sqrt(mean.n()));
  }

  /** From the R-to-foot times of each site, with Welch's interval. */
  static PulseDelay ofArrivals(double[] proximalS, double[] distalS) {
    int near = Numbers.finite(proximalS).length;
    int far = Numbers.finite(distalS).length;
    double nearVariance = Numbers.sd(proximalS) * Numbers.sd(proximalS);
    double farVariance = Numbers.sd(distalS) * Numbers.sd(distalS);
    double a = nearVariance / near;
    double b = farVariance / far;
    int n = Math.min(near, far);
    double freedom =
        a + b > 0 ? (a + b) * (a + b) / (a * a / (near - 1) + b * b / (far - 1)) : n - 1;
    double errorS = Math.sqrt(a + b);
    return judged(
        Estimate.student(Numbers.mean(distalS) - Numbers.mean(proximalS), errorS, freedom, n),
        Math.sqrt(nearVariance + farVariance),
        errorS);
  }

  private static PulseDelay judged(Estimate mean, double beatSdS, double errorS) {
    double noiseShare = errorS / Math.abs(mean.value());
    Status status = Trust.ofNoise(noiseShare);
    if (mean.n() == 0) {
      status = Status.refused(PwvCode.NO_WHOLE_BEAT, "this rule times no beat at both sites");
    } else if (status.isUsable() && mean.value() <= 0) {
      status =
          Status.refused(
              PwvCode.DELAY_NOT_POSITIVE,
              "the distal foot does not come after the proximal one (%.1f ms); check that the two are not swapped",
              1000 * mean.value());
    } else if (status.isUsable() && beatSdS > SWAMPING_BEAT_SHARE * mean.value()) {
      status =
          Status.refused(
              PwvCode.NOISY_DELAY,
              "the delay is not resolved: noise swamps it, with an SD of %.1f ms from beat to beat",
              1000 * beatSdS);
    } else if (status.isOk() && beatSdS > DOUBTFUL_BEAT_SHARE * mean.value()) {
      status = status.caution(PwvCode.NOISY_DELAY, "the delay scatters widely from beat to beat");
    } else if (mean.n() < FEWEST_SURE_BEATS) {
      status = status.caution(PulseCode.FEW_PULSES, "fewer than three beats could be timed");
    }
    return new PulseDelay(mean, beatSdS, noiseShare, status);
  }

  /** The interval has no upper end where that of the transit time reaches zero. */
  public Estimate pwvMPerS(double pathMm) {
    double pathM = pathMm / 1000;
    return new Estimate(
        pathM / transitS.value(),
        pathM / transitS.high(),
        transitS.low() > 0 ? pathM / transitS.low() : Double.NaN,
        transitS.n());
  }
}
