package org.pwv.core.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Finding;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;

/** Cuts a recording into beats, and says which of them are doubtful. */
public final class Rhythm {
  public static final double SHORTEST_BEAT_S = 0.25;
  public static final double LONGEST_BEAT_S = 2.5;
  private static final int NEIGHBOURS_EACH_SIDE = 4;

  /** Breathing alone changes a young adult's cycle by up to this factor. */
  private static final double SINUS_FACTOR = 1.25;

  private static final double WRONG_PEAK_FACTOR = 1.55;

  /** A gap this long could hide a QRS complex. */
  private static final double LONGEST_GAP_S = 0.15;

  /** From one R peak to the next. */
  public record Beat(double startS, double endS, List<Status> findings) {}

  private Rhythm() {}

  /**
   * The beats between ascending peaks.
   *
   * @param source the signal in which the peaks were found
   * @param breaksS the times at which the recording jumps
   */
  public static List<Beat> beats(double[] peaksS, Signal source, double[] breaksS) {
    double[] lengthsS = intervalsS(peaksS);
    double[] usualS = Filters.median(lengthsS, NEIGHBOURS_EACH_SIDE);
    List<Stretch> gaps =
        Stretch.where(source.size(), i -> Double.isNaN(source.values()[i])).stream()
            .filter(gap -> gap.size() * source.stepS() > LONGEST_GAP_S)
            .toList();
    var beats = new ArrayList<Beat>();
    for (int i = 0; i < lengthsS.length; i++) {
      double startS = peaksS[i];
      double endS = peaksS[i + 1];
      var findings = new ArrayList<Status>();
      if (Arrays.stream(breaksS).anyMatch(timeS -> timeS > startS && timeS <= endS)) {
        findings.add(
            Status.refused(GeneralCode.UNCODED, "the recording jumps in time during the beat"));
      } else {
        judgeLength(lengthsS[i], usualS[i], findings);
      }
      if (gaps.stream()
          .anyMatch(gap -> source.timeS(gap.from()) < endS && source.timeS(gap.to()) > startS)) {
        findings.add(
            Status.OK.caution(
                GeneralCode.UNCODED, "the ECG has a gap, which could hide an R peak"));
      }
      beats.add(new Beat(startS, endS, findings));
    }
    return beats;
  }

  private static void judgeLength(double lengthS, double usualS, List<Status> findings) {
    double factor = Math.max(lengthS / usualS, usualS / lengthS);
    if (lengthS < SHORTEST_BEAT_S || lengthS > LONGEST_BEAT_S) {
      findings.add(
          Status.refused(
              GeneralCode.UNCODED,
              "the beat is not %.2f to %.1f s long: check the R peaks and the time scale",
              SHORTEST_BEAT_S,
              LONGEST_BEAT_S));
    } else if (factor > SINUS_FACTOR) {
      findings.add(
          Status.of(
              factor <= WRONG_PEAK_FACTOR,
              Finding.of(
                  GeneralCode.UNCODED,
                  "the beat is %s%s than its neighbours: look for an ectopic beat or a %s R peak",
                  factor > WRONG_PEAK_FACTOR ? "far " : "",
                  lengthS > usualS ? "longer" : "shorter",
                  lengthS > usualS ? "missed" : "false")));
    }
  }

  /** The share of beats of about the usual length. */
  public static double regularShare(double[] peaksS) {
    double[] lengthsS = intervalsS(peaksS);
    double usualS = Numbers.median(lengthsS);
    return Arrays.stream(lengthsS)
        .map(s -> Math.max(s / usualS, usualS / s) <= SINUS_FACTOR ? 1 : 0)
        .average()
        .orElse(0);
  }

  public static double[] intervalsS(double[] peaksS) {
    double[] intervals = new double[Math.max(0, peaksS.length - 1)];
    Arrays.setAll(intervals, i -> peaksS[i + 1] - peaksS[i]);
    return intervals;
  }
}
