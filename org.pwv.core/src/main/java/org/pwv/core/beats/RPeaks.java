package org.pwv.core.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.signal.Stretch;

/** Finds the times of the R peaks of an ECG, in any unit and with either polarity. */
public final class RPeaks {
  /** The ventricles cannot be excited again sooner. */
  private static final double REFRACTORY_S = 0.2;

  /** P and T waves lie within this time of their QRS complex. */
  private static final double OWN_WAVES_S = 0.36;

  private static final double QRS_HALF_WIDTH_S = 0.06;
  private static final double LONGEST_CYCLE_S = 2;
  private static final int LEVEL_CYCLES_EACH_SIDE = 2;
  private static final double SURE_SHARE = 0.45;
  private static final double SEARCH_BACK_SHARE = 0.2;
  private static final double OVERDUE = 1.5;
  private static final double OWN_WAVE_SHARE = 0.65;
  private static final double MIRRORED_S = 0.5;

  /** A lower complex at the start or the end has lost its tip. */
  private static final double WHOLE_TIP_SHARE = 0.6;

  /** The band in which a QRS complex outweighs P and T waves, wander and mains hum. */
  private static final SmoothingSpline BELOW_QRS = new SmoothingSpline(12);

  private static final SmoothingSpline ABOVE_QRS = new SmoothingSpline(30);
  private static final SmoothingSpline WANDER = new SmoothingSpline(2);
  private static final SmoothingSpline ENVELOPE = new SmoothingSpline(5);

  /** A burst of QRS-band energy, and its size as a share of the nearby complexes'. */
  private record Burst(double timeS, double share) {}

  private RPeaks() {}

  /** Finds complexes by their steepness, so that tall T waves and wander do not matter. */
  public static double[] adaptive(Signal ecg) {
    List<Stretch> recorded = Stretch.betweenGaps(ecg.values());
    if (recorded.isEmpty() || Numbers.max(ecg.values()) == Numbers.min(ecg.values())) {
      return new double[0];
    }
    Signal whole = ecg.slice(recorded.get(0).from(), recorded.get(recorded.size() - 1).to());
    int pad = Math.min(whole.size() - 1, samples(ecg, MIRRORED_S));
    Signal clean = ABOVE_QRS.smooth(mirrored(whole, pad));
    List<Burst> bursts = bursts(qrsEnvelope(clean).slice(pad, pad + whole.size()));
    var complexes = new ArrayList<Burst>();
    for (Burst burst : bursts) {
      if (burst.share() >= SURE_SHARE && !isOwnWave(burst, bursts)) {
        complexes.add(burst);
      }
    }
    searchBack(complexes, bursts);
    return tips(without(clean, WANDER).slice(pad, pad + whole.size()), complexes);
  }

  /**
   * The rule of Negoita et al. (2018): each peak above a fraction of the ECG's height. The height
   * runs from the median to the farther extreme, so a complex may point down.
   */
  public static double[] aboveFraction(Signal ecg, double fraction) {
    double median = Numbers.median(ecg.values());
    double up = Numbers.max(ecg.values()) - median;
    double down = Numbers.min(ecg.values()) - median;
    double height = up >= -down ? up : down;
    Signal shares =
        ecg.withValues(Arrays.stream(ecg.values()).map(v -> (v - median) / height).toArray());
    return summits(shares)
        .filter(i -> shares.values()[i] > fraction && i > 0 && i < shares.size() - 1)
        .mapToDouble(i -> ecg.timeS(Numbers.refinePeak(shares.values(), i)))
        .toArray();
  }

  /** Continues both ends by their mirror images, or the filters would swallow a complex there. */
  private static Signal mirrored(Signal signal, int pad) {
    int last = signal.size() - 1;
    double[] longer = new double[signal.size() + 2 * pad];
    Arrays.setAll(longer, i -> signal.values()[last - Math.abs(last - Math.abs(i - pad))]);
    return new Signal(signal.timeS(-pad), signal.stepS(), longer);
  }

  private static Signal without(Signal signal, SmoothingSpline slow) {
    return signal.withValues(Numbers.difference(signal.values(), slow.smooth(signal).values()));
  }

  private static Signal qrsEnvelope(Signal clean) {
    double[] power = without(clean, BELOW_QRS).values();
    Arrays.setAll(power, i -> power[i] * power[i]);
    double[] envelope = ENVELOPE.smooth(clean.withValues(power)).values();
    Arrays.setAll(envelope, i -> Math.sqrt(Math.max(0, envelope[i])));
    return clean.withValues(envelope);
  }

  /** The samples that are the greatest within the refractory time on both sides. */
  private static IntStream summits(Signal signal) {
    double[] values = signal.values();
    int reach = samples(signal, REFRACTORY_S);
    return IntStream.range(0, values.length)
        .filter(i -> greatestNear(values, i, 1) == i)
        .filter(i -> greatestNear(values, i, reach) == i);
  }

  private static List<Burst> bursts(Signal envelope) {
    double[] values = envelope.values();
    int block = samples(envelope, LONGEST_CYCLE_S);
    double[] greatest = new double[Math.max(1, values.length / block)];
    Arrays.setAll(greatest, b -> values[greatestNear(values, b * block + block / 2, block / 2)]);
    // Where the lead is off, the nearby level is that of noise.
    double least = 0.3 * Numbers.quantile(greatest, 0.75);
    double[] levels = Filters.median(greatest, LEVEL_CYCLES_EACH_SIDE);
    return summits(envelope)
        .mapToObj(
            i -> {
              double level = levels[Math.min(levels.length - 1, i / block)];
              return new Burst(envelope.timeS(i), values[i] / Math.max(level, least));
            })
        .toList();
  }

  private static boolean isOwnWave(Burst burst, List<Burst> bursts) {
    int place = Collections.binarySearch(bursts, burst, Comparator.comparingDouble(Burst::timeS));
    return bursts.subList(Math.max(0, place - 1), Math.min(bursts.size(), place + 2)).stream()
        .anyMatch(
            other ->
                Math.abs(other.timeS() - burst.timeS()) < OWN_WAVES_S
                    && burst.share() < OWN_WAVE_SHARE * other.share());
  }

  /** Where a beat is overdue, takes the best weaker burst that is not a P or T wave. */
  private static void searchBack(List<Burst> complexes, List<Burst> bursts) {
    double usualS =
        Numbers.median(Rhythm.intervalsS(complexes.stream().mapToDouble(Burst::timeS).toArray()));
    double clearS = Math.max(OWN_WAVES_S, 0.6 * usualS);
    int next = 1;
    while (next < complexes.size()) {
      double fromS = complexes.get(next - 1).timeS();
      double toS = complexes.get(next).timeS();
      Optional<Burst> found =
          toS - fromS < OVERDUE * usualS
              ? Optional.empty()
              : bursts.stream()
                  .filter(b -> b.timeS() > fromS + clearS && b.timeS() < toS - clearS)
                  .filter(b -> b.share() >= SEARCH_BACK_SHARE)
                  .max(Comparator.comparingDouble(Burst::share));
      if (found.isPresent()) {
        complexes.add(next, found.get());
      } else {
        next++;
      }
    }
  }

  /** Times every complex at the same deflection: the one that is the larger in most of them. */
  private static double[] tips(Signal level, List<Burst> complexes) {
    double[] up = level.values();
    double[] down = Arrays.stream(up).map(v -> -v).toArray();
    int reach = samples(level, QRS_HALF_WIDTH_S);
    int last = up.length - 1;
    int[] centres =
        complexes.stream()
            .mapToInt(
                c ->
                    (int)
                        Math.max(
                            reach, Math.min(last - reach, Math.round(level.indexAt(c.timeS())))))
            .toArray();
    double[] leads =
        Arrays.stream(centres)
            .mapToDouble(i -> up[greatestNear(up, i, reach)] - down[greatestNear(down, i, reach)])
            .toArray();
    double[] upright = Numbers.median(leads) >= 0 ? up : down;
    int[] tips = Arrays.stream(centres).map(i -> greatestNear(upright, i, reach)).toArray();
    double least =
        WHOLE_TIP_SHARE
            * Numbers.median(Arrays.stream(tips).mapToDouble(i -> upright[i]).toArray());
    return Arrays.stream(tips)
        .filter(i -> Math.min(i, last - i) > (upright[i] > least ? 0 : 2 * reach))
        .mapToDouble(i -> level.timeS(Numbers.refinePeak(upright, i)))
        .toArray();
  }

  private static int greatestNear(double[] values, int centre, int reach) {
    int from = Math.max(0, Math.min(values.length - 1, centre - reach));
    return Numbers.argMax(values, from, Math.min(values.length, centre + reach + 1));
  }

  private static int samples(Signal signal, double seconds) {
    return (int) Math.max(1, Math.round(seconds / signal.stepS()));
  }
}
