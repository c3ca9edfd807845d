package org.pwv.core.beats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;

/**
 * The R peaks of an ECG in any unit, with either polarity, at 30 to 700 beats a minute.
 *
 * @param slowing how many times the ECG had to be slowed to look like a human one
 */
public record RPeaks(Signal ecg, double[] timesS, double slowing) {
  /** With fewer samples a second, a human QRS complex can fall between two. */
  public static final double LOWEST_RATE_HZ = 30;

  /**
   * For a mouse, and for a rat or a rabbit. Every wave of theirs is shorter, not only the cycle.
   */
  private static final double[] SLOWINGS = {4, 2};

  /** A heart is slowed only if it would still beat over 110 times a minute. */
  private static final double LONGEST_SLOWED_CYCLE_S = 0.55;

  /** Noise and the waves of a slower heart also give quick peaks, but not steady and like ones. */
  private static final double LEAST_REGULAR_SHARE = 0.6;

  /** Fewer count only in a record that has no room for more. */
  private static final int FEWEST_FAST_PEAKS = 4;

  private static final double EXCERPT_S = 20;

  /** A human complex lies within this time of its peak. */
  private static final double COMPLEX_REACH_S = 0.1;

  /** A flank of the briefest complex, a mouse's, is over in this time. */
  private static final double FLANK_S = 0.01;

  /** One heart's complexes differ far less in steepness, even with breathing. */
  private static final double CALM_SHARE = 1 / 3.0;

  /** Finds complexes by their steepness, so that tall T waves and wander do not matter. */
  public static RPeaks of(Signal ecg) {
    RPeaks human = of(ecg, 1);
    if (human.isCalmBetweenPeaks()) {
      return human;
    }
    for (double slowing : SLOWINGS) {
      if (ecg.rateHz() / slowing >= LOWEST_RATE_HZ && mayBeFast(ecg, slowing)) {
        RPeaks fast = of(ecg, slowing);
        if (fast.isFast()) {
          return fast;
        }
      }
    }
    return human;
  }

  /** Whether no quicker heart can hide between these peaks, which spares the search for one. */
  private boolean isCalmBetweenPeaks() {
    double calmS = 0;
    for (int i = 1; i < timesS.length; i++) {
      double atPeak = steepest(timesS[i] - COMPLEX_REACH_S, timesS[i] + COMPLEX_REACH_S);
      double before = steepest(timesS[i - 1] + COMPLEX_REACH_S, timesS[i] - COMPLEX_REACH_S);
      double cycleS = timesS[i] - timesS[i - 1];
      calmS += cycleS > LONGEST_SLOWED_CYCLE_S && before < CALM_SHARE * atPeak ? cycleS : 0;
    }
    return calmS > LEAST_REGULAR_SHARE * ecg.size() * ecg.stepS();
  }

  /** The greatest change within a flank's time; NaN where nothing was recorded. */
  private double steepest(double fromS, double toS) {
    double[] values = ecg.values();
    int lag = Samples.in(ecg, FLANK_S);
    int end = (int) Math.min(values.length, ecg.indexAt(toS));
    double most = Double.NaN;
    for (int i = (int) Math.max(lag, ecg.indexAt(fromS)); i < end; i++) {
      double change = Math.abs(values[i] - values[i - lag]);
      most = change > most || Double.isNaN(most) ? change : most;
    }
    return most;
  }

  /** Spares a long human record the search at each pace, by trying its start, middle and end. */
  private static boolean mayBeFast(Signal ecg, double slowing) {
    int size = Samples.in(ecg, EXCERPT_S / slowing);
    return ecg.size() <= 3 * size
        || IntStream.of(0, (ecg.size() - size) / 2, ecg.size() - size)
            .anyMatch(from -> of(ecg.slice(from, from + size), slowing).isFast());
  }

  private boolean isFast() {
    double cycleS = Rhythm.usualCycleS(timesS);
    boolean fillsRecord = (timesS.length + 1) * cycleS >= ecg.size() * ecg.stepS();
    return (timesS.length >= FEWEST_FAST_PEAKS || fillsRecord)
        && cycleS * slowing < LONGEST_SLOWED_CYCLE_S
        && Rhythm.regularShare(timesS) >= LEAST_REGULAR_SHARE
        && check().areAlike();
  }

  private static RPeaks of(Signal ecg, double slowing) {
    double[] slowedS = QrsDetector.peaksS(Samples.slowed(ecg, slowing));
    return new RPeaks(ecg, Samples.scaled(slowedS, 1 / slowing), slowing);
  }

  /** How far these peaks are like QRS complexes. */
  public QrsCheck check() {
    return QrsCheck.of(Samples.slowed(ecg, slowing), Samples.scaled(timesS, slowing));
  }

  /** What holds for every beat between some peaks of this ECG: these, or another rule's. */
  public Status judge(double[] peaksS) {
    QrsCheck check = check();
    if (!check.passes()) {
      return Status.of(
          check.areAlike(),
          Finding.of(
              BeatCode.UNCLEAR_QRS,
              "the signal has no clear QRS complexes: check that it is an ECG, and the unit of its times"));
    }
    double cycleS = Rhythm.usualCycleS(timesS);
    if (peaksS.length > 1
        && Rhythm.regularShare(timesS) >= LEAST_REGULAR_SHARE
        && !Rhythm.areAlike(Rhythm.usualCycleS(peaksS), cycleS)) {
      return Status.refused(
          BeatCode.WRONG_HEART_RATE,
          "the peaks come %.0f times a minute, but the QRS complexes %.0f times: use the adaptive detector",
          60 / Rhythm.usualCycleS(peaksS),
          60 / cycleS);
    }
    return Status.OK;
  }

  /**
   * The rule of Negoita et al. (2018): each peak above a fraction of the ECG's height. The height
   * runs from the median to the farther extreme, so a complex may point down.
   */
  public double[] aboveFraction(double fraction) {
    double median = Numbers.median(ecg.values());
    double up = Numbers.max(ecg.values()) - median;
    double down = Numbers.min(ecg.values()) - median;
    double height = up >= -down ? up : down;
    Signal shares =
        ecg.withValues(Arrays.stream(ecg.values()).map(v -> (v - median) / height).toArray());
    return Samples.summits(shares, QrsDetector.REFRACTORY_S / slowing)
        .filter(i -> shares.values()[i] > fraction && i > 0 && i < shares.size() - 1)
        .mapToDouble(i -> ecg.timeS(Numbers.refinePeak(shares.values(), i)))
        .toArray();
  }
}
