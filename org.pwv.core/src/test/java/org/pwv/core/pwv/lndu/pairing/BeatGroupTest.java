package org.pwv.core.pwv.lndu.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.pwv.lndu.pairing.BeatGroup.Cycle;
import org.pwv.core.signal.Numbers;

class BeatGroupTest {
  private final Random random = new Random(7);

  @Test
  void theSweepFindsWhatTryingEveryCombinationFinds() {
    for (int trial = 0; trial < 50; trial++) {
      List<List<BeatGroup>> runs = runs(4, 8, 3);
      assertThat(sd(BeatGroup.closest(runs))).isCloseTo(leastSd(runs, List.of()), within(1e-7));
    }
  }

  @Test
  void fortyLongRunsAreMatchedClosely() {
    List<BeatGroup> chosen = BeatGroup.closest(runs(40, 200, 6));

    assertThat(chosen).hasSize(40).allMatch(BeatGroup::isConsecutive);
    assertThat(sd(chosen)).isLessThan(0.001);
  }

  private List<List<BeatGroup>> runs(int count, int beats, int size) {
    return IntStream.range(0, count)
        .mapToObj(
            run ->
                IntStream.range(0, beats)
                    .mapToObj(b -> new Cycle(b, 0.7 + 0.3 * random.nextDouble()))
                    .toList())
        .map(cycles -> BeatGroup.windows(cycles, size))
        .toList();
  }

  private static double leastSd(List<List<BeatGroup>> runs, List<BeatGroup> chosen) {
    if (chosen.size() == runs.size()) {
      return sd(chosen);
    }
    double least = Double.POSITIVE_INFINITY;
    for (BeatGroup window : runs.get(chosen.size())) {
      var longer = new ArrayList<>(chosen);
      longer.add(window);
      least = Math.min(least, leastSd(runs, longer));
    }
    return least;
  }

  private static double sd(List<BeatGroup> groups) {
    return Numbers.sd(groups.stream().mapToDouble(BeatGroup::meanCycleS).toArray());
  }
}
