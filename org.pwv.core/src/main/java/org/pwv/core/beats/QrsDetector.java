package org.pwv.core.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.beats.QrsBands.Burst;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * Finds the QRS complexes of an ECG at a human pace. The shares without another reason were chosen
 * on half of the MIT-BIH Arrhythmia Database; the other half measures them.
 */
final class QrsDetector {
  /** The ventricles cannot be excited again sooner. */
  static final double REFRACTORY_S = 0.2;

  private static final double QRS_HALF_WIDTH_S = 0.06;

  /** P and T waves peak within this time of their complex, at 60 beats a minute or more. */
  private static final double OWN_WAVES_S = 0.36;

  /** In a slower heart the T wave is later, by the root of the cycle in seconds. */
  private static final double T_WAVE_PER_ROOT_S = 0.33;

  private static final double SURE_SHARE = 0.45;

  /** A wide complex is at least this large in the wide band, and this steep in the narrow one. */
  private static final double WIDE_SHARE = 0.65;

  private static final double WIDE_NARROW_SHARE = 0.17;

  /** A wave this much smaller or blunter than the complex beside it may be its P or T wave. */
  private static final double OWN_WAVE_SHARE = 0.65;

  /** It is, when the neighbouring complexes have a wave of this share of its size there too. */
  private static final double REPEATED_SHARE = 0.5;

  private static final int NEIGHBOURS_EACH_SIDE = 4;

  /** The summits of Gaussian noise have a contrast of about 2, and seldom reach this. */
  private static final double CLEAR_CONTRAST = 3;

  /** A complex in noise must correlate this well with the clear ones. */
  private static final double LIKENESS_IN_NOISE = 0.8;

  private static final double OVERDUE = 1.5;
  private static final double SEARCH_BACK_SHARE = 0.2;

  /** A lower complex at the start or the end has lost its tip. */
  private static final double WHOLE_TIP_SHARE = 0.6;

  /** An ectopic complex that points this much more the other way is timed there. */
  private static final double REVERSED_FACTOR = 2.5;

  private final QrsBands bands;
  private final List<Burst> bursts;

  private QrsDetector(Signal ecg) {
    bands = QrsBands.of(ecg);
    bursts = bands.bursts(REFRACTORY_S);
  }

  static double[] peaksS(Signal ecg) {
    List<Stretch> recorded = Stretch.betweenGaps(ecg.values());
    if (recorded.isEmpty() || Numbers.max(ecg.values()) == Numbers.min(ecg.values())) {
      return new double[0];
    }
    var detector =
        new QrsDetector(ecg.slice(recorded.get(0).from(), recorded.get(recorded.size() - 1).to()));
    List<Burst> large = detector.bursts.stream().filter(QrsDetector::isLarge).toList();
    List<Burst> complexes = detector.withoutOwnWaves(detector.withoutNoise(large));
    return detector.tips(detector.withOverdue(complexes));
  }

  private static boolean isLarge(Burst burst) {
    return burst.share() >= SURE_SHARE
        || (burst.wideShare() >= WIDE_SHARE && burst.share() >= WIDE_NARROW_SHARE);
  }

  /** Keeps the bursts that stand clear of the noise, and those that are shaped like them. */
  private List<Burst> withoutNoise(List<Burst> large) {
    boolean[] clear = new boolean[large.size()];
    for (int i = 0; i < clear.length; i++) {
      clear[i] =
          large.get(i).contrast() >= CLEAR_CONTRAST
              && median(near(large, i), Burst::contrast) >= CLEAR_CONTRAST;
    }
    double[] clearS =
        IntStream.range(0, clear.length)
            .filter(i -> clear[i] && large.get(i).share() >= SURE_SHARE)
            .mapToDouble(i -> large.get(i).timeS())
            .toArray();
    if (clearS.length < 2) {
      return IntStream.range(0, clear.length).filter(i -> clear[i]).mapToObj(large::get).toList();
    }
    double reachS = 2 * QRS_HALF_WIDTH_S;
    var usual = MedianBeat.of(bands.level(), clearS, -reachS, reachS);
    return IntStream.range(0, clear.length)
        .filter(
            i ->
                clear[i]
                    || usual.bestLikeness(
                            bands.level(), large.get(i).timeS() - reachS, QRS_HALF_WIDTH_S)
                        >= LIKENESS_IN_NOISE)
        .mapToObj(large::get)
        .toList();
  }

  /** T waves go first: a tall one would otherwise make its own complex pass for a P wave. */
  private List<Burst> withoutOwnWaves(List<Burst> large) {
    var kept = new ArrayList<Burst>();
    for (int i = 0; i < large.size(); i++) {
      boolean followsKept = !kept.isEmpty() && kept.get(kept.size() - 1).equals(large.get(i - 1));
      if (!(followsKept && isTWave(large, i))) {
        kept.add(large.get(i));
      }
    }
    if (kept.size() > 2 && isCutOffTWave(kept)) {
      kept.remove(0);
    }
    return IntStream.range(0, kept.size())
        .filter(i -> i == kept.size() - 1 || !isPWave(kept.get(i), kept.get(i + 1)))
        .mapToObj(kept::get)
        .toList();
  }

  private boolean isTWave(List<Burst> large, int index) {
    Burst wave = large.get(index);
    Burst complex = large.get(index - 1);
    double delayS = wave.timeS() - complex.timeS();
    double cycleS = index + 1 < large.size() ? large.get(index + 1).timeS() - complex.timeS() : 0;
    cycleS = Math.max(cycleS, index > 1 ? wave.timeS() - large.get(index - 2).timeS() : 0);
    if (delayS > Math.max(OWN_WAVES_S, T_WAVE_PER_ROOT_S * Math.sqrt(cycleS))) {
      return false;
    }
    if (delayS <= OWN_WAVES_S
        && wave.narrow() < OWN_WAVE_SHARE * complex.narrow()
        && wave.wide() < complex.wide()) {
      return true;
    }
    List<Burst> sharper =
        near(large, index).stream()
            .filter(other -> wave.sharpness() < OWN_WAVE_SHARE * other.sharpness())
            .toList();
    return sharper.contains(complex)
        && median(sharper, other -> bands.wide().valueAt(other.timeS() + delayS))
            > REPEATED_SHARE * wave.wide();
  }

  /** A record can start between a complex and its T wave. */
  private boolean isCutOffTWave(List<Burst> kept) {
    Burst first = kept.get(0);
    return first.timeS() - bands.level().startS() < OWN_WAVES_S
        && first.sharpness() < OWN_WAVE_SHARE * median(near(kept, 0), Burst::sharpness);
  }

  private static boolean isPWave(Burst wave, Burst complex) {
    return complex.timeS() - wave.timeS() < OWN_WAVES_S
        && wave.narrow() < OWN_WAVE_SHARE * complex.narrow()
        && wave.wide() < OWN_WAVE_SHARE * complex.wide();
  }

  /** Where a beat is overdue, takes the best weaker burst that is no P or T wave, nor noise. */
  private List<Burst> withOverdue(List<Burst> found) {
    var complexes = new ArrayList<>(found);
    double usualS = Rhythm.usualCycleS(found.stream().mapToDouble(Burst::timeS).toArray());
    double clearS = Math.max(OWN_WAVES_S, 0.5 * usualS);
    int next = 1;
    while (next < complexes.size()) {
      Burst before = complexes.get(next - 1);
      Burst after = complexes.get(next);
      double least = SEARCH_BACK_SHARE * Math.min(before.narrow(), after.narrow());
      Optional<Burst> missed =
          after.timeS() - before.timeS() < OVERDUE * usualS
              ? Optional.empty()
              : between(before.timeS() + clearS, after.timeS() - clearS).stream()
                  .filter(b -> b.narrow() >= least && b.contrast() >= CLEAR_CONTRAST)
                  .filter(b -> b.share() >= SEARCH_BACK_SHARE / 2)
                  .max(Comparator.comparingDouble(Burst::narrow));
      if (missed.isPresent()) {
        complexes.add(next, missed.get());
      } else {
        next++;
      }
    }
    return complexes;
  }

  private List<Burst> between(double fromS, double toS) {
    return bursts.stream()
        .dropWhile(burst -> burst.timeS() <= fromS)
        .takeWhile(burst -> burst.timeS() < toS)
        .toList();
  }

  private static List<Burst> near(List<Burst> all, int index) {
    Stretch near = Samples.around(index, NEIGHBOURS_EACH_SIDE, all.size());
    return all.subList(near.from(), near.to());
  }

  private static double median(List<Burst> some, ToDoubleFunction<Burst> measure) {
    return Numbers.median(some.stream().mapToDouble(measure).toArray());
  }

  /** Times every complex at the same deflection: the one that is the larger in most of them. */
  private double[] tips(List<Burst> complexes) {
    Signal level = bands.level();
    double[] up = level.values();
    double[] down = Arrays.stream(up).map(v -> -v).toArray();
    int reach = Samples.in(level, QRS_HALF_WIDTH_S);
    int last = up.length - 1;
    int[] centres =
        complexes.stream()
            .mapToInt(complex -> (int) Math.round(level.indexAt(complex.timeS())))
            .map(i -> Math.max(reach, Math.min(last - reach, i)))
            .toArray();
    double[] leads =
        Arrays.stream(centres)
            .mapToDouble(
                i ->
                    up[Samples.greatestNear(up, i, reach)]
                        - down[Samples.greatestNear(down, i, reach)])
            .toArray();
    double[] upright = Numbers.median(leads) >= 0 ? up : down;
    double[] opposite = Numbers.median(leads) >= 0 ? down : up;
    int[] tips = Arrays.stream(centres).map(i -> Samples.greatestNear(upright, i, reach)).toArray();
    double least =
        WHOLE_TIP_SHARE
            * Numbers.median(Arrays.stream(tips).mapToDouble(i -> upright[i]).toArray());
    var timesS = DoubleStream.builder();
    for (int k = 0; k < tips.length; k++) {
      int other = Samples.greatestNear(opposite, centres[k], reach);
      int margin = Math.min(tips[k], last - tips[k]);
      if (margin > 2 * reach && opposite[other] > REVERSED_FACTOR * upright[tips[k]]) {
        timesS.add(level.timeS(Numbers.refinePeak(opposite, other)));
      } else if (margin > (upright[tips[k]] > least ? 0 : 2 * reach)) {
        timesS.add(level.timeS(Numbers.refinePeak(upright, tips[k])));
      }
    }
    return timesS.build().toArray();
  }
}
