package org.pwv.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/**
 * Processes that are timed in turn, round after round, so that a slow spell of the machine hits
 * them alike.
 */
final class Rounds {
  /** One run of something. */
  @FunctionalInterface
  interface Trial {
    Bench.Timed run() throws IOException, InterruptedException;
  }

  private final List<Trial> trials;
  private final Bench.Timed[][] runs;

  private Rounds(List<Trial> trials, int rounds) {
    this.trials = trials;
    runs = new Bench.Timed[trials.size()][rounds];
  }

  static Rounds of(int count, Trial... trials) throws IOException, InterruptedException {
    var rounds = new Rounds(List.of(trials), count);
    for (int round = 0; round < count; round++) {
      for (int i = 0; i < trials.length; i++) {
        rounds.runs[i][round] = trials[i].run();
      }
    }
    return rounds;
  }

  double medianSeconds(Trial trial) {
    return Numbers.median(seconds(trial));
  }

  /** The median of each round's ratio of two times. */
  double medianRatio(Trial numerator, Trial denominator) {
    double[] above = seconds(numerator);
    double[] below = seconds(denominator);
    return Numbers.median(
        IntStream.range(0, above.length).mapToDouble(i -> above[i] / below[i]).toArray());
  }

  String output(Trial trial) {
    return runs[trials.indexOf(trial)][0].output().strip();
  }

  private double[] seconds(Trial trial) {
    return Arrays.stream(runs[trials.indexOf(trial)]).mapToDouble(Bench.Timed::seconds).toArray();
  }
}
