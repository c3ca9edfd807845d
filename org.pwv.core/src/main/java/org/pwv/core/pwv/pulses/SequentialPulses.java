package org.pwv.core.pwv.pulses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.BeatCode;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/** Times each site's feet from the R peaks of its own ECG. */
final class SequentialPulses {
  /** The pulse reaches even a toe within this share of a cycle. */
  private static final double LATEST_SHARE = 0.8;

  /**
   * The time from R peak to ejection changes with the rate, by about 0.4 ms for a beat a minute.
   */
  private static final double TOLERATED_CHANGE_PER_MINUTE = 5;

  /** For a small animal's heart. */
  private static final double TOLERATED_CHANGE_SHARE = 0.05;

  private static final double QRS_HALF_WIDTH_S = 0.08;

  /** The same electrodes give complexes that correlate better than this. */
  private static final double SAME_LEAD_LIKENESS = 0.9;

  /** Two leads of one recording keep their distance this many times better than the cycle does. */
  private static final double SAME_HEART_FACTOR = 4;

  private SequentialPulses() {}

  static PulseTransit measure(Signal proximal, Signal proximalEcg, Signal distal, Signal distalEcg)
      throws UnmeasurableException {
    RPeaks first = peaks("proximal", proximalEcg);
    RPeaks second = peaks("distal", distalEcg);
    if (proximal.size() == distal.size() && areOneRecording(first, second)) {
      return SimultaneousPulses.measure(proximal, distal);
    }
    TwoSites sites = TwoSites.of(proximal, distal);
    double slowing = sites.proximal().slowing();
    double shiftS = shiftToSameWaveS(first, second);
    double[] secondS = Arrays.stream(second.timesS()).map(timeS -> timeS + shiftS).toArray();
    List<TimedBeat> near =
        TimedBeat.withoutOutliers(arrivals(sites.proximal(), first.timesS(), true), slowing);
    List<TimedBeat> far =
        TimedBeat.withoutOutliers(arrivals(sites.distal(), secondS, false), slowing);
    double firstRate = 60 / Rhythm.usualCycleS(first.timesS());
    double secondRate = 60 / Rhythm.usualCycleS(secondS);
    Status status =
        Status.all(
            List.of(
                first.judge(first.timesS()),
                second.judge(second.timesS()),
                PulseTransit.summary(sites, near),
                PulseTransit.summary(sites, far)));
    if (Math.abs(secondRate - firstRate)
        > Math.max(TOLERATED_CHANGE_PER_MINUTE, TOLERATED_CHANGE_SHARE * firstRate)) {
      status =
          status.caution(
              PulseCode.HEART_RATE_CHANGED,
              "the heart rate was %.0f a minute at the proximal site and %.0f at the distal one, which shifts the delay",
              firstRate,
              secondRate);
    }
    return new PulseTransit(
        sites,
        Stream.concat(near.stream(), far.stream()).toList(),
        true,
        (firstRate + secondRate) / 2,
        secondRate - firstRate,
        status);
  }

  private static RPeaks peaks(String site, Signal ecg) throws UnmeasurableException {
    RPeaks peaks = RPeaks.of(ecg);
    if (peaks.timesS().length < 2) {
      throw UnmeasurableException.because(
          BeatCode.NO_R_PEAKS, "the ECG of the %s site has fewer than two R peaks", site);
    }
    return peaks;
  }

  /** Two leads of one recording share every change of the cycle. */
  private static boolean areOneRecording(RPeaks first, RPeaks second) {
    if (first.timesS().length != second.timesS().length) {
      return false;
    }
    double[] apartS = Numbers.difference(second.timesS(), first.timesS());
    double unevenS = Numbers.sd(Rhythm.intervalsS(first.timesS()));
    return Math.abs(Numbers.median(apartS)) < QRS_HALF_WIDTH_S / first.slowing()
        && unevenS > Math.max(first.ecg().stepS(), SAME_HEART_FACTOR * Numbers.sd(apartS));
  }

  /**
   * Where R and S are of a size, one ECG may be timed at each. That would pass for a delay, so the
   * second's peaks move to where its complexes best overlay the first's.
   */
  private static double shiftToSameWaveS(RPeaks first, RPeaks second) {
    double reachS = QRS_HALF_WIDTH_S / first.slowing();
    Signal one = usualComplex(first, reachS);
    Signal other = usualComplex(second, 2 * reachS);
    int reach = (int) (reachS / other.stepS());
    double[] fits = new double[2 * reach + 1];
    Arrays.setAll(
        fits,
        k -> {
          double shiftS = (k - reach) * other.stepS();
          double[] moved =
              Arrays.stream(one.timesS()).map(t -> other.valueAt(t + shiftS)).toArray();
          return LineFit.of(one.values(), moved).r2();
        });
    int best = Numbers.argMax(fits, 0, fits.length);
    return fits[best] > SAME_LEAD_LIKENESS * SAME_LEAD_LIKENESS
        ? (Numbers.refinePeak(fits, best) - reach) * other.stepS()
        : 0;
  }

  private static Signal usualComplex(RPeaks peaks, double reachS) {
    return new Signal(
        -reachS,
        peaks.ecg().stepS(),
        MedianBeat.of(peaks.ecg(), peaks.timesS(), -reachS, reachS).shape());
  }

  /** A foot before the first R peak belongs to one that was not recorded, and is no lost beat. */
  private static List<TimedBeat> arrivals(SitePulse site, double[] peaksS, boolean isProximal) {
    double latestS = LATEST_SHARE * Rhythm.usualCycleS(peaksS);
    var beats = new ArrayList<TimedBeat>();
    for (Foot foot : site.feet()) {
      int found = Arrays.binarySearch(peaksS, foot.tangentS());
      int before = found >= 0 ? found : -found - 2;
      if (before >= 0) {
        Status timed =
            foot.tangentS() - peaksS[before] <= latestS
                ? Status.OK
                : Status.refused(PulseCode.UNPAIRED_BEAT, "the foot has no R peak before it");
        beats.add(
            new TimedBeat(
                peaksS[before],
                Optional.of(foot).filter(f -> isProximal),
                Optional.of(foot).filter(f -> !isProximal),
                Status.all(List.of(foot.status(), timed))));
      }
    }
    return beats;
  }
}
