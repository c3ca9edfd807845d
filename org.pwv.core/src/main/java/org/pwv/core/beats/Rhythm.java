package org.pwv.core.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;

/** Cuts a recording into beats, and says which of them are doubtful. */
public final class Rhythm {
  /** 800 and 24 beats a minute: a margin around a mouse and a sleeping athlete. */
  private static final double SHORTEST_BEAT_S = 0.075;

  private static final double LONGEST_BEAT_S = 2.5;
  private static final int NEIGHBOURS_EACH_SIDE = 4;

  /** Breathing alone changes a young adult's cycle by up to this factor. */
  private static final double SINUS_FACTOR = 1.25;

  /** A missed peak doubles a beat, and a false one at least halves one of its parts. */
  private static final double WRONG_PEAK_FACTOR = 1.55;

  /** A gap this long could hide a QRS complex; in a quick heart, this share of the cycle. */
  private static final double LONGEST_GAP_S = 0.15;

  private static final double LONGEST_GAP_SHARE = 0.25;

  /** From one R peak to the next. */
  public record Beat(double startS, double endS, Status status) {}

  private Rhythm() {}

  /**
   * The beats between ascending peaks.
   *
   * @param source the signal in which the peaks were found
   * @param breaksS the times at which the recording jumps
   */
  public static List<Beat> beats(double[] peaksS, Signal source, double[] breaksS) {
    double[] lengthsS = intervalsS(peaksS);
    double longestGapS = Math.min(LONGEST_GAP_S, LONGEST_GAP_SHARE * Numbers.median(lengthsS));
    List<Stretch> gaps =
        Stretch.where(source.size(), i -> Double.isNaN(source.values()[i])).stream()
            .filter(gap -> gap.size() * source.stepS() > longestGapS)
            .toList();
    var beats = new ArrayList<Beat>();
    for (int i = 0; i < lengthsS.length; i++) {
      double startS = peaksS[i];
      double endS = peaksS[i + 1];
      Status status =
          Arrays.stream(breaksS).anyMatch(timeS -> timeS > startS && timeS <= endS)
              ? Status.refused(BeatCode.TIME_JUMP, "the recording jumps in time during the beat")
              : judgeLength(lengthsS[i], usualAround(lengthsS, i));
      if (gaps.stream()
          .anyMatch(gap -> source.timeS(gap.from()) < endS && source.timeS(gap.to()) > startS)) {
        status = status.caution(BeatCode.ECG_GAP, "the ECG has a gap, which could hide an R peak");
      }
      beats.add(new Beat(startS, endS, status));
    }
    return beats;
  }

  /**
   * The median of the nearby beats. Where long and short beats alternate, an odd count would make
   * each the usual one, so the count is even wherever there are enough.
   */
  private static double usualAround(double[] lengthsS, int beat) {
    Stretch near = Samples.around(beat, NEIGHBOURS_EACH_SIDE, lengthsS.length);
    boolean leavesOwnOut = near.size() > NEIGHBOURS_EACH_SIDE && near.size() % 2 == 1;
    return Numbers.median(
        IntStream.range(near.from(), near.to())
            .filter(i -> !(leavesOwnOut && i == beat))
            .mapToDouble(i -> lengthsS[i])
            .toArray());
  }

  private static Status judgeLength(double lengthS, double usualS) {
    if (!isPossible(lengthS)) {
      return Status.refused(
          BeatCode.WRONG_HEART_RATE,
          "the beat is not %.3f to %.1f s long: check the R peaks and the time scale",
          SHORTEST_BEAT_S,
          LONGEST_BEAT_S);
    }
    double factor = factor(lengthS, usualS);
    if (factor <= SINUS_FACTOR) {
      return Status.OK;
    }
    return Status.of(
        factor <= WRONG_PEAK_FACTOR,
        Finding.of(
            BeatCode.IRREGULAR_BEAT,
            "the beat is %s%s than its neighbours: look for an ectopic beat or a %s R peak",
            factor > WRONG_PEAK_FACTOR ? "far " : "",
            lengthS > usualS ? "longer" : "shorter",
            lengthS > usualS ? "missed" : "false"));
  }

  private static double factor(double oneS, double otherS) {
    return Math.max(oneS / otherS, otherS / oneS);
  }

  /** Whether any heart has a cycle of this length. */
  public static boolean isPossible(double cycleS) {
    return cycleS >= SHORTEST_BEAT_S && cycleS <= LONGEST_BEAT_S;
  }

  /** Whether two cycles differ by no more than breathing makes them. */
  public static boolean areAlike(double oneS, double otherS) {
    return factor(oneS, otherS) <= SINUS_FACTOR;
  }

  /** The median time between peaks; NaN for fewer than two. */
  public static double usualCycleS(double[] peaksS) {
    return Numbers.median(intervalsS(peaksS));
  }

  /** The share of beats of about the usual length. */
  public static double regularShare(double[] peaksS) {
    double[] lengthsS = intervalsS(peaksS);
    double usualS = Numbers.median(lengthsS);
    return Arrays.stream(lengthsS).map(s -> areAlike(s, usualS) ? 1 : 0).average().orElse(0);
  }

  public static double[] intervalsS(double[] peaksS) {
    double[] intervals = new double[Math.max(0, peaksS.length - 1)];
    Arrays.setAll(intervals, i -> peaksS[i + 1] - peaksS[i]);
    return intervals;
  }
}
