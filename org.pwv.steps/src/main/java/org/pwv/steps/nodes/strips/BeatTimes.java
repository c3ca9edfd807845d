package org.pwv.steps.nodes.strips;

import java.util.List;
import java.util.stream.DoubleStream;
import org.pwv.core.beats.BeatCode;

/**
 * When the beats of one recording lie.
 *
 * @param rPeaksS every start and end, ascending; none when the beats were not timed by an ECG
 */
public record BeatTimes(double[] startsS, double[] rPeaksS) {
  /** A table from elsewhere may end a beat a sample before the next one starts. */
  private static final double SAME_PEAK_S = 0.02;

  static BeatTimes of(List<ListedBeat> beats) {
    double[] startsS = beats.stream().mapToDouble(ListedBeat::startS).toArray();
    if (beats.stream().anyMatch(beat -> beat.status().has(BeatCode.NO_ECG))) {
      return new BeatTimes(startsS, new double[0]);
    }
    double[] limitsS =
        beats.stream()
            .flatMapToDouble(b -> DoubleStream.of(b.startS(), b.endS()))
            .sorted()
            .toArray();
    DoubleStream.Builder peaksS = DoubleStream.builder();
    for (int i = 0; i < limitsS.length; i++) {
      if (i == limitsS.length - 1 || limitsS[i + 1] - limitsS[i] > SAME_PEAK_S) {
        peaksS.add(limitsS[i]);
      }
    }
    return new BeatTimes(startsS, peaksS.build().toArray());
  }
}
