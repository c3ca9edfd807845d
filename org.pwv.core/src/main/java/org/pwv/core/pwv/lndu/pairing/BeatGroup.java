package org.pwv.core.pwv.lndu.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/** Accepted beats that stand for one run, in order. */
public record BeatGroup(List<Cycle> cycles) {
  /** Cycle lengths that differ by less are equal, so that rounding never decides a choice. */
  private static final double TIE_S = 1e-7;

  /** A beat's number in its run, and its length. */
  public record Cycle(int number, double lengthS) {}

  public int size() {
    return cycles.size();
  }

  public double meanCycleS() {
    return Numbers.mean(cycles.stream().mapToDouble(Cycle::lengthS).toArray());
  }

  public boolean isConsecutive() {
    return cycles.get(size() - 1).number() - cycles.get(0).number() == size() - 1;
  }

  /**
   * The groups that a run offers: every window of consecutive beats or, when it has none, the
   * windows that step over rejected beats, with as many beats as there are up to the size.
   *
   * @param accepted at least one beat, by rising number
   */
  public static List<BeatGroup> windows(List<Cycle> accepted, int size) {
    int taken = Math.min(size, accepted.size());
    List<BeatGroup> all =
        IntStream.rangeClosed(0, accepted.size() - taken)
            .mapToObj(first -> new BeatGroup(accepted.subList(first, first + taken)))
            .toList();
    List<BeatGroup> consecutive = all.stream().filter(BeatGroup::isConsecutive).toList();
    return consecutive.isEmpty() ? all : consecutive;
  }

  /**
   * One window from each run, such that their mean cycle lengths have the least variance.
   *
   * <p>In the best choice each run's window is the one nearest to the common mean. So a sweep of
   * that mean from short to long meets the best choice, and never lists the combinations.
   */
  public static List<BeatGroup> closest(List<List<BeatGroup>> windowsByRun) {
    List<List<BeatGroup>> ladders = windowsByRun.stream().map(BeatGroup::ladder).toList();
    double[][] lengths =
        ladders.stream()
            .map(ladder -> ladder.stream().mapToDouble(BeatGroup::meanCycleS).toArray())
            .toArray(double[][]::new);
    int[] rungs = new int[lengths.length];
    int[] best = rungs.clone();
    double leastSd = sd(lengths, rungs);
    for (int run : runsInOrderOfChange(lengths)) {
      rungs[run]++;
      double sd = sd(lengths, rungs);
      if (sd < leastSd - TIE_S) {
        leastSd = sd;
        best = rungs.clone();
      }
    }
    var chosen = new ArrayList<BeatGroup>();
    for (int run = 0; run < best.length; run++) {
      chosen.add(ladders.get(run).get(best[run]));
    }
    return chosen;
  }

  /** The windows from short to long; of equal ones the earliest comes first, and so is chosen. */
  private static List<BeatGroup> ladder(List<BeatGroup> windows) {
    return windows.stream()
        .sorted(Comparator.comparingLong(window -> Math.round(window.meanCycleS() / TIE_S)))
        .toList();
  }

  private static int[] runsInOrderOfChange(double[][] lengths) {
    record Change(int run, double atS) {}
    var changes = new ArrayList<Change>();
    for (int run = 0; run < lengths.length; run++) {
      for (int i = 1; i < lengths[run].length; i++) {
        changes.add(new Change(run, (lengths[run][i - 1] + lengths[run][i]) / 2));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::atS));
    return changes.stream().mapToInt(Change::run).toArray();
  }

  private static double sd(double[][] lengths, int[] rungs) {
    DoubleStream chosen = IntStream.range(0, rungs.length).mapToDouble(r -> lengths[r][rungs[r]]);
    return Numbers.sd(chosen.toArray());
  }
}
