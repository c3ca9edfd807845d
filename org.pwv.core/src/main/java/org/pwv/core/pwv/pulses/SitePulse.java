package org.pwv.core.pwv.pulses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.beats.Pulsation;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;

/**
 * One site's smoothed pulse, and its feet.
 *
 * @param slowing how many times it must be slowed for a human pulse's times to hold
 */
public record SitePulse(Signal signal, List<Foot> feet, double slowing) {
  /** The second derivative takes far more noise, so it is smoothed at this share of the cut-off. */
  private static final double BEND_CUTOFF_SHARE = 0.85;

  /** The part of a beat on which its foot rests, around the foot. */
  private static final double JUDGED_BEFORE_S = 0.08;

  private static final double JUDGED_AFTER_S = 0.12;

  /** A record may start this soon before a foot. */
  private static final double LEAST_LEAD_S = 0.025;

  /** A probe's pressure changes a pulse's size by less than this factor. */
  private static final double SIZE_FACTOR = 2.5;

  /** A beat may depart from the usual shape by this share of its rise, or by more in noise. */
  private static final double LEAST_DEPARTURE = 0.1;

  private static final double DEPARTURE_FACTOR = 3;

  /** Rises of noise, laid together, correlate less than this; the upstrokes of a pulse, more. */
  private static final double LIKENESS_OF_PULSE = 0.97;

  static SitePulse of(String site, CleanPulse clean, double cutoffHz, double slowing)
      throws UnmeasurableException {
    Signal smooth = Filters.lowPass(clean.signal(), cutoffHz);
    Signal slopes = Filters.derivative(smooth);
    Signal bends =
        Filters.derivative(
            Filters.derivative(Filters.lowPass(clean.signal(), BEND_CUTOFF_SHARE * cutoffHz)));
    List<Foot> feet =
        clean.upstrokes().stream()
            .map(upstroke -> Foot.of(upstroke, smooth, slopes, bends, slowing))
            .filter(foot -> foot.tangentS() - smooth.startS() > LEAST_LEAD_S / slowing)
            .filter(
                foot -> foot.tangentS() + JUDGED_AFTER_S / slowing < smooth.timeS(smooth.size()))
            .toList();
    return new SitePulse(smooth, feet, slowing).judged(site);
  }

  public List<Foot> usableFeet() {
    return feet.stream().filter(foot -> foot.status().isUsable()).toList();
  }

  /** NaN with fewer than two feet. */
  public double cycleS() {
    return Rhythm.usualCycleS(feet.stream().mapToDouble(Foot::tangentS).toArray());
  }

  SitePulse withFeet(List<Foot> others) {
    return new SitePulse(signal, others, slowing);
  }

  /** Refuses the feet near a gap, and those whose upstroke is unlike the usual one. */
  private SitePulse judged(String site) throws UnmeasurableException {
    List<Foot> whole = feet.stream().filter(this::isWhole).toList();
    if (whole.isEmpty()) {
      throw UnmeasurableException.because(
          PwvCode.NO_WHOLE_BEAT, "the %s pulse has no whole upstroke; record for longer", site);
    }
    var upstrokes =
        MedianBeat.of(
            signal,
            whole.stream().mapToDouble(Foot::tangentS).toArray(),
            -JUDGED_BEFORE_S / slowing,
            JUDGED_AFTER_S / slowing);
    double[] likenesses =
        IntStream.range(0, whole.size()).mapToDouble(upstrokes::likeness).toArray();
    if (!(Numbers.median(likenesses) >= LIKENESS_OF_PULSE)
        && Pulsation.upstrokes(signal).isEmpty()) {
      throw CleanPulse.noPulse(site);
    }
    double[] departures =
        IntStream.range(0, whole.size()).mapToDouble(upstrokes::greatestDeparture).toArray();
    double most = Math.max(LEAST_DEPARTURE, DEPARTURE_FACTOR * Numbers.median(departures));
    var judged = new ArrayList<Foot>();
    int next = 0;
    for (Foot foot : feet) {
      if (!isWhole(foot)) {
        judged.add(
            foot.with(
                Status.refused(
                    SignalCode.SIGNAL_GAP,
                    "the %s upstroke has a gap, a spike or a dropout",
                    site)));
        continue;
      }
      double size = upstrokes.relativeSize(next);
      boolean alike = departures[next++] <= most && size < SIZE_FACTOR && size > 1 / SIZE_FACTOR;
      judged.add(
          alike
              ? foot
              : foot.with(
                  Status.refused(
                      PulseCode.DEFORMED_UPSTROKE, "the %s upstroke is unlike the others", site)));
    }
    return withFeet(judged);
  }

  private boolean isWhole(Foot foot) {
    Stretch judged =
        Foot.between(
            signal,
            Math.min(foot.troughS(), foot.tangentS() - JUDGED_BEFORE_S / slowing) - signal.stepS(),
            Math.max(foot.steepestS(), foot.tangentS() + JUDGED_AFTER_S / slowing)
                + signal.stepS());
    return Arrays.stream(signal.values(), judged.from(), judged.to()).allMatch(Double::isFinite);
  }
}
