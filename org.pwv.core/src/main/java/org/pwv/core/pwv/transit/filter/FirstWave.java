package org.pwv.core.pwv.transit.filter;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The delay of the first wave, given the curves: its posterior, over all kinds of vessel.
 *
 * @param delayShare of the period; the value with the least expected relative error of the speed
 * @param noiseShare the SD that noise gives to it, as a share of it
 * @param echoShare the further SD, because an early echo can pass for a longer delay
 */
public record FirstWave(double delayShare, double noiseShare, double echoShare) {
  /** The delay of the simulated arches, as a share of systole: 22 ms at rest. */
  static final double USUAL_DELAY_SYSTOLES = 0.075;

  /** The SD of its logarithm among them, so 8 to 60 ms are no surprise. */
  private static final double DELAY_SPREAD = 0.5;

  /** In the delay's logarithm: a little over the SD in a usual scan. */
  private static final double FIRST_STEP = 0.15;

  /** Takes the positive delay between the upstrokes, as a share of the period. */
  public static FirstWave of(Harmonics curves, double roughShare) {
    List<VesselKind> vessels = VesselKind.ALL;
    Peak[] peaks = new Peak[vessels.size()];
    int likeliest = 0;
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = peak(curves, vessels.get(i), roughShare);
      likeliest = peaks[i].logArea() > peaks[likeliest].logArea() ? i : likeliest;
    }
    Peak best = peaks[likeliest];
    double total = 0;
    double sum = 0;
    double squares = 0;
    double within = 0;
    for (Peak peak : peaks) {
      double weight = FastMath.exp(peak.logArea() - best.logArea());
      double apart = peak.centre() - best.centre();
      total += weight;
      sum += weight * apart;
      squares += weight * apart * apart;
      within += weight * peak.sd() * peak.sd();
    }
    double offset = sum / total;
    double between = Math.max(0, squares / total - offset * offset);
    double variance = within / total + between;
    double ofNoise =
        new FilterFit(curves, vessels.get(likeliest), FastMath.exp(best.centre())).noiseShare();
    // Noise could have tipped an open choice of vessel either way.
    double noiseVariance = Math.min(variance, ofNoise * ofNoise + between);
    // A delay that is too short costs more in speed than one too long, hence the added variance.
    return new FirstWave(
        FastMath.exp(best.centre() + offset + variance),
        Math.sqrt(noiseVariance),
        Math.sqrt(variance - noiseVariance));
  }

  /** Of the posterior density of the delay's logarithm, with one kind of vessel. */
  private static Peak peak(Harmonics curves, VesselKind vessel, double roughShare) {
    double usual = FastMath.log(USUAL_DELAY_SYSTOLES * curves.systoleShare);
    double logWeight = FastMath.log(vessel.weight());
    return Peak.of(
        logDelay -> {
          double sds = (logDelay - usual) / DELAY_SPREAD;
          var fit = new FilterFit(curves, vessel, FastMath.exp(logDelay));
          return logWeight - sds * sds / 2 + fit.logLikelihood();
        },
        FastMath.log(vessel.shareOfUpstrokeDelay() * roughShare),
        FIRST_STEP,
        DELAY_SPREAD);
  }
}
