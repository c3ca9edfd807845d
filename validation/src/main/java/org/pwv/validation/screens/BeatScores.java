package org.pwv.validation.screens;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.pwv.core.signal.Numbers;
import org.pwv.validation.nodes.Rows;

/** Summaries of the tables that have a {@code beat} column. */
final class BeatScores {
  private BeatScores() {}

  static double[] lengthsS(Rows beats) {
    return Numbers.finite(Numbers.difference(beats.numbers("end_s"), beats.numbers("start_s")));
  }

  static double[] rPeaksS(Rows beats) {
    return DoubleStream.concat(
            Arrays.stream(beats.numbers("start_s")), Arrays.stream(beats.numbers("end_s")))
        .filter(Double::isFinite)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The missed plus the false peaks. Both lists ascend, and each peak is matched at most once. */
  static int mistakes(double[] found, double[] annotated, double toleranceS) {
    int matched = 0;
    int next = 0;
    for (double peak : annotated) {
      while (next < found.length && found[next] < peak - toleranceS) {
        next++;
      }
      if (next < found.length && found[next] <= peak + toleranceS) {
        matched++;
        next++;
      }
    }
    return found.length + annotated.length - 2 * matched;
  }
}
