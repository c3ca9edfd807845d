package org.pwv.validation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pwv.core.signal.Numbers;

/** Summaries of the tables that have a {@code beat} column. */
final class BeatScores {
  private BeatScores() {}

  /** The median over the beats of a statistic of each beat's waveform. */
  static double median(Rows traced, String column, ToDoubleFunction<double[]> statistic) {
    return Numbers.median(
        traced.by("recording").values().stream()
            .flatMap(recording -> recording.by("beat").values().stream())
            .mapToDouble(beat -> statistic.applyAsDouble(beat.numbers(column)))
            .toArray());
  }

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
