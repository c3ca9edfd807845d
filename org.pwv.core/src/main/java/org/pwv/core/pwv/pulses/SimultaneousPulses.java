package org.pwv.core.pwv.pulses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/** Pairs the feet of two pulses that share a clock. */
final class SimultaneousPulses {
  /**
   * A distal foot is sought from this share of a cycle before the proximal one, so that swapped
   * sites give a negative delay and not a slow wave.
   */
  private static final double EARLIEST_SHARE = -0.35;

  /** The feet of one beat lie within this share of a cycle of the usual delay. */
  private static final double PAIRED_WITHIN_SHARE = 0.15;

  /** The ends of one whole period meet within this share of its range. */
  private static final double ENDS_MEET_SHARE = 0.08;

  /** Breathing moves a delay to and fro; two different rates move it along a line. */
  private static final double STEADY_CREEP_R2 = 0.9;

  private static final int COPIES = 3;

  private SimultaneousPulses() {}

  static PulseTransit measure(Signal proximal, Signal distal) throws UnmeasurableException {
    double durationS = proximal.size() * proximal.stepS();
    boolean repeats = Rhythm.isPossible(durationS) && isOnePeriod(proximal) && isOnePeriod(distal);
    TwoSites sites =
        repeats ? TwoSites.of(repeated(proximal), repeated(distal)) : TwoSites.of(proximal, distal);
    double cycleS = sites.proximal().cycleS();
    List<TimedBeat> beats = pair(sites, Double.isNaN(cycleS) ? durationS : cycleS);
    if (repeats) {
      double startS = proximal.startS();
      beats =
          beats.stream()
              .filter(b -> b.timeS() >= startS && b.timeS() < startS + durationS)
              .toList();
    }
    if (beats.isEmpty()) {
      throw UnmeasurableException.because(
          PwvCode.NO_WHOLE_BEAT, "no beat has its foot at both sites; record for longer");
    }
    beats = TimedBeat.withoutOutliers(beats, sites.proximal().slowing());
    Status status = PulseTransit.summary(sites, beats);
    double distalCycleS = sites.distal().cycleS();
    boolean ratesDiffer = cycleS > 0 && distalCycleS > 0 && !Rhythm.areAlike(cycleS, distalCycleS);
    if (ratesDiffer || drifts(beats, sites)) {
      status =
          Status.refused(
              PulseCode.NOT_TWO_SITES,
              "the two pulses do not keep time with each other; if they were recorded one after the other, give the ECG of each");
    }
    return new PulseTransit(sites, beats, false, 60 / cycleS, Double.NaN, status);
  }

  /** Whether most sound feet have no partner, or the delay creeps on from beat to beat. */
  private static boolean drifts(List<TimedBeat> beats, TwoSites sites) {
    List<TimedBeat> paired = beats.stream().filter(beat -> beat.status().isUsable()).toList();
    int sound = Math.min(sites.proximal().usableFeet().size(), sites.distal().usableFeet().size());
    if (beats.size() <= COPIES) {
      return false;
    }
    double[] delaysS = paired.stream().mapToDouble(beat -> beat.delayS(FootRule.TANGENT)).toArray();
    LineFit creep = LineFit.of(paired.stream().mapToDouble(TimedBeat::timeS).toArray(), delaysS);
    return 2 * paired.size() < sound
        || (creep.r2() > STEADY_CREEP_R2
            && Numbers.max(delaysS) - Numbers.min(delaysS) > Math.abs(Numbers.median(delaysS)) / 2);
  }

  private static boolean isOnePeriod(Signal pulse) {
    double[] values = pulse.values();
    double range = Numbers.max(values) - Numbers.min(values);
    double stepAtEnd = Math.abs(values[values.length - 1] - values[values.length - 2]);
    return Math.abs(values[0] - values[values.length - 1]) <= ENDS_MEET_SHARE * range + stepAtEnd
        && PulseFeet.upstrokes(repeated(pulse)).size() <= COPIES;
  }

  /** With a copy before it and one after it. */
  private static Signal repeated(Signal period) {
    double[] values = new double[COPIES * period.size()];
    Arrays.setAll(values, i -> period.values()[i % period.size()]);
    return new Signal(period.timeS(-period.size()), period.stepS(), values);
  }

  private static List<TimedBeat> pair(TwoSites sites, double cycleS) {
    List<Foot> distal = sites.distal().feet();
    double[] distalS = distal.stream().mapToDouble(Foot::tangentS).toArray();
    double usualS = usualDelayS(sites, cycleS);
    boolean[] taken = new boolean[distal.size()];
    var beats = new ArrayList<TimedBeat>();
    for (Foot foot : sites.proximal().feet()) {
      int nearest = nearest(distalS, foot.tangentS() + usualS);
      if (Math.abs(distalS[nearest] - foot.tangentS() - usualS) <= PAIRED_WITHIN_SHARE * cycleS) {
        taken[nearest] = true;
        Foot partner = distal.get(nearest);
        beats.add(
            new TimedBeat(
                Double.NaN,
                Optional.of(foot),
                Optional.of(partner),
                foot.status().and(partner.status())));
      } else if (isInside(sites.distal().signal(), foot.tangentS() + usualS, cycleS)) {
        beats.add(
            new TimedBeat(
                Double.NaN, Optional.of(foot), Optional.empty(), unpaired(foot, "distal")));
      }
    }
    for (int i = 0; i < taken.length; i++) {
      Foot foot = distal.get(i);
      if (!taken[i] && isInside(sites.proximal().signal(), distalS[i] - usualS, cycleS)) {
        beats.add(
            new TimedBeat(
                Double.NaN, Optional.empty(), Optional.of(foot), unpaired(foot, "proximal")));
      }
    }
    beats.sort(Comparator.comparingDouble(TimedBeat::timeS));
    return beats;
  }

  /** A beat that the start or end of the record cuts is no lost beat. */
  private static boolean isInside(Signal pulse, double timeS, double cycleS) {
    double marginS = PAIRED_WITHIN_SHARE * cycleS;
    return timeS > pulse.startS() + marginS && timeS < pulse.timeS(pulse.size()) - 2 * marginS;
  }

  private static Status unpaired(Foot foot, String otherSite) {
    return foot.status().isUsable()
        ? Status.refused(PulseCode.UNPAIRED_BEAT, "the beat has no %s foot", otherSite)
        : foot.status();
  }

  private static double usualDelayS(TwoSites sites, double cycleS) {
    double[] distalS = sites.distal().feet().stream().mapToDouble(Foot::tangentS).toArray();
    double middleS = (EARLIEST_SHARE + 0.5) * cycleS;
    return Numbers.median(
        sites.proximal().usableFeet().stream()
            .mapToDouble(Foot::tangentS)
            .map(timeS -> distalS[nearest(distalS, timeS + middleS)] - timeS)
            .filter(delayS -> Math.abs(delayS - middleS) <= cycleS / 2)
            .toArray());
  }

  private static int nearest(double[] ascendingS, double timeS) {
    int found = Arrays.binarySearch(ascendingS, timeS);
    int after = Math.min(ascendingS.length - 1, found >= 0 ? found : -found - 1);
    return after > 0 && timeS - ascendingS[after - 1] < ascendingS[after] - timeS
        ? after - 1
        : after;
  }
}
