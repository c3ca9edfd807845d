package org.pwv.core.pwv.pulses;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * One beat, with its foot at one site or at both.
 *
 * @param rPeakS NaN where the sites were recorded together
 */
public record TimedBeat(
    double rPeakS, Optional<Foot> proximal, Optional<Foot> distal, Status status) {
  /** A delay within this many robust SDs of the median is never an outlier. */
  private static final double OUTLYING_SDS = 4;

  /** Nor is one within what breathing does to a human transit time. */
  private static final double LEAST_OUTLYING_S = 0.004;

  /** From the proximal foot, or else the R peak, to the next foot. */
  public double delayS(FootRule rule) {
    double nearS = proximal.map(foot -> foot.timeS(rule)).orElse(Double.NaN);
    double farS = distal.map(foot -> foot.timeS(rule)).orElse(Double.NaN);
    return Double.isNaN(rPeakS) ? farS - nearS : (proximal.isPresent() ? nearS : farS) - rPeakS;
  }

  /** The time of its first foot. */
  public double timeS() {
    return proximal.or(() -> distal).orElseThrow().tangentS();
  }

  /** Refuses the beats whose tangents give a delay far from the others'. */
  static List<TimedBeat> withoutOutliers(List<TimedBeat> beats, double slowing) {
    double[] keptS = keptDelaysS(beats, FootRule.TANGENT, slowing);
    var outlier =
        Status.refused(PwvCode.OUTLYING_DELAY, "the beat's delay is far from the others'");
    return IntStream.range(0, beats.size())
        .mapToObj(
            i -> {
              TimedBeat beat = beats.get(i);
              return beat.status.isUsable() && Double.isNaN(keptS[i])
                  ? new TimedBeat(beat.rPeakS, beat.proximal, beat.distal, outlier)
                  : beat;
            })
        .toList();
  }

  /** Each beat's delay by one rule; NaN for an unusable beat, and for that rule's own outliers. */
  static double[] keptDelaysS(List<TimedBeat> beats, FootRule rule, double slowing) {
    double[] delaysS =
        beats.stream()
            .mapToDouble(b -> b.status.isUsable() ? b.delayS(rule) : Double.NaN)
            .toArray();
    double medianS = Numbers.median(delaysS);
    double mostS = Math.max(LEAST_OUTLYING_S / slowing, OUTLYING_SDS * Numbers.robustSd(delaysS));
    return Arrays.stream(delaysS)
        .map(s -> Math.abs(s - medianS) <= mostS ? s : Double.NaN)
        .toArray();
  }
}
