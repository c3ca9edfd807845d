package org.pwv.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.pwv.core.simulation.tree.TreeFlow;

/**
 * The heartbeats of one recording, and the fine samples that its waves are computed on. Both begin
 * before the recording, so that it opens in a steady state.
 */
final class BeatTrain {
  static final double STEP_S = TreeFlow.STEP_S;

  private static final double RUN_IN_S = 3;
  private static final double RUN_OUT_S = 1;
  private static final double CORNER_ROUNDING_S = 0.005;

  final double durationS;
  final long seed;

  private final List<Heartbeat> beats = new ArrayList<>();
  private final double[] rPeaksS;

  BeatTrain(Artery artery, double durationS, long seed) {
    this.durationS = durationS;
    this.seed = seed;
    Random random = Seeds.random(seed, "beats");
    double usualPeriodS = 60 / artery.heartRateBpm;
    double time = -RUN_IN_S + random.nextDouble() * usualPeriodS;
    while (time < durationS + RUN_OUT_S) {
      double period = usualPeriodS * (1 + artery.heartRateVariation * Seeds.boundedNormal(random));
      double strength = 1 + artery.strokeVariation * Seeds.boundedNormal(random);
      beats.add(new Heartbeat(time, period, strength));
      time += period;
    }
    rPeaksS = beats.stream().mapToDouble(Heartbeat::rPeakS).toArray();
  }

  List<Heartbeat> beats() {
    return beats;
  }

  /** The R peaks inside the recording. */
  double[] rPeaksS() {
    return Arrays.stream(rPeaksS).filter(time -> time >= 0 && time < durationS).toArray();
  }

  double sumOfNearBeats(double timeS, ToDoubleFunction<Heartbeat> part) {
    int found = Arrays.binarySearch(rPeaksS, timeS);
    int next = found < 0 ? -found - 1 : found;
    double sum = 0;
    for (int i = Math.max(0, next - 2); i <= Math.min(next, beats.size() - 1); i++) {
      sum += part.applyAsDouble(beats.get(i));
    }
    return sum;
  }

  /** Samples an ejection, with its corners rounded so that it has a limited bandwidth. */
  double[] rounded(DoubleUnaryOperator ejection) {
    double[] kernel = Curves.gaussianKernel(CORNER_ROUNDING_S / STEP_S);
    int reach = kernel.length / 2;
    double[] samples = new double[(int) ((RUN_IN_S + durationS + RUN_OUT_S) / STEP_S)];
    for (int i = reach; i < samples.length - reach; i++) {
      double sharp = ejection.applyAsDouble(timeS(i));
      for (int k = 0; sharp != 0 && k < kernel.length; k++) {
        samples[i - reach + k] += sharp * kernel[k];
      }
    }
    return samples;
  }

  static double timeS(int sample) {
    return sample * STEP_S - RUN_IN_S;
  }

  /** A wave between its samples. */
  static double at(double[] wave, double timeS) {
    double index = Math.max(1, Math.min(wave.length - 3, (timeS + RUN_IN_S) / STEP_S));
    int i = (int) index;
    return Curves.catmullRom(wave[i - 1], wave[i], wave[i + 1], wave[i + 2], index - i);
  }
}
